package dev.anxstudio.cli;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.server.db.Database;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The {@code anx} program. It exits with 0 on success, 1 for bad input and 2 for bad usage. */
@Command(
        name = "anx",
        description = "Annodex Studio: timed, linked annotations that travel inside audio and video.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class)
public final class Main {
    static final int BAD_INPUT = 1;
    static final int BAD_USAGE = 2;

    private static final List<Class<?>> COMMANDS = List.of(
            BuildCommand.class,
            ConvertCommand.class,
            CutCommand.class,
            InfoCommand.class,
            CheckCommand.class,
            StatsCommand.class,
            AgreementCommand.class,
            ServeCommand.class,
            TokenCommand.class,
            ImportCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            CrawlCommand.class);

    private Main() {}

    public static void main(String[] arguments) {
        IntrinsicChecksum.install();
        // No option has these types, and loading them takes time.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.exit(run(arguments));
    }

    /** Runs a command on this process's standard streams, and returns its exit status. */
    public static int run(String... arguments) {
        CommandLine line = commandLine(arguments);
        line.setExpandAtFiles(false)
                .setOut(utf8(System.out))
                .setErr(utf8(System.err))
                .setParameterExceptionHandler((failure, ignored) -> reportUsage(failure))
                .setExecutionExceptionHandler((failure, command, ignored) -> report(failure, command.getErr()));
        int exit;
        try {
            exit = line.execute(arguments);
        } catch (OutOfMemoryError e) {
            line.getErr().println("anx: there is not enough memory for this; give Java more with -Xmx");
            exit = BAD_INPUT;
        }
        line.getOut().flush();
        return exit;
    }

    /** The parser for these arguments; for none, it has every command. */
    public static CommandLine commandLine(String... arguments) {
        CommandLine line = new CommandLine(new Main());
        for (Class<?> command : commandsFor(arguments)) {
            line.addSubcommand(command);
        }
        return line;
    }

    /** Reading a command's annotations takes time, so only the one that is asked for is added. */
    private static List<Class<?>> commandsFor(String[] arguments) {
        for (Class<?> command : COMMANDS) {
            if (arguments.length > 0
                    && command.getAnnotation(Command.class).name().equals(arguments[0])) {
                return List.of(command);
            }
        }
        return COMMANDS;
    }

    private static PrintWriter utf8(PrintStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }

    private static int reportUsage(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        PrintWriter err = command.getErr();
        err.println("anx: " + failure.getMessage());
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            err.print(command.getHelp().fullSynopsis());
            err.println("Try 'anx " + command.getCommandName() + " --help'.");
        }
        return BAD_USAGE;
    }

    private static int report(Exception failure, PrintWriter err) {
        if (failure instanceof InputException) {
            err.println(failure.getMessage());
        } else if (failure instanceof UncheckedIOException unchecked) {
            err.println("anx: " + FileSource.describe(Objects.requireNonNull(unchecked.getCause())));
        } else if (failure instanceof IOException checked) {
            err.println("anx: " + FileSource.describe(checked));
        } else if (Database.isUnreachable(failure)) {
            Throwable cause = failure;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            err.println("anx: the database does not answer: " + cause.getMessage());
        } else {
            err.println("anx: internal error: " + failure);
            if (System.getenv("ANX_DEBUG") != null) {
                failure.printStackTrace(err);
            }
        }
        return BAD_INPUT;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"anx " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
