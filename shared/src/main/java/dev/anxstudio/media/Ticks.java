package dev.anxstudio.media;

/** Converts packets' times between timescales, where a {@code Rational} for each packet would cost too much. */
public final class Ticks {

    /** The largest time that readers accept. Sums of a few such times are still exact as doubles. */
    public static final long MAX = 1L << 50;

    private Ticks() {}

    /** The nearest tick of the timescale {@code to}; a half goes up. */
    public static long rescale(long ticks, double from, double to) {
        return from == to ? ticks : (long) Math.floor((double) ticks * to / from + 0.5);
    }
}
