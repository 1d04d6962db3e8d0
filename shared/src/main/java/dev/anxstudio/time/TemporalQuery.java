package dev.anxstudio.time;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The part of a recording that a URI asks for, by time or by the ids of clips. */
public sealed interface TemporalQuery {

    /**
     * Reads a query string without its {@code ?}. Parameters other than {@code t} and {@code id} are ignored.
     *
     * @return null if there is neither
     * @throws InputException if one is malformed, or there is more than one
     */
    static @Nullable TemporalQuery parseQuery(String query) {
        return QuerySyntax.query(query);
    }

    /** Reads a fragment without its {@code #}: what a query takes, a bare clip id, or the older {@code @} forms. */
    static @Nullable TemporalQuery parseFragment(String fragment) {
        return QuerySyntax.fragment(fragment);
    }

    /**
     * The intervals asked for on the timeline's axis, merged and in order.
     *
     * @param clips gives the extent of the clip with an id, or null if there is none
     * @throws InputException if an id is unknown or an interval does not end after its start
     */
    List<Interval> resolve(Timeline timeline, Function<String, @Nullable Interval> clips);

    /** {@code t=a/b,c/d}. */
    record ByTime(List<TimeRange> ranges) implements TemporalQuery {
        @Override
        public List<Interval> resolve(Timeline timeline, Function<String, @Nullable Interval> clips) {
            List<Interval> intervals = new ArrayList<>();
            for (TimeRange range : ranges) {
                Rational start = range.start() == null ? timeline.basetime() : timeline.seconds(range.start());
                intervals.add(forward(start, range.end() == null ? null : timeline.seconds(range.end())));
            }
            return Interval.merge(intervals);
        }
    }

    /** {@code id=a/b,c}. */
    record ById(List<IdRange> ranges) implements TemporalQuery {
        @Override
        public List<Interval> resolve(Timeline timeline, Function<String, @Nullable Interval> clips) {
            List<Interval> intervals = new ArrayList<>();
            for (IdRange range : ranges) {
                Rational start = find(range.first(), clips).start();
                Rational end =
                        range.last() == null ? null : find(range.last(), clips).end();
                intervals.add(forward(start, end));
            }
            return Interval.merge(intervals);
        }

        private static Interval find(String id, Function<String, @Nullable Interval> clips) {
            Interval extent = clips.apply(id);
            if (extent == null) {
                throw InputException.notFound("there is no clip with the id \"" + id + "\"");
            }
            return extent;
        }
    }

    /** Without a start it runs from the beginning, without an end to the end. */
    record TimeRange(@Nullable Timestamp start, @Nullable Timestamp end) {}

    /** From the start of the first clip to the end of the last, or of the recording. */
    record IdRange(String first, @Nullable String last) {}

    private static Interval forward(Rational start, @Nullable Rational end) {
        if (end != null && !end.isAfter(start)) {
            throw InputException.malformed(
                    Location.NONE,
                    "the interval from " + start.toDecimal(3) + " s to " + end.toDecimal(3)
                            + " s does not end after its start");
        }
        return new Interval(start, end);
    }
}
