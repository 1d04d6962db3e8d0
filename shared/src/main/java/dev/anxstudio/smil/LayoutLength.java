package dev.anxstudio.smil;

import dev.anxstudio.io.InputException;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import org.jspecify.annotations.Nullable;

/** A number of pixels, or a percentage. */
public record LayoutLength(double value, boolean percent) {

    /** The pixels, given those that a percentage is of. */
    public double of(double whole) {
        return percent ? value * whole / 100 : value;
    }

    /** Reads {@code 20}, {@code 20px} or {@code 12.5%}; null for anything else. */
    static @Nullable LayoutLength parse(String text) {
        String length = Ascii.lower(text.trim());
        int unit = length.endsWith("%") ? 1 : length.endsWith("px") ? 2 : 0;
        try {
            return new LayoutLength(
                    Decimals.parse(length.substring(0, length.length() - unit)).toDouble(), unit == 1);
        } catch (InputException unreadable) {
            return null;
        }
    }
}
