package dev.anxstudio.annotations.chapters;

import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.time.Rational;
import org.jspecify.annotations.Nullable;

/**
 * One line of a list, taken apart. The time may follow a bullet or a number, stand in brackets, be a range, or come last.
 *
 * @param end empty unless the line gives a range
 */
public record ChapterLine(String start, String end, String title, boolean timeFirst) {
    private static final String BULLETS = "-–—*•·>#([ \t\u00A0";
    private static final String TIME_CHARACTERS = "0123456789:.,";
    private static final String DASHES = "-–—";
    private static final String SEPARATORS = DASHES + ":|";
    private static final String AFTER_TIME = DASHES + "|)] \t\u00A0";

    /** Null if nothing in the line looks like a time. */
    public static @Nullable ChapterLine of(String text) {
        String line = text.trim();
        int from = skip(line, 0, BULLETS);
        int digits = Ascii.digitsEnd(line, from);
        if (digits > from && (line.startsWith(". ", digits) || line.startsWith(") ", digits))) {
            from = skip(line, digits + 1, BULLETS);
        }
        int to = timeEnd(line, from);
        if (to == from) {
            return withTimeLast(line);
        }
        String end = "";
        int next = skip(line, to, " ");
        if (next < line.length() && DASHES.indexOf(line.charAt(next)) >= 0) {
            int second = skip(line, next + 1, " ");
            int secondEnd = timeEnd(line, second);
            if (TimeParser.parse(line.substring(second, secondEnd)) != null) {
                end = line.substring(second, secondEnd);
                next = secondEnd;
            }
        }
        boolean bracketed = from > 0 && "([".indexOf(line.charAt(from - 1)) >= 0;
        next = skip(line, bracketed ? skip(line, next, ")]") : next, " \t\u00A0");
        if (next < line.length() && SEPARATORS.indexOf(line.charAt(next)) >= 0) {
            next++;
        }
        return new ChapterLine(
                line.substring(from, to), end, line.substring(next).trim(), true);
    }

    private static @Nullable ChapterLine withTimeLast(String line) {
        int to = skipBack(line, line.length(), ")]");
        int from = skipBack(line, to, TIME_CHARACTERS);
        if (timeEnd(line, from) != to || from == to) {
            return null;
        }
        String start = line.substring(from, to);
        String end = "";
        int dash = skipBack(line, from, " ");
        int firstTo = skipBack(line, line.startsWith(" to", dash - 3) ? dash - 3 : skipBack(line, dash, DASHES), " ");
        int firstFrom = skipBack(line, firstTo, TIME_CHARACTERS);
        Rational first = firstTo < dash && timeEnd(line, firstFrom) > firstFrom
                ? TimeParser.parse(line.substring(firstFrom, firstTo))
                : null;
        Rational last = TimeParser.parse(start);
        // In "John 3:16 - 0:45" the first is no time.
        if (first != null && last != null && first.isBefore(last)) {
            end = start;
            start = line.substring(firstFrom, firstTo);
            from = firstFrom;
        }
        int space = skipBack(line, from, "([");
        if (space == 0 || " \t\u00A0".indexOf(line.charAt(space - 1)) < 0) {
            return null;
        }
        String title = line.substring(0, space - 1).trim();
        boolean separated = !title.isEmpty() && SEPARATORS.indexOf(title.charAt(title.length() - 1)) >= 0;
        return new ChapterLine(
                start, end, separated ? title.substring(0, title.length() - 1).trim() : title, false);
    }

    private static int skipBack(String line, int to, String characters) {
        int from = to;
        while (from > 0 && characters.indexOf(line.charAt(from - 1)) >= 0) {
            from--;
        }
        return from;
    }

    /** The end of a word that begins with a digit and has a colon or units inside; {@code from} if there is no such word. */
    private static int timeEnd(String line, int from) {
        int end = from;
        while (end < line.length() && AFTER_TIME.indexOf(line.charAt(end)) < 0) {
            end++;
        }
        if (end > from && line.charAt(end - 1) == ':') {
            end--;
        }
        String word = line.substring(from, end);
        boolean timeLike =
                end > from && Ascii.isDigit(word.charAt(0)) && (word.contains(":") || TimeParser.hasUnits(word));
        return timeLike ? end : from;
    }

    private static int skip(String line, int from, String characters) {
        int end = from;
        while (end < line.length() && characters.indexOf(line.charAt(end)) >= 0) {
            end++;
        }
        return end;
    }
}
