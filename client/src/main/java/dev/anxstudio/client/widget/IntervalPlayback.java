package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.io.InputException;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TemporalQuery;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The intervals that a deep link asks for, and how far playback has come through them. */
final class IntervalPlayback {
    private final List<Interval> intervals;
    private int index;

    IntervalPlayback(List<Interval> intervals) {
        this.intervals = intervals;
    }

    /**
     * What a recording's URL asks for: its fragment, or else its query.
     *
     * @throws InputException if the fragment is malformed
     */
    static @Nullable TemporalQuery askedBy(MediaUrl address) {
        TemporalQuery query = TemporalQuery.parseFragment(address.fragment());
        return query == null ? inQueryOfRecording(address) : query;
    }

    /**
     * A host that cuts Annodex by the query keeps the original's times, and one that ignores the query sends the
     * original, so the same times are right with both. That does not hold for ordinary media, nor for a URL whose
     * {@code id} may mean something else.
     */
    static @Nullable TemporalQuery inQueryOfRecording(MediaUrl address) {
        return address.isPlayable() && !address.isOrdinaryMedia() ? inQuery(address) : null;
    }

    /** A query is addressed to the host, so one that cannot be parsed here is no error. */
    static @Nullable TemporalQuery inQuery(MediaUrl address) {
        try {
            return TemporalQuery.parseQuery(address.query());
        } catch (InputException e) {
            return null;
        }
    }

    /** The start of the interval being played. */
    double start() {
        return intervals.get(index).start().toDouble();
    }

    /** The end of the interval being played; infinite if it has none. */
    double end() {
        Rational end = intervals.get(index).end();
        return end == null ? Double.POSITIVE_INFINITY : end.toDouble();
    }

    /** Goes on to the next interval; false if that was the last. */
    boolean advance() {
        boolean more = index + 1 < intervals.size();
        index += more ? 1 : 0;
        return more;
    }
}
