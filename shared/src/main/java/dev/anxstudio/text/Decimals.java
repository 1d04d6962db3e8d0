package dev.anxstudio.text;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.time.Rational;

/** Numbers as programs print them, with an optional sign and exponent: {@code -1.5}, {@code 6.25e-05}. */
public final class Decimals {
    private static final int MAX_EXPONENT_DIGITS = 3;
    private static final int MAX_LONG_DIGITS = 18;

    private Decimals() {}

    /**
     * The value, rounded to nine decimals.
     *
     * @throws InputException if it is not such a number, or is too large
     */
    public static Rational parse(String text) {
        String number = Ascii.lower(text.trim());
        boolean negative = number.startsWith("-");
        int e = number.indexOf('e');
        String mantissa = unsigned(e < 0 ? number : number.substring(0, e));
        String exponent = e < 0 ? "0" : unsigned(number.substring(e + 1));
        int point = mantissa.indexOf('.');
        String digits = point < 0 ? mantissa : mantissa.substring(0, point) + mantissa.substring(point + 1);
        if (!Ascii.isDigits(digits) || !Ascii.isDigits(exponent) || exponent.length() > MAX_EXPONENT_DIGITS) {
            throw InputException.malformed(Location.NONE, Strings.quote(text) + " is not a number");
        }
        int shift = Integer.parseInt(exponent) * (number.startsWith("e-", e) ? -1 : 1);
        int whole = (point < 0 ? digits.length() : point) + shift;
        String padded = "0".repeat(Math.max(0, -whole)) + digits + "0".repeat(Math.max(0, whole - digits.length()));
        int split = Math.max(0, whole);
        Rational value = Rational.parse(padded.substring(0, split) + "." + padded.substring(split));
        return negative ? value.negated() : value;
    }

    /** A whole number without a sign, or the largest {@code long} if it has too many digits; -1 for anything else. */
    public static long count(String text) {
        String digits = text.trim();
        if (!Ascii.isDigits(digits)) {
            return -1;
        }
        return digits.length() > MAX_LONG_DIGITS ? Long.MAX_VALUE : Long.parseLong(digits);
    }

    private static String unsigned(String number) {
        return number.startsWith("-") || number.startsWith("+") ? number.substring(1) : number;
    }
}
