package dev.anxstudio.cli;

import dev.anxstudio.io.Problems;
import dev.anxstudio.smil.Presentation;
import dev.anxstudio.text.json.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Shows a file's duration, streams and clips.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class InfoCommand extends FileCommand {
    @Parameters(paramLabel = "FILE", description = "Annotations, media or an .anx file, or - for standard input.")
    private String file;

    @Option(names = "--json", description = "Prints JSON, with times in seconds.")
    private boolean json;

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
        Presentation presentation = input.presentation();
        Json report =
                presentation == null ? InfoReport.of(input.document(), input.recording()) : InfoReport.of(presentation);
        out().println(json ? report.toPrettyString() : InfoPrinter.of(report));
        return 0;
    }
}
