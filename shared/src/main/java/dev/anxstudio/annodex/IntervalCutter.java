package dev.anxstudio.annodex;

import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Excerpt;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.ogg.mux.OggMuxer;
import dev.anxstudio.ogg.mux.SerialNumbers;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The media that lies in some intervals, whether of a recording's parts or of a document's imports.
 *
 * @param segments in order of start; never empty
 */
record IntervalCutter(List<Interval> intervals, List<OutputSegment> segments) {

    static IntervalCutter of(List<OutputSegment> whole, List<Interval> intervals) {
        List<OutputSegment> kept = new ArrayList<>();
        for (Interval interval : Interval.merge(intervals)) {
            for (OutputSegment segment : whole) {
                OutputSegment part = segment.within(interval);
                if (part != null) {
                    kept.add(part);
                }
            }
        }
        if (kept.isEmpty()) {
            throw Excerpt.noMedia();
        }
        kept.sort(Comparator.comparing(OutputSegment::start));
        return new IntervalCutter(intervals, kept);
    }

    /** Whether any two segments play at once. */
    boolean overlaps() {
        for (int i = 1; i < segments.size(); i++) {
            if (segments.get(i).start().isBefore(segments.get(i - 1).end())) {
                return true;
            }
        }
        return false;
    }

    /** As Annodex, with those of the document's clips that are active in the intervals. */
    Plan plan(Timeline timeline, Document document, AnnodexVersion version, Problems problems) {
        List<OutputSegment> narrowed = new ArrayList<>();
        for (OutputSegment segment : segments) {
            narrowed.add(segment.narrowed());
        }
        return LinkLayout.plan(timeline, narrowed, Schedule.of(document).within(intervals), version, problems);
    }

    /** Writes the segments one after another in another container. Only Ogg can hold more than one. */
    void export(Muxer muxer, ByteSink sink, Problems problems) {
        OutputSegment first = segments.get(0);
        if (muxer instanceof OggMuxer ogg) {
            chain(ogg, problems).writeTo(sink);
        } else if (segments.size() == 1) {
            muxer.write(first.selection().media(), sink, problems);
        } else {
            throw InputException.unsupported(
                    Location.NONE,
                    "only .anx and Ogg can hold " + segments.size() + " parts one after another; cut one of them,"
                            + " such as t=" + first.start().toDecimal(3) + "/"
                            + first.end().toDecimal(3));
        }
    }

    private Plan chain(OggMuxer ogg, Problems problems) {
        Plan.Builder plan = new Plan.Builder();
        SerialNumbers serials = new SerialNumbers();
        for (OutputSegment segment : segments) {
            PartInterval selection = segment.selection();
            selection.part().content().planLink(selection, ogg, serials, plan, problems);
        }
        return plan.build();
    }
}
