package dev.anxstudio.time;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import org.jspecify.annotations.Nullable;

/**
 * The axis that a recording's times lie on.
 *
 * @param basetime the time, in seconds, that is given to the start of the media
 * @param utc the wall-clock time of that same moment, in seconds since 1970, if known
 */
public record Timeline(Rational basetime, @Nullable Rational utc) {
    public static final Timeline DEFAULT = new Timeline(Rational.ZERO, null);

    /** Whether {@link #seconds} can place this time: a clock time needs {@code utc}. */
    public boolean canPlace(Timestamp time) {
        return time.scheme() != TimeScheme.CLOCK || utc != null;
    }

    /**
     * Where a time lies on this axis. Subtract the basetime to get the offset into the media.
     *
     * @throws InputException for a clock time when there is no {@code utc}
     */
    public Rational seconds(Timestamp time) {
        if (time.scheme() != TimeScheme.CLOCK) {
            return time.value();
        }
        if (utc == null) {
            throw InputException.malformed(
                    Location.NONE, "the clock time \"" + time + "\" needs a utc attribute on the stream");
        }
        return time.value().minus(utc).plus(basetime);
    }

    /** The same axis with another basetime, and {@code utc} moved to match. */
    public Timeline startingAt(Rational newBasetime) {
        return new Timeline(newBasetime, utc == null ? null : utc.plus(newBasetime.minus(basetime)));
    }
}
