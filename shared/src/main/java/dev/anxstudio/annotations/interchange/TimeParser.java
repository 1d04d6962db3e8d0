package dev.anxstudio.annotations.interchange;

import dev.anxstudio.io.InputException;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TimeScheme;
import org.jspecify.annotations.Nullable;

/** Times as subtitle files, spreadsheets and people write them. */
public final class TimeParser {
    private static final Rational MAX_SECONDS = Rational.of(1_000_000_000);

    /** Stand between thousands: no-break spaces, and the Swiss apostrophe. */
    private static final String GROUP_MARKS = "\u00A0\u202F'’";

    private static final char FIRST_FULL_WIDTH = '！';
    private static final char LAST_FULL_WIDTH = '～';

    private TimeParser() {}

    /** Reads seconds, {@code m:s}, {@code h:m:s} or {@code 5m30s}, with a decimal point or comma. Null if it is none, or negative. */
    public static @Nullable Rational parse(String text) {
        String time = withoutGroups(narrow(text).trim()).replace(',', '.');
        if (time.isEmpty() || time.endsWith(".") || !(Ascii.isDigit(time.charAt(0)) || time.startsWith("."))) {
            return null;
        }
        try {
            return plausible(time.contains(":") || hasUnits(time) ? TimeScheme.NPT.parse(time) : Decimals.parse(time));
        } catch (InputException unreadable) {
            return null;
        }
    }

    /** Whether it is spelt like {@code 5m30s}. A number with {@code m} alone might be of metres. */
    public static boolean hasUnits(String time) {
        int last = time.length() - 1;
        return last > 0
                && time.charAt(last) == 's'
                && Ascii.isDigit(time.charAt(last - 1))
                && (time.contains("m") || time.contains("h"));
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

    /** East Asian keyboards give full-width digits and colons. */
    private static String narrow(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] >= FIRST_FULL_WIDTH && characters[i] <= LAST_FULL_WIDTH) {
                characters[i] = (char) (characters[i] - FIRST_FULL_WIDTH + '!');
            }
        }
        return new String(characters);
    }

    /** Takes out what can only stand between thousands, such as the comma of {@code 1,234.5}. */
    private static String withoutGroups(String number) {
        int comma = number.lastIndexOf(',');
        int point = number.lastIndexOf('.');
        String marks = GROUP_MARKS + (comma < 0 || point < 0 ? "" : comma < point ? "," : ".");
        StringBuilder plain = new StringBuilder(number.length());
        for (int i = 0; i < number.length(); i++) {
            boolean groups = i > 0 && marks.indexOf(number.charAt(i)) >= 0 && Ascii.digitsEnd(number, i + 1) == i + 4;
            if (!groups) {
                plain.append(number.charAt(i));
            }
        }
        return plain.toString();
    }
}
