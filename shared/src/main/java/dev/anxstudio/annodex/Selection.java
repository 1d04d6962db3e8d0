package dev.anxstudio.annodex;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Plan;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.ogg.Chain;
import dev.anxstudio.ogg.Link;
import dev.anxstudio.ogg.mux.Cut;
import dev.anxstudio.time.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The share of one part in an interval that was asked for, on the recording's axis. The interval has an end. */
record Selection(Part part, Interval interval) {

    /** In order of time; never empty. */
    static List<Selection> of(Recording recording, List<Interval> intervals) {
        List<Selection> selections = new ArrayList<>();
        for (Interval interval : Interval.merge(intervals)) {
            requireOverlap(recording.extent(), interval);
            for (Part part : recording.parts()) {
                if (part.extent().overlaps(interval)) {
                    selections.add(new Selection(part, part.extent().intersection(interval)));
                }
            }
        }
        if (selections.isEmpty()) {
            throw InputException.notFound("there is no audio or video in that interval");
        }
        return selections;
    }

    static void requireOverlap(Interval extent, Interval interval) {
        if (!extent.overlaps(interval)) {
            throw InputException.notFound(
                    "there is nothing at " + interval.start().toDecimal(3)
                            + " s: the recording runs from " + extent.start().toDecimal(3) + " s to "
                            + Objects.requireNonNull(extent.end()).toDecimal(3) + " s");
        }
    }

    boolean isWhole() {
        return interval.equals(part.extent());
    }

    Interval inMediaTime() {
        return interval.shifted(part.origin().negated());
    }

    Demuxer media() {
        return part.excerpt(interval);
    }

    /** This selection where it lies, for a cut. Ogg is first narrowed to its pages, so that those can be copied. */
    Segment asSegment() {
        Link link = part.link();
        if (link == null) {
            return new Segment(this, interval.start(), false, null, "");
        }
        Plan pages = Cut.of(link, inMediaTime(), null).plan();
        return Segment.whole(
                new Part(part.origin(), Chain.open(pages, null, link.problems()).get(0)));
    }
}
