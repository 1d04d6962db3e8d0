package dev.anxstudio.e2e.annodex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.document.Clip;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.Subprocess;
import dev.anxstudio.time.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example in docs/library.md, compiled and run against the library alone. */
class LibraryExampleTest {

    @Test
    void buildsAndCuts(@TempDir Path folder) throws IOException {
        String manual = Files.readString(Path.of("../docs/library.md"));
        Path source = Files.writeString(
                folder.resolve("Example.java"), manual.replaceFirst("(?s).*?```java(.*?)```.*", "$1"));
        Path media = Ffmpeg.make(folder.resolve("talk.mp3"), "-f lavfi -i sine=d=4");
        Path cut = folder.resolve("cut.anx");

        Subprocess.Result result = Subprocess.of(Anx.JAVA, "-cp", "../shared/target/classes", source, media, cut)
                .run()
                .ok();

        assertThat(result.stderr()).isEmpty();
        Recording recording = Recording.open(ByteSource.of(Files.readAllBytes(cut)), new Problems());
        assertThat(recording.duration()).isEqualTo(Rational.of(3, 2));
        assertThat(recording.document().clips()).extracting(Clip::text).containsExactly("Hello");
    }
}
