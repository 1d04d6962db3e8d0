package dev.anxstudio.e2e.tools;

import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.RunningServer;
import dev.anxstudio.testing.Subprocess;
import java.nio.file.Path;
import java.util.List;

/** The product as it is shipped, run as a user runs it. */
public final class PackagedJar {
    public static final Path PATH =
            Path.of("../server/target/anx.jar").toAbsolutePath().normalize();

    private PackagedJar() {}

    public static Subprocess command(Object... arguments) {
        return Subprocess.of(Anx.QUICK_JAVA, "-jar", PATH, List.of(arguments));
    }

    public static RunningServer serve(Path data, Object... options) {
        return serve(Anx.QUICK_JAVA, data, options);
    }

    /** With the JVM's own defaults, which start more slowly and run faster: for benchmarks. */
    public static RunningServer serveOptimised(Path data, Object... options) {
        return serve(List.of(Anx.JAVA.toString()), data, options);
    }

    private static RunningServer serve(List<String> java, Path data, Object[] options) {
        return new RunningServer(
                Subprocess.of(java, "-jar", PATH, "serve", "--port", 0, "--data", data, List.of(options)));
    }
}
