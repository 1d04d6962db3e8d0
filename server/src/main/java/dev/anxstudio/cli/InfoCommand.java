package dev.anxstudio.cli;

import dev.anxstudio.io.Problems;
import dev.anxstudio.text.json.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Shows a file's duration, streams and clips.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class InfoCommand extends FileCommand {
    @Parameters(paramLabel = "FILE", description = "Annotations, media or an .anx file, or - for standard input.")
    private String file;

    @Option(names = "--json", description = "Prints JSON, with times in seconds.")
    private boolean json;

    @Override
    String inputName() {
        return file;
    }

    @Override
    int run(Inputs inputs, Problems problems) {
        Input input = inputs.open(file);
        Json facts = Facts.of(input.document(), input.recording());
        out().println(json ? facts.toPrettyString() : FactSheet.of(facts));
        return 0;
    }
}
