package dev.anxstudio.client.studio.app;

import dev.anxstudio.io.InputException;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The address of a moment in a project, {@code #project=ID&t=SECONDS}.
 *
 * @param seconds NaN if the address has no time that can be read
 */
public record ProjectAddress(String id, double seconds) {
    private static final String PROJECT = "project=";
    private static final String TIME = "t=";

    /** Reads a fragment without its {@code #}; null unless it names a project and has more after that. */
    public static @Nullable ProjectAddress withParameters(String fragment) {
        List<String> parts = Strings.split(fragment, '&');
        if (parts.size() < 2 || !fragment.startsWith(PROJECT)) {
            return null;
        }
        double seconds = Double.NaN;
        for (String part : parts) {
            seconds = part.startsWith(TIME) ? seconds(part.substring(TIME.length())) : seconds;
        }
        return new ProjectAddress(parts.get(0).substring(PROJECT.length()), seconds);
    }

    private static double seconds(String text) {
        try {
            return Timestamp.parse(text).value().toDouble();
        } catch (InputException e) {
            return Double.NaN;
        }
    }
}
