package dev.anxstudio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A command that waits for a pipe, in the terminal that {@code script} gives it. */
@Tag("slow")
class ProgressLineTest {
    @Test
    @Timeout(120)
    void showsOnATerminalAndIsErasedBeforeTheResult(@TempDir Path folder) throws IOException {
        Path pipe = folder.resolve("pipe");
        Subprocess.of("mkfifo", pipe).run().ok();
        String command = "'" + Anx.JAVA + "' " + Main.class.getName() + " check '" + pipe + "'";
        Process terminal = Subprocess.of("script", "-qec", command, "/dev/null")
                .with("CLASSPATH", System.getProperty("java.class.path"))
                .with("TERM", "xterm")
                .start();
        try (InputStream screen = terminal.getInputStream()) {
            StringBuilder shown = new StringBuilder();
            while (shown.indexOf("anx: reading (2 s)") < 0) {
                int next = screen.read();
                assertThat(next).as(shown.toString()).isNotNegative();
                shown.append((char) next);
            }
            Files.writeString(pipe, "WEBVTT\n\n00:01.000 --> 00:02.000\nHello\n");

            assertThat(screen)
                    .asString(StandardCharsets.UTF_8)
                    .containsPattern("\r\u001B\\[K[^\r\u001B]*valid[^\u001B]*$");
        } finally {
            terminal.destroyForcibly();
        }
    }
}
