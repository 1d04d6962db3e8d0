package dev.anxstudio.cli;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.io.Problems;
import dev.anxstudio.smil.Presentation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Reads all of a file strictly. Exits with 1 if it breaks its format's rules.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand extends FileCommand {
    @Parameters(paramLabel = "FILE", description = "Annotations, media or an .anx file, or - for standard input.")
    private String file;

    @Mixin
    private SmilOptions smil;

    @Override
    String inputName() {
        return file;
    }

    @Override
    int run(InputOpener inputs, Problems problems) {
        InputFile input = inputs.open(file).with(smil);
        Recording recording = input.recording();
        if (recording != null) {
            recording.check();
        }
        Presentation presentation = input.presentation();
        int count = presentation == null
                ? input.document().clips().size()
                : presentation.items().size();
        String what = presentation == null ? " clip" : " item";
        if (problems.hasViolations()) {
            return Main.BAD_INPUT;
        }
        out().println(problems.file() + ": valid, " + count + what + (count == 1 ? "" : "s"));
        return 0;
    }
}
