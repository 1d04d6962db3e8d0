package dev.anxstudio.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The command line, from the tests' own class path. */
public final class Anx {
    public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    /** A JVM with flags that only make it start sooner. */
    public static final List<String> QUICK_JAVA =
            List.of(JAVA.toString(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private Anx() {}

    /** A process of its own, for a test of signals, pipes, the environment or the working directory. */
    public static Subprocess command(Object... arguments) {
        return Subprocess.of(
                QUICK_JAVA,
                "-classpath",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                List.of(arguments));
    }

    /**
     * Runs a command inside this JVM, which spares the start of another. It borrows {@code System.out} and
     * {@code System.err}, so a file that is read from or written to "-" needs {@link #command}.
     */
    public static synchronized Subprocess.Result run(Object... arguments) {
        List<String> words = Stream.of(arguments).map(Object::toString).toList();
        assertThat(words).as("arguments of a command in the tests' own process").doesNotContain("-");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
        try {
            int exit = Main.run(words.toArray(String[]::new));
            return new Subprocess.Result(words, exit, out.toByteArray(), err.toString(StandardCharsets.UTF_8));
        } finally {
            System.setOut(realOut);
            System.setErr(realErr);
        }
    }
}
