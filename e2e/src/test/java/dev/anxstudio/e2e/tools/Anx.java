package dev.anxstudio.e2e.tools;

import java.nio.file.Path;
import java.util.List;

/** The packaged command line, run as a user runs it. */
public final class Anx {
    public static final Path JAR =
            Path.of("../server/target/anx.jar").toAbsolutePath().normalize();
    public static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

    private Anx() {}

    /** The JVM's flags only make it start sooner. */
    public static Command command(Object... arguments) {
        return Command.of(JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", JAR, List.of(arguments));
    }

    public static Command.Result run(Object... arguments) {
        return command(arguments).run();
    }
}
