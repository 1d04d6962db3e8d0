package dev.anxstudio.interchange;

import dev.anxstudio.io.InputException;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TimeScheme;
import org.jspecify.annotations.Nullable;

/** Times as subtitle files, spreadsheets and people write them. */
public final class Times {
    private static final Rational MAX_SECONDS = Rational.of(1_000_000_000);

    private Times() {}

    /** Reads seconds, {@code m:s} or {@code h:m:s}, with a decimal point or comma. Null if it is none, or negative. */
    public static @Nullable Rational parse(String text) {
        String time = text.trim().replace(',', '.');
        if (time.isEmpty() || time.endsWith(".") || !(Ascii.isDigit(time.charAt(0)) || time.startsWith("."))) {
            return null;
        }
        try {
            return plausible(time.contains(":") ? TimeScheme.NPT.parse(time) : Decimals.parse(time));
        } catch (InputException unreadable) {
            return null;
        }
    }

    /** The seconds, or null if they are negative or more than thirty years. */
    public static @Nullable Rational plausible(Rational seconds) {
        return seconds.signum() < 0 || seconds.isAfter(MAX_SECONDS) ? null : seconds;
    }

    /** {@code hh:mm:ss.mmm}, with the given character before the milliseconds. */
    public static String clock(Rational seconds, char point) {
        long millis = seconds.toTicks(1000);
        return padded(millis / 3_600_000, 2) + ":" + padded(millis / 60_000 % 60, 2) + ":"
                + padded(millis / 1000 % 60, 2) + point + padded(millis % 1000, 3);
    }

    public static String padded(long value, int width) {
        String digits = Long.toString(value);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
