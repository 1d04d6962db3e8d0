package dev.anxstudio.document;

import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;

/**
 * How long a clip occupies its track, so that no other may start on it.
 *
 * @param until its end, or its start if it has none
 * @param inclusive true for a clip without an end: the next may start at any later time, but not together with it
 */
record Occupancy(Rational until, boolean inclusive) implements Comparable<Occupancy> {
    static Occupancy of(Clip clip, Timeline timeline) {
        Timestamp end = clip.end();
        return new Occupancy(timeline.seconds(end == null ? clip.start() : end), end == null);
    }

    /** Whether a clip that starts no earlier than this one would overlap it. */
    boolean blocks(Rational start) {
        return start.isBefore(until) || (inclusive && start.equals(until));
    }

    @Override
    public int compareTo(Occupancy other) {
        int byTime = until.compareTo(other.until);
        return byTime != 0 ? byTime : Boolean.compare(inclusive, other.inclusive);
    }
}
