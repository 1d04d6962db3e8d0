package dev.anxstudio.cli;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.TrackRules;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.smil.Presentation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Reads all of a file strictly."
                + " Exits with 1 if it breaks its format's rules, or holds what cannot be read.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand extends FileCommand {
    @Parameters(paramLabel = "FILE", description = "Annotations, media or an .anx file, or - for standard input.")
    private String file;

    @Mixin
    private SmilOptions smil;

    @Mixin
    private ReadingOptions reading;

    @Override
    String inputName() {
        return file;
    }

    @Override
    int run(InputOpener inputs, Problems problems) {
        InputFile input = inputs.open(file).with(smil).with(reading);
        Recording recording = input.recording();
        if (recording != null) {
            recording.check();
        }
        Presentation presentation = input.presentation();
        Document document = presentation == null ? input.document() : Document.EMPTY;
        TrackRules.check(document).forEach(finding -> problems.warn(Location.NONE, finding.message()));
        int count = presentation == null
                ? document.clips().size()
                : presentation.items().size();
        String what = presentation == null ? " clip" : " item";
        if (problems.hasViolations() || problems.hasLeftOut()) {
            return Main.BAD_INPUT;
        }
        out().println(problems.file() + ": valid, " + count + what + (count == 1 ? "" : "s"));
        return 0;
    }
}
