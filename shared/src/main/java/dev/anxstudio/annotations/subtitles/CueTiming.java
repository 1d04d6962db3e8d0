package dev.anxstudio.annotations.subtitles;

import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cue's timing line, {@code start --> end settings}.
 *
 * @param start null if {@code startText} is unreadable; likewise {@code end}
 */
public record CueTiming(
        String startText,
        @Nullable Rational start,
        String endText,
        @Nullable Rational end,
        String settings) {

    /** Whether any of the lines is a timing line with a readable start. */
    public static boolean isAmong(List<String> lines) {
        for (String line : lines) {
            CueTiming timing = of(line);
            if (timing != null && timing.start() != null) {
                return true;
            }
        }
        return false;
    }

    /** Reads a line that was meant as a timing line, however badly; null if it is just text. */
    public static @Nullable CueTiming of(String line) {
        int tip = line.indexOf("->");
        if (tip < 0) {
            return null;
        }
        int shaft = tip;
        while (shaft > 0 && line.charAt(shaft - 1) == '-') {
            shaft--;
        }
        // Machine translation puts a space after each colon.
        String startText = Strings.trim(line.substring(0, shaft)).replace(": ", ":");
        String rest = Strings.trim(line.substring(tip + 2)).replace(": ", ":");
        int length = endLength(rest);
        String endText = rest.substring(0, length);
        CueTiming timing = new CueTiming(
                startText, time(startText), endText, time(endText), Strings.oneLine(rest.substring(length)));
        boolean meant = shaft < tip
                ? resemblesTime(startText) || resemblesTime(endText)
                : timing.start != null && timing.end != null;
        return meant ? timing : null;
    }

    /** The end time runs to the next space, or to its third decimal, after which browsers expect no space. */
    private static int endLength(String rest) {
        int length = 0;
        while (length < rest.length() && !Ascii.isSpace(rest.charAt(length))) {
            length++;
        }
        int point = rest.indexOf('.');
        boolean complete = point >= 0 && point < length && Ascii.digitsEnd(rest, point + 1) == point + 4;
        return complete ? point + 4 : length;
    }

    private static boolean resemblesTime(String text) {
        int colon = text.indexOf(':');
        boolean digits = colon > 0 && Ascii.isDigit(text.charAt(colon - 1));
        return (digits || Strings.count(text, ':') > 1) && Strings.count(text, ' ') < 2;
    }

    private static @Nullable Rational time(String text) {
        int last = text.lastIndexOf(':');
        if (Strings.count(text, ':') == 3 && text.length() - last == 4) {
            return TimeParser.parse(text.substring(0, last) + "." + text.substring(last + 1));
        }
        return last < 0 ? null : TimeParser.parse(text);
    }
}
