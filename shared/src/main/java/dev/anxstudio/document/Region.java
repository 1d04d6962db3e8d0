package dev.anxstudio.document;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of the main picture as it is shown, that is after rotation and pixel aspect, in percent of its width and
 * height from the top left. A point has no width or height. Values are kept to three decimals, and within the picture.
 */
public record Region(double x, double y, double width, double height) {
    private static final String PREFIX = "xywh=percent:";
    private static final int STEPS = 1000;

    /** What other programs' rounding may add to an edge. */
    private static final double TOLERANCE = 0.05;

    public Region {
        x = rounded(x, 100);
        y = rounded(y, 100);
        width = rounded(width, 100 - x);
        height = rounded(height, 100 - y);
    }

    /** The part of the picture that lies between two opposite corners. */
    public static Region between(double x1, double y1, double x2, double y2) {
        double left = rounded(Math.min(x1, x2), 100);
        double top = rounded(Math.min(y1, y2), 100);
        return new Region(left, top, Math.max(x1, x2) - left, Math.max(y1, y2) - top);
    }

    /**
     * Reads a Media Fragment in percent, with or without its {@code xywh=}. A point may leave out its two zeros.
     *
     * @throws InputException if it is anything else, or reaches outside the picture
     */
    public static Region parse(String text) {
        String fragment = text.trim();
        fragment = fragment.startsWith("xywh=") ? fragment : "xywh=" + fragment;
        List<String> parts = Strings.split(fragment.substring(fragment.indexOf(':') + 1), ',');
        double[] values = new double[4];
        boolean readable = fragment.startsWith(PREFIX) && (parts.size() == 2 || parts.size() == 4);
        for (int i = 0; readable && i < parts.size(); i++) {
            values[i] = number(parts.get(i));
            readable = values[i] >= 0;
        }
        if (!readable || Math.max(values[0] + values[2], values[1] + values[3]) > 100 + TOLERANCE) {
            String fault = readable ? " reaches outside the picture" : " is not in the form " + PREFIX + "10,20,30,40";
            throw InputException.malformed(Location.NONE, "the region " + Strings.quote(text) + fault);
        }
        return new Region(values[0], values[1], values[2], values[3]);
    }

    static @Nullable Region parseOrNull(@Nullable String text) {
        try {
            return text == null ? null : parse(text);
        } catch (InputException unreadable) {
            return null;
        }
    }

    public boolean isPoint() {
        return width == 0 && height == 0;
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    /** The Media Fragment, such as {@code xywh=percent:10,20,30,40}. */
    @Override
    public String toString() {
        return PREFIX + decimal(x) + "," + decimal(y) + "," + decimal(width) + "," + decimal(height);
    }

    /** A percentage as a region spells it: with no exponent, and at most three decimals. */
    public static String decimal(double percent) {
        return Rational.of(Math.round(percent * STEPS), STEPS).toDecimal(3);
    }

    /** Negative if it is not a number. */
    private static double number(String text) {
        try {
            return Rational.parse(text.trim()).toDouble();
        } catch (InputException unreadable) {
            return -1;
        }
    }

    private static double rounded(double value, double most) {
        return (double) Math.round(Math.max(0, Math.min(value, most)) * STEPS) / STEPS;
    }
}
