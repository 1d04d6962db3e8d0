package dev.anxstudio.annotations.format;

import java.util.List;

/**
 * Something that a reader had to decide because neither the file nor the user said it.
 *
 * @param value what was taken, as the option would give it; empty if reading stopped for want of it
 * @param alternatives other values that would fit, the likeliest first
 */
public record Guess(Topic topic, String value, List<String> alternatives) {
    /** What can be guessed. Each has an option that settles it. */
    public enum Topic {
        ENCODING,
        TIME_UNIT,
        RATE,
        COLUMNS
    }
}
