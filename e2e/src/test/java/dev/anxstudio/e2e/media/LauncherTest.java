package dev.anxstudio.e2e.media;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** For a large file, {@code java -jar} starts a second JVM. Whoever called it must notice nothing of that. */
class LauncherTest {
    private static final int SIZE = 101_000_000;

    @TempDir
    private Path folder;

    private Path largeFile(byte[] start) throws IOException {
        Path path = folder.resolve("large file");
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.write(start);
            file.setLength(SIZE);
        }
        return path;
    }

    private static Subprocess plainJava(Object... arguments) {
        return Subprocess.of(Anx.JAVA, "-jar", PackagedJar.PATH, List.of(arguments));
    }

    @Test
    void passesOnErrorsAndTheExitStatus() throws IOException {
        Subprocess.Result result = plainJava("check", largeFile("FLV\1".getBytes(StandardCharsets.US_ASCII)))
                .run();

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.stderr()).contains("Flash Video is not supported");
    }

    @Test
    void passesOnTheOutputAndARequestToStop() throws Exception {
        byte[] endless = Ffmpeg.run("-i", MediaSample.named("16-bit.wav"), "-f", "wav", "-")
                .ok()
                .stdout();
        Process process = plainJava("convert", largeFile(endless), "-o", "-", "--to", "wav")
                .start();
        try {
            assertThat(process.getInputStream().readNBytes(4)).asString().isEqualTo("RIFF");
            List<ProcessHandle> children = process.children().toList();

            process.toHandle().destroy();

            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(children).hasSize(1).noneMatch(ProcessHandle::isAlive);
        } finally {
            process.destroyForcibly();
        }
    }
}
