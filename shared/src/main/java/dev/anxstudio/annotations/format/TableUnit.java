package dev.anxstudio.annotations.format;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;

/** What a plain number counts where a file gives a time. */
public enum TableUnit {
    SECONDS("s", "seconds"),
    MILLISECONDS("ms", "milliseconds"),
    FRAMES("frames", "frames"),
    SAMPLES("samples", "samples");

    private final String option;
    private final String label;

    TableUnit(String option, String label) {
        this.option = option;
        this.label = label;
    }

    /**
     * The unit with an {@link #option} or a {@link #label}.
     *
     * @throws InputException if there is none
     */
    public static TableUnit named(String name) {
        for (TableUnit unit : values()) {
            if (unit.option.equals(Ascii.lower(name)) || unit.label.equals(Ascii.lower(name))) {
                return unit;
            }
        }
        throw InputException.unsupported(
                Location.NONE, Strings.quote(name) + " is not a unit of time; there are s, ms, frames and samples");
    }

    /** Its name after {@code --time-unit}. */
    public String option() {
        return option;
    }

    public String label() {
        return label;
    }
}
