package dev.anxstudio.annodex;

import dev.anxstudio.containers.pcm.RawSound;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.MediaUri;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TemporalQuery;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a document's imports into segments: opens each, selects what its URI asks for, and places it in time. */
final class ImportResolver {
    private ImportResolver() {}

    static List<OutputSegment> segments(Document document, Function<String, ByteSource> open, Problems problems) {
        if (document.stream().imports().isEmpty()) {
            throw InputException.malformed(Location.NONE, "there is no media to build from: nothing is imported");
        }
        List<OutputSegment> segments = new ArrayList<>();
        for (Import source : document.stream().imports()) {
            MediaUri uri = MediaUri.parse(source.src());
            String name = PercentEncoding.decode(uri.resource());
            try {
                Recording recording = recording(open.apply(uri.resource()), source, problems.inFile(name));
                place(source, name, recording, uri.selection(), document.timeline(), segments);
            } catch (InputException e) {
                throw e.inFile(name);
            }
        }
        return segments;
    }

    private static Recording recording(ByteSource bytes, Import source, Problems problems) {
        Demuxer raw = source.contentType().isEmpty() || Recording.recognises(bytes)
                ? null
                : RawSound.open(bytes, source.contentType(), source.granulerate(), problems);
        return raw == null
                ? Recording.open(bytes, source.granulerate(), problems)
                : Recording.of(List.of(raw), problems);
    }

    /**
     * With neither a start nor a temporal URI, a recording keeps its distance from its own basetime, so that a cut
     * stays where its clips are. Otherwise what is selected plays without a break from the start on.
     */
    private static void place(
            Import source,
            String name,
            Recording recording,
            @Nullable TemporalQuery query,
            Timeline timeline,
            List<OutputSegment> segments) {
        Rational basetime = timeline.basetime();
        Rational opening = source.start() == null
                ? basetime
                : timeline.seconds(source.start()).max(basetime);
        Rational limit = source.end() == null ? null : timeline.seconds(source.end());
        if (limit != null && !limit.isAfter(opening)) {
            throw InputException.malformed(Location.NONE, "the import does not end after its start");
        }
        List<PartInterval> selections = new ArrayList<>();
        if (query == null) {
            for (Part part : recording.parts()) {
                selections.add(new PartInterval(part, part.extent()));
            }
        } else {
            selections = PartInterval.of(recording, recording.resolve(query));
        }
        boolean keepsTimes = query == null && source.start() == null;
        Rational next = opening;
        for (PartInterval selection : selections) {
            Rational from = selection.interval().start();
            Rational start =
                    keepsTimes ? from.minus(recording.timeline().basetime()).plus(basetime) : next;
            if (limit != null && !start.isBefore(limit)) {
                break;
            }
            Interval allowed = new Interval(from, limit == null ? null : from.plus(limit.minus(start)));
            PartInterval kept =
                    new PartInterval(selection.part(), selection.interval().intersection(allowed));
            OutputSegment segment = new OutputSegment(kept, start, !keepsTimes && start.equals(opening), source, name);
            segments.add(segment);
            next = segment.end();
        }
    }
}
