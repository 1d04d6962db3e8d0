package dev.anxstudio.cli;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.io.Problems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Reads all of a file strictly. Exits with 1 if it breaks its format's rules.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand extends FileCommand {
    @Parameters(paramLabel = "FILE", description = "Annotations, media or an .anx file, or - for standard input.")
    private String file;

    @Override
    String inputName() {
        return file;
    }

    @Override
    int run(Inputs inputs, Problems problems) {
        Input input = inputs.open(file);
        Recording recording = input.recording();
        if (recording != null) {
            recording.check();
        }
        int clips = input.document().clips().size();
        if (problems.hasViolations()) {
            return Main.BAD_INPUT;
        }
        out().println(problems.file() + ": valid, " + (clips == 1 ? "1 clip" : clips + " clips"));
        return 0;
    }
}
