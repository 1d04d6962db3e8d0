package dev.anxstudio.analysis;

import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How figures and categories are written, alike in every view and file. */
public final class Figures {
    /** The headings of {@link #cells}. */
    public static final List<String> STATISTICS_COLUMNS =
            List.of("track", "value", "count", "total", "mean", "median", "min", "max", "share");

    private static final int PER_UNIT = 1_000_000;

    private Figures() {}

    /** To six decimals, which drops the noise of binary fractions; null for a figure that is not defined. */
    public static @Nullable Rational rounded(double figure) {
        return Double.isNaN(figure) ? null : Rational.of(Math.round(figure * PER_UNIT), PER_UNIT);
    }

    /** With at most that many decimals; empty for a figure that is not defined. */
    public static String text(double figure, int decimals) {
        Rational rounded = rounded(figure);
        return rounded == null ? "" : rounded.toDecimal(decimals);
    }

    public static List<String> cells(ValueStatistics row, int decimals) {
        return List.of(
                row.track(),
                row.value(),
                Integer.toString(row.count()),
                text(row.total(), decimals),
                text(row.mean(), decimals),
                text(row.median(), decimals),
                text(row.min(), decimals),
                text(row.max(), decimals),
                text(row.share(), decimals));
    }

    /** For a person: the values that hold at once. */
    public static String label(List<String> category) {
        if (category.isEmpty()) {
            return "(uncoded)";
        }
        return category.equals(List.of("")) ? "(no text)" : String.join(" + ", category);
    }
}
