package dev.anxstudio.annotations.speech;

import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Fits words into their segment: each has some length, lies within it, and ends before the next starts. */
final class WordAligner {
    private static final Rational SHORTEST = Rational.of(1, 1000);
    private static final long NANOSECONDS = 1_000_000_000;

    private int untimed;
    private int moved;

    /** The extent of each word in a segment that has some length. */
    List<Interval> fit(List<TimedWord> words, Rational from, Rational to) {
        List<Rational> given = boundaries(words, from, to);
        int count = words.size();
        Rational step = SHORTEST.min(share(to.minus(from), count));
        List<Rational> starts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Rational earliest = i == 0 ? from : starts.get(i - 1).plus(step);
            starts.add(given.get(2 * i).max(earliest).min(to.minus(step.times(count - i))));
        }
        List<Interval> extents = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Rational start = starts.get(i);
            Rational end = given.get(2 * i + 1).max(start.plus(step)).min(i + 1 < count ? starts.get(i + 1) : to);
            TimedWord word = words.get(i);
            if (word.start() == null || word.end() == null) {
                untimed++;
            } else if (!start.equals(word.start()) || !end.equals(word.end())) {
                moved++;
            }
            extents.add(new Interval(start, end));
        }
        return extents;
    }

    /** Says what was guessed or changed in all segments so far. */
    void report(Problems problems) {
        if (untimed > 0) {
            problems.warn(Location.NONE, "words without times were spread between their neighbours: " + untimed);
        }
        if (moved > 0) {
            problems.warn(
                    Location.NONE,
                    "words that overlapped, had no length or reached outside their segment were fitted in: " + moved);
        }
    }

    /** The start and the end of each word in turn. A run of words without times shares the gap that it lies in. */
    private static List<Rational> boundaries(List<TimedWord> words, Rational from, Rational to) {
        List<Rational> times = new ArrayList<>();
        Rational previous = from;
        int i = 0;
        while (i < words.size()) {
            Rational start = Objects.requireNonNullElse(words.get(i).start(), previous);
            Rational end = words.get(i).end();
            int next = i + 1;
            while (end == null && next < words.size() && words.get(next).start() == null) {
                end = words.get(next++).end();
            }
            if (end == null && next < words.size()) {
                end = words.get(next).start();
            }
            previous = (end == null ? to : end).max(start);
            Rational length = share(previous.minus(start), next - i);
            for (; i < next; i++) {
                times.add(start);
                start = i + 1 == next ? previous : start.plus(length);
                times.add(start);
            }
        }
        return times;
    }

    /** Rounded down to milliseconds, which most formats keep, unless that leaves nothing. */
    private static Rational share(Rational length, int parts) {
        long millis = length.times(1000).floor() / parts;
        return millis > 0 ? Rational.of(millis, 1000) : Rational.of(length.toTicks(NANOSECONDS) / parts, NANOSECONDS);
    }
}
