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
import dev.anxstudio.ogg.Link;
import dev.anxstudio.ogg.mux.OggMuxer;
import dev.anxstudio.ogg.mux.Serials;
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
record Cutting(List<Interval> intervals, List<Segment> segments) {

    static Cutting of(List<Segment> whole, List<Interval> intervals) {
        List<Segment> kept = new ArrayList<>();
        for (Interval interval : Interval.merge(intervals)) {
            for (Segment segment : whole) {
                Segment part = segment.within(interval);
                if (part != null) {
                    kept.add(part);
                }
            }
        }
        if (kept.isEmpty()) {
            throw Excerpt.noMedia();
        }
        kept.sort(Comparator.comparing(Segment::start));
        return new Cutting(intervals, kept);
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
        List<Segment> narrowed = new ArrayList<>();
        for (Segment segment : segments) {
            narrowed.add(segment.narrowed());
        }
        return Assembly.plan(timeline, narrowed, Schedule.of(document).within(intervals), version, problems);
    }

    /** Writes the segments one after another in another container. Only Ogg can hold more than one. */
    void export(Muxer muxer, ByteSink sink, Problems problems) {
        Segment first = segments.get(0);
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
        Serials serials = new Serials();
        for (Segment segment : segments) {
            Selection selection = segment.selection();
            Link link = selection.part().link();
            if (link != null && selection.isWhole() && ogg.canCopy(link)) {
                ogg.plan(link, serials, plan);
            } else {
                ogg.plan(selection.media(), serials, plan, problems);
            }
        }
        return plan.build();
    }
}
