package dev.anxstudio.annotations.chapters;

import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.text.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * One line of a list, taken apart. The time may follow a bullet or a number, stand in brackets, be a range, or come last.
 *
 * @param end empty unless the line gives a range
 */
record ChapterLine(String start, String end, String title) {
    private static final String BULLETS = "-–—*•·>#([ \t\u00A0";
    private static final String DASHES = "-–—";
    private static final String SEPARATORS = DASHES + ":|";
    private static final String AFTER_TIME = DASHES + "|)] \t\u00A0";

    /** Null if nothing in the line looks like a time. */
    static @Nullable ChapterLine of(String text) {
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
                line.substring(from, to), end, line.substring(next).trim());
    }

    private static @Nullable ChapterLine withTimeLast(String line) {
        int space = Math.max(line.lastIndexOf(' '), line.lastIndexOf('\t'));
        int from = skip(line, space + 1, "([");
        int to = timeEnd(line, from);
        if (space < 0 || to == from || skip(line, to, ")]") < line.length()) {
            return null;
        }
        String title = line.substring(0, space).trim();
        boolean separated = SEPARATORS.indexOf(title.charAt(title.length() - 1)) >= 0;
        return new ChapterLine(
                line.substring(from, to),
                "",
                separated ? title.substring(0, title.length() - 1).trim() : title);
    }

    /** The end of a word that begins with a digit and has a colon inside; {@code from} if there is no such word. */
    private static int timeEnd(String line, int from) {
        int end = from;
        while (end < line.length() && AFTER_TIME.indexOf(line.charAt(end)) < 0) {
            end++;
        }
        if (end > from && line.charAt(end - 1) == ':') {
            end--;
        }
        boolean timeLike = end > from
                && Ascii.isDigit(line.charAt(from))
                && line.substring(from, end).contains(":");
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
