package dev.anxstudio.time;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;

/** A cursor over the numbers in a time. Whatever does not fit is reported with one message, given up front. */
final class Digits {
    private static final int MAX_WHOLE_DIGITS = 18;
    private static final int MAX_DECIMALS = 9;

    private final String text;
    private final String complaint;
    private int position;

    Digits(String text, String complaint) {
        this.text = text;
        this.complaint = complaint;
    }

    static long powerOfTen(int exponent) {
        return exponent == 0 ? 1 : 10 * powerOfTen(exponent - 1);
    }

    static String padded(long value, int width) {
        String digits = Long.toString(value);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    /** Steps over {@code expected}, in either case, if it comes next. */
    boolean take(char expected) {
        boolean found = !atEnd() && Character.toLowerCase(text.charAt(position)) == expected;
        if (found) {
            position++;
        }
        return found;
    }

    void require(char expected) {
        if (!take(expected)) {
            throw error();
        }
    }

    boolean atEnd() {
        return position == text.length();
    }

    void requireEnd() {
        if (!atEnd()) {
            throw error();
        }
    }

    long whole() {
        int count = digitsAhead();
        if (count == 0 || count > MAX_WHOLE_DIGITS) {
            throw error();
        }
        return fixed(count);
    }

    long fixed(int count) {
        if (digitsAhead() < count) {
            throw error();
        }
        position += count;
        return count == 0 ? 0 : Long.parseLong(text.substring(position - count, position));
    }

    /** Reads {@code 3}, {@code 3.}, {@code 3.25} or {@code .25}. */
    Rational decimal() {
        if (take('.')) {
            if (digitsAhead() == 0) {
                throw error();
            }
            return fraction();
        }
        Rational whole = Rational.of(whole());
        return take('.') ? whole.plus(fraction()) : whole;
    }

    /** Reads the digits after a decimal point. */
    Rational fraction() {
        int count = digitsAhead();
        int kept = Math.min(count, MAX_DECIMALS);
        long value = fixed(kept);
        if (count > kept && text.charAt(position) >= '5') {
            value++;
        }
        position += count - kept;
        return Rational.of(value, powerOfTen(kept));
    }

    InputException error() {
        return InputException.malformed(Location.NONE, complaint);
    }

    InputException error(String because) {
        return InputException.malformed(Location.NONE, complaint + ": " + because);
    }

    private int digitsAhead() {
        int end = position;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - position;
    }
}
