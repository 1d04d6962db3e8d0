package dev.anxstudio.time;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.function.Supplier;

/** A cursor over the numbers in a time. Every syntax error has the same message, which the caller gives. */
final class DigitScanner {
    private static final int MAX_WHOLE_DIGITS = 18;
    private static final int MAX_DECIMALS = 9;

    /** Numbers this short are read as an {@code int}: in JavaScript a {@code long} is many times slower. */
    private static final int INT_DIGITS = 9;

    private final String text;
    private final Supplier<String> complaint;
    private int position;

    DigitScanner(String text, Supplier<String> complaint) {
        this.text = text;
        this.complaint = complaint;
    }

    /** For exponents up to 9. */
    static int powerOfTen(int exponent) {
        return exponent == 0 ? 1 : 10 * powerOfTen(exponent - 1);
    }

    static String padded(long value, int width) {
        String digits = Long.toString(value);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    /** Steps over {@code expected}, in either case, if it comes next. */
    boolean take(char expected) {
        boolean found = !atEnd()
                && (text.charAt(position) == expected
                        || (expected >= 'a' && text.charAt(position) == expected - ('a' - 'A')));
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
        if (count <= INT_DIGITS) {
            return small(count);
        }
        // Long.parseLong would add its messages to the widget's first script.
        long high = small(count - INT_DIGITS);
        return high * powerOfTen(INT_DIGITS) + small(INT_DIGITS);
    }

    /** Reads {@code 3}, {@code 3.}, {@code 3.25} or {@code .25}. */
    Rational decimal() {
        if (take('.')) {
            if (digitsAhead() == 0) {
                throw error();
            }
            return fraction();
        }
        int wholeDigits = digitsAhead();
        long whole = whole();
        if (!take('.')) {
            return Rational.of(whole);
        }
        int decimals = digitsAhead();
        if (wholeDigits + decimals > INT_DIGITS) {
            return Rational.of(whole).plus(fraction());
        }
        int scale = powerOfTen(decimals);
        int scaled = (int) whole * scale + small(decimals);
        return Rational.of(scaled, scale);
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
        return InputException.malformed(Location.NONE, complaint.get());
    }

    InputException error(String because) {
        return InputException.malformed(Location.NONE, complaint.get() + ": " + because);
    }

    private int small(int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            value = value * 10 + (text.charAt(position++) - '0');
        }
        return value;
    }

    private int digitsAhead() {
        int end = position;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - position;
    }
}
