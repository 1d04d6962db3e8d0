package dev.anxstudio.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs another program to its end, and keeps what it printed. */
public final class Subprocess {
    private static final int TIMEOUT_MINUTES = 10;

    private final ProcessBuilder builder;

    /** How a program ended. */
    public record Result(List<String> command, int exit, byte[] stdout, String stderr) {

        public String text() {
            return new String(stdout, StandardCharsets.UTF_8);
        }

        /** This result, after asserting that the program succeeded. */
        public Result ok() {
            assertThat(exit).as("%s%n%s", command, stderr).isZero();
            return this;
        }
    }

    private Subprocess(List<String> words) {
        builder = new ProcessBuilder(words);
    }

    /** Each word is an argument; a list among them is spread. */
    public static Subprocess of(Object... words) {
        List<String> flat = new ArrayList<>();
        for (Object word : words) {
            if (word instanceof List<?> list) {
                list.forEach(item -> flat.add(item.toString()));
            } else {
                flat.add(word.toString());
            }
        }
        return new Subprocess(flat);
    }

    public Subprocess in(Path directory) {
        builder.directory(directory.toFile());
        return this;
    }

    /** Sets a variable of the environment. */
    public Subprocess with(String variable, String value) {
        builder.environment().put(variable, value);
        return this;
    }

    public Subprocess reading(Path stdin) {
        builder.redirectInput(stdin.toFile());
        return this;
    }

    /** Starts the program, for a caller that talks to it while it runs. */
    public Process start() {
        try {
            return builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Result run() {
        try {
            Path out = Files.createTempFile("anx-test", ".out");
            Path err = Files.createTempFile("anx-test", ".err");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                assertThat(process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES))
                        .as("%s ends", builder.command())
                        .isTrue();
                String stderr = new String(Files.readAllBytes(err), StandardCharsets.UTF_8);
                return new Result(builder.command(), process.exitValue(), Files.readAllBytes(out), stderr);
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
