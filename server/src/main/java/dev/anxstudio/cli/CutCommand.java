package dev.anxstudio.cli;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.TemporalQuery;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "cut", description = "Takes intervals or clips out of a file, without re-encoding.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CutCommand extends FileCommand {
    @Parameters(index = "0", paramLabel = "IN", description = "Annotations, media or an .anx file.")
    private String in;

    @Parameters(index = "1", paramLabel = "QUERY", description = "As in a URI: t=10/20, t=1m30s or id=intro/intro.")
    private String query;

    @Mixin
    private Destination destination;

    @Mixin
    private TrackOptions tracks;

    @Mixin
    private OutputFormat format;

    @Override
    String inputName() {
        return in;
    }

    @Override
    int run(InputOpener inputs, Problems problems) {
        TemporalQuery parsed = parseQuery();
        InputFile input = inputs.open(in);
        Recording recording = input.recording();
        OutputFormat.Choice choice = format.choose(destination, recording == null ? "cmml" : "anx");
        AnnotationFormat annotations = choice.annotations();
        Muxer muxer = choice.muxer();
        if (annotations != null) {
            Document whole = input.document();
            Schedule schedule = Schedule.of(whole);
            List<Interval> asked = recording == null ? schedule.resolve(parsed) : recording.resolve(parsed);
            Document part = Schedule.of(tracks.apply(whole)).within(asked);
            byte[] bytes = tracks.write(part, annotations, format.writeOptions(input), problems);
            destination.write(inputs, sink -> sink.write(bytes));
            return 0;
        }

        Recording media = input.requireRecording();
        List<Interval> intervals = media.resolve(parsed);
        if (muxer != null) {
            destination.write(inputs, sink -> tracks.apply(media).export(muxer, intervals, sink, problems));
        } else {
            destination.write(inputs, tracks.apply(media).cut(intervals, destination.annodexVersion())::writeTo);
        }
        return 0;
    }

    private TemporalQuery parseQuery() {
        try {
            TemporalQuery parsed = query.startsWith("#") || query.startsWith("@")
                    ? TemporalQuery.parseFragment(query.replaceFirst("^#", ""))
                    : TemporalQuery.parseQuery(query.replaceFirst("^\\?", ""));
            if (parsed == null) {
                throw badUsage("QUERY must be like t=10/20 or id=intro, not \"" + query + "\"");
            }
            return parsed;
        } catch (InputException e) {
            throw badUsage("QUERY: " + e.reason());
        }
    }
}
