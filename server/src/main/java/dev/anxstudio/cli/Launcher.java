package dev.anxstudio.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Where the jar starts. A command on a large file is over in a second or two, before the JVM's optimising compiler has
 * paid for itself: with the default flags it takes twice the time and four times the memory. A manifest cannot hold
 * flags, so this starts a JVM that has them, unless the user has given any of their own.
 */
public final class Launcher {
    private static final List<String> FILE_COMMANDS = List.of("build", "convert", "cut", "check");

    private static final String FLAGS = "file-command.flags";

    private static final List<String> FLAG_VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    /** Below this, a second JVM costs more than it saves. */
    private static final long LARGE_FILE = 100_000_000;

    private Launcher() {}

    public static void main(String[] arguments) throws InterruptedException {
        if (!worksOnLargeFile(arguments) || !hasDefaultFlags()) {
            Main.main(arguments);
            return;
        }
        try {
            Process process =
                    new ProcessBuilder(commandLine(arguments)).inheritIO().start();
            Runtime.getRuntime().addShutdownHook(new ShutdownHook(process));
            System.exit(process.waitFor());
        } catch (IOException cannotStart) {
            Main.main(arguments);
        }
    }

    private static List<String> commandLine(String[] arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        try (InputStream flags = Objects.requireNonNull(Launcher.class.getResourceAsStream(FLAGS))) {
            for (String line : new String(flags.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
                if (line.startsWith("-")) {
                    command.add(line.strip());
                }
            }
        }
        String jar = System.getProperty("java.class.path");
        // Where ./anx has left an archive of the jar's classes. The JVM ignores one that is stale.
        File classes = new File(new File(jar).getParentFile(), "anx.jsa");
        if (classes.length() > 0) {
            command.add("-XX:SharedArchiveFile=" + classes);
        }
        command.addAll(List.of("-classpath", jar, Main.class.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    private static boolean worksOnLargeFile(String[] arguments) {
        boolean large = false;
        for (String argument : arguments) {
            // Another process would not have the descriptors of a shell's process substitution.
            if (argument.contains("/fd/")) {
                return false;
            }
            large |= new File(argument).length() >= LARGE_FILE;
        }
        return large && FILE_COMMANDS.contains(arguments[0]);
    }

    private static boolean hasDefaultFlags() {
        for (String variable : FLAG_VARIABLES) {
            if (System.getenv(variable) != null) {
                return false;
            }
        }
        String[] own = ProcessHandle.current().info().arguments().orElse(new String[0]);
        return own.length > 0 && own[0].equals("-jar");
    }

    /** Passes on a request to stop, and waits until the unfinished output is removed. */
    private static final class ShutdownHook extends Thread {
        private final Process process;

        ShutdownHook(Process process) {
            this.process = process;
        }

        @Override
        public void run() {
            if (process.isAlive()) {
                process.destroy();
                process.onExit().join();
            }
        }
    }
}
