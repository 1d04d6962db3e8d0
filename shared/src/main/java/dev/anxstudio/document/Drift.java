package dev.anxstudio.document;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;

/** Corrects annotations that run faster or slower than their media: a time t becomes {@code t * scale + offset}. */
public record Drift(Rational scale, Rational offset) {
    /** @throws InputException if the scale would not keep the clips in their order */
    public Drift {
        if (scale.signum() <= 0) {
            throw InputException.malformed(Location.NONE, "the later point must stay later than the earlier one");
        }
    }

    /**
     * The correction that takes two times to where they belong.
     *
     * @throws InputException if the two are one, or would change places
     */
    public static Drift through(Rational first, Rational newFirst, Rational second, Rational newSecond) {
        if (first.equals(second)) {
            throw InputException.malformed(Location.NONE, "the two points must be at different times");
        }
        Rational scale = newSecond.minus(newFirst).dividedBy(second.minus(first));
        return new Drift(scale, newFirst.minus(first.times(scale)));
    }

    /**
     * For annotations timed to a film at one frame rate, when the same frames are played at another from {@code start}.
     *
     * @throws InputException if a rate is not above 0
     */
    public static Drift betweenRates(Rational from, Rational to, Rational start) {
        if (from.signum() <= 0 || to.signum() <= 0) {
            throw InputException.malformed(Location.NONE, "a frame rate must be above 0");
        }
        return through(start, start, start.plus(to), start.plus(from));
    }

    /** Where a time belongs. */
    public Rational corrected(Rational seconds) {
        return seconds.times(scale).plus(offset);
    }

    /** Corrects the times of all clips and captions. What would lie before the media fares as in {@link Shift#apply}. */
    public Document apply(Document document, Problems problems) {
        return Shift.mapped(document, this::corrected, problems);
    }
}
