package dev.anxstudio.time;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;

/**
 * An exact fraction in lowest terms, with a positive denominator: a time in seconds, or a rate in hertz. Only a result
 * that no fraction of two longs can hold is rounded, to the nanosecond or as near to that as its size allows.
 */
public record Rational(long numerator, long denominator) implements Comparable<Rational> {
    public static final Rational ZERO = of(0);

    public Rational {
        if (denominator == 0) {
            throw InputException.malformed(Location.NONE, "a time or rate has the denominator 0");
        }
        if (denominator < 0) {
            numerator = -numerator;
            denominator = -denominator;
        }
        long magnitude = Math.abs(numerator);
        // Only Long.MIN_VALUE is still negative. In JavaScript, naming that constant would compute it each time.
        if (magnitude < 0 || denominator < 0) {
            throw tooLarge();
        }
        long divisor = gcd(magnitude, denominator);
        if (divisor != 1) {
            numerator /= divisor;
            denominator /= divisor;
        }
    }

    public static Rational of(long whole) {
        return new Rational(whole, 1);
    }

    public static Rational of(long numerator, long denominator) {
        return new Rational(numerator, denominator);
    }

    /**
     * Reads {@code 25}, {@code -1.5} or {@code 30000/1001}. Digits past the ninth decimal are rounded.
     *
     * @throws InputException for anything else
     */
    public static Rational parse(String text) {
        String trimmed = text.trim();
        boolean negative = trimmed.startsWith("-");
        DigitScanner digits =
                new DigitScanner(negative ? trimmed.substring(1) : trimmed, () -> "\"" + text + "\" is not a number");
        Rational value = digits.decimal();
        if (digits.take('/')) {
            value = value.dividedBy(of(digits.whole()));
        }
        digits.requireEnd();
        return negative ? value.negated() : value;
    }

    public Rational plus(Rational other) {
        long common = gcd(denominator, other.denominator);
        long mine = other.denominator / common;
        long theirs = denominator / common;
        if (!fits(numerator, mine) || !fits(other.numerator, theirs) || !fits(denominator, mine)) {
            return near(toDouble() + other.toDouble());
        }
        return of(numerator * mine + other.numerator * theirs, denominator * mine);
    }

    public Rational minus(Rational other) {
        return plus(other.negated());
    }

    public Rational negated() {
        return of(-numerator, denominator);
    }

    public Rational times(Rational other) {
        long first = gcd(Math.abs(numerator), other.denominator);
        long second = gcd(Math.abs(other.numerator), denominator);
        if (!fits(numerator / first, other.numerator / second)
                || !fits(denominator / second, other.denominator / first)) {
            return near(toDouble() * other.toDouble());
        }
        return of(numerator / first * (other.numerator / second), denominator / second * (other.denominator / first));
    }

    public Rational times(long factor) {
        return times(of(factor));
    }

    public Rational dividedBy(Rational other) {
        return times(of(/* numerator= */ other.denominator, /* denominator= */ other.numerator));
    }

    public long floor() {
        return Math.floorDiv(numerator, denominator);
    }

    public long ceil() {
        return -Math.floorDiv(-numerator, denominator);
    }

    /** The nearest whole number; a half goes up. */
    public long round() {
        long rest = Math.floorMod(numerator, denominator);
        return floor() + (rest >= denominator - rest ? 1 : 0);
    }

    /** This time as a whole number of ticks, of which there are {@code perSecond} a second, rounded to the nearest. */
    public long toTicks(long perSecond) {
        Rational fraction = of(Math.floorMod(numerator, denominator), denominator);
        if (!fits(floor(), perSecond)) {
            throw tooLarge();
        }
        return floor() * perSecond + fraction.times(perSecond).round();
    }

    public int signum() {
        return Long.signum(numerator);
    }

    public boolean isBefore(Rational other) {
        return compareTo(other) < 0;
    }

    public boolean isAfter(Rational other) {
        return compareTo(other) > 0;
    }

    public Rational min(Rational other) {
        return isAfter(other) ? other : this;
    }

    public Rational max(Rational other) {
        return isBefore(other) ? other : this;
    }

    /** For drawing and for browser APIs; never for arithmetic whose result is stored. */
    public double toDouble() {
        return (double) numerator / denominator;
    }

    /** Values too close for doubles are compared by continued fractions, which cannot overflow as products can. */
    @Override
    public int compareTo(Rational other) {
        double mine = toDouble();
        double theirs = other.toDouble();
        if (Math.abs(mine - theirs) > Math.abs(mine) * 1e-12) {
            return mine < theirs ? -1 : 1;
        }
        return compare(numerator, denominator, other.numerator, other.denominator);
    }

    /** A decimal such as {@code 3.5}, rounded to at most {@code maxDecimals} (up to 9), without trailing zeros. */
    public String toDecimal(int maxDecimals) {
        long scale = DigitScanner.powerOfTen(maxDecimals);
        long ticks = toTicks(scale);
        String whole = (ticks < 0 ? "-" : "") + Math.abs(ticks) / scale;
        String fraction = Long.toString(Math.abs(ticks) % scale + scale);
        int end = fraction.length();
        while (end > 1 && fraction.charAt(end - 1) == '0') {
            end--;
        }
        return end == 1 ? whole : whole + "." + fraction.substring(1, end);
    }

    @Override
    public String toString() {
        return numerator + "/" + denominator;
    }

    private static int compare(long a, long b, long c, long d) {
        if (b == d) {
            return Long.compare(a, c);
        }
        int wholes = Long.compare(Math.floorDiv(a, b), Math.floorDiv(c, d));
        if (wholes != 0) {
            return wholes;
        }
        long leftRest = Math.floorMod(a, b);
        long rightRest = Math.floorMod(c, d);
        return leftRest == 0 || rightRest == 0 ? Long.compare(leftRest, rightRest) : compare(d, rightRest, b, leftRest);
    }

    /** Switches to {@code int} as soon as it can, which in JavaScript is many times faster. */
    private static long gcd(long a, long b) {
        if ((a | b) <= Integer.MAX_VALUE) {
            return smallGcd((int) a, (int) b);
        }
        return b == 0 ? a : gcd(b, a % b);
    }

    private static int smallGcd(int a, int b) {
        return b == 0 ? a : smallGcd(b, a % b);
    }

    /** Whether a product, and the sum of two such, is within a long. */
    private static boolean fits(long a, long b) {
        return Math.abs((double) a * b) < 4.6e18;
    }

    private static Rational near(double value) {
        for (long scale = 1_000_000_000; scale >= 1; scale /= 1000) {
            if (Math.abs(value) * scale < 9e15) {
                return of((long) Math.floor(value * scale + 0.5), scale);
            }
        }
        throw tooLarge();
    }

    private static InputException tooLarge() {
        return InputException.overLimit(Location.NONE, "a time is too large");
    }
}
