package dev.anxstudio.time;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The seconds from {@code start} up to, but not including, {@code end}. Without an end it runs as far as there is. */
public record Interval(Rational start, @Nullable Rational end) {
    public static final Interval ALL = new Interval(Rational.ZERO, null);

    public boolean contains(Rational time) {
        return !time.isBefore(start) && endsAfter(time);
    }

    public boolean endsAfter(Rational time) {
        return end == null || end.isAfter(time);
    }

    public boolean overlaps(Interval other) {
        return endsAfter(other.start) && other.endsAfter(start);
    }

    /** The part that lies in both; meaningful only if they overlap. */
    public Interval intersection(Interval other) {
        return new Interval(start.max(other.start), end != null && other.endsAfter(end) ? end : other.end);
    }

    public Interval shifted(Rational seconds) {
        return new Interval(start.plus(seconds), end == null ? null : end.plus(seconds));
    }

    /** The intervals in order of time, with those that overlap or touch made one. */
    public static List<Interval> merge(List<Interval> intervals) {
        List<Interval> sorted = new ArrayList<>(intervals);
        sorted.sort(Comparator.comparing(Interval::start));
        List<Interval> merged = new ArrayList<>();
        for (Interval next : sorted) {
            int lastIndex = merged.size() - 1;
            Rational lastEnd = lastIndex < 0 ? null : merged.get(lastIndex).end;
            if (lastIndex < 0 || (lastEnd != null && lastEnd.isBefore(next.start))) {
                merged.add(next);
            } else if (lastEnd != null && next.endsAfter(lastEnd)) {
                merged.set(lastIndex, new Interval(merged.get(lastIndex).start, next.end));
            }
        }
        return merged;
    }
}
