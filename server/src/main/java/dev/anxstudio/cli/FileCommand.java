package dev.anxstudio.cli;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** A command that works on files: it closes what it opened, and prints the problems that it met, however it ends. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class FileCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    private FileProgress progress;

    /** The main input, which errors are about unless they name another file. */
    abstract String inputName();

    /** Does the work, and returns the exit status. */
    abstract int run(InputOpener inputs, Problems problems);

    @Override
    public final Integer call() {
        Problems problems = new Problems().inFile(InputOpener.displayName(inputName()));
        try (InputOpener inputs = new InputOpener(problems)) {
            progress = inputs.progress();
            return run(inputs, problems);
        } catch (InputException e) {
            throw e.inFile(problems.file());
        } finally {
            problems.list().forEach(spec.commandLine().getErr()::println);
        }
    }

    /** Ends the display of progress, which shares the terminal. */
    final PrintWriter out() {
        progress.close();
        return spec.commandLine().getOut();
    }

    final ParameterException badUsage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
