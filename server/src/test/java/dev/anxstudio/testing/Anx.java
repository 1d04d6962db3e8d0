package dev.anxstudio.testing;

import dev.anxstudio.cli.Main;
import java.nio.file.Path;
import java.util.List;

/** The command line, from the tests' own class path. */
public final class Anx {
    public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    /** A JVM with flags that only make it start sooner. */
    public static final List<String> QUICK_JAVA =
            List.of(JAVA.toString(), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    private Anx() {}

    /** A process of its own, for a test of signals, pipes, the environment or the working directory. */
    public static Command command(Object... arguments) {
        return Command.of(
                QUICK_JAVA,
                "-classpath",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                List.of(arguments));
    }

    public static Command.Result run(Object... arguments) {
        return command(arguments).run();
    }
}
