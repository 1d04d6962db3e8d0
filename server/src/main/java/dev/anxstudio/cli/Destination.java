package dev.anxstudio.cli;

import dev.anxstudio.annodex.AnnodexVersion;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.io.file.OutputFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where a command's output goes. It appears whole or not at all, and never in place of an input. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class Destination {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write, or - for standard output.")
    private String name;

    @Option(names = "--annodex", paramLabel = "3|2|1", description = "The Annodex version to write (default: 3).")
    private String annodex = "3";

    String name() {
        return name;
    }

    boolean isStandardOutput() {
        return name.equals(InputOpener.STANDARD);
    }

    /** In lower case and without its dot; empty if there is none. */
    String extension() {
        int dot = name.lastIndexOf('.');
        return dot <= name.lastIndexOf('/') ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    AnnodexVersion annodexVersion() {
        return switch (annodex) {
            case "1", "1.0" -> AnnodexVersion.V1;
            case "2", "2.0" -> AnnodexVersion.V2;
            case "3", "3.0" -> AnnodexVersion.V3;
            default -> throw new ParameterException(command.commandLine(), "--annodex takes 3, 2 or 1");
        };
    }

    void write(InputOpener inputs, Consumer<ByteSink> content) {
        try (OutputFile file = open(name, inputs)) {
            content.accept(file.sink());
            file.commit();
        }
    }

    /** Begins a file, which the caller commits. */
    OutputFile open(String fileName, InputOpener inputs) {
        OutputFile file = create(fileName, inputs);
        inputs.progress().writing(file);
        return file;
    }

    private OutputFile create(String fileName, InputOpener inputs) {
        if (fileName.equals(InputOpener.STANDARD)) {
            if (ProgressLine.isTerminal(1)) {
                inputs.progress().close();
            }
            return OutputFile.standardOutput();
        }
        try {
            Path path = InputOpener.pathOf(fileName);
            if (inputs.includes(path)) {
                throw new ParameterException(
                        command.commandLine(), fileName + " is also an input, and would be lost; choose another name");
            }
            return OutputFile.create(path);
        } catch (UncheckedIOException e) {
            String cause = FileSource.describe(Objects.requireNonNull(e.getCause()));
            throw InputException.notFound("it cannot be written: " + cause).inFile(fileName);
        } catch (InputException e) {
            throw e.inFile(fileName);
        }
    }
}
