package dev.anxstudio.client.studio.model;

import dev.anxstudio.time.Rational;

/** Converts the views' floating-point seconds to exact times. */
public final class Seconds {
    /** Times closer than this differ only by the rounding of floating point. */
    public static final double TOLERANCE = 1e-6;

    private Seconds() {}

    /** To the nearest millisecond. */
    public static Rational exact(double seconds) {
        return Rational.of(Math.round(seconds * 1000), 1000);
    }

    /** The first whole millisecond at or after a time. For a frame's time, that still lies within the frame. */
    public static double ceilMillis(double seconds) {
        return Math.ceil((seconds - TOLERANCE) * 1000) / 1000;
    }
}
