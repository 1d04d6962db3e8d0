package dev.anxstudio.annodex;

import dev.anxstudio.media.Demuxer;
import dev.anxstudio.time.Interval;
import java.util.ArrayList;
import java.util.List;

/** The overlap of one part with a requested interval, on the recording's axis. The interval has an end. */
record PartInterval(Part part, Interval interval) {

    /** In order of time; never empty. */
    static List<PartInterval> of(Recording recording, List<Interval> intervals) {
        List<PartInterval> selections = new ArrayList<>();
        for (OutputSegment segment : recording.cutter(intervals).segments()) {
            selections.add(segment.selection());
        }
        return selections;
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
}
