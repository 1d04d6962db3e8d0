package dev.anxstudio.text;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import java.util.ArrayList;
import java.util.List;

/** Splitting and quoting, without the regular expressions that {@link String#split} would bring into the browser. */
public final class Strings {
    /** Stands in for a character that cannot be decoded or stored. */
    public static final char REPLACEMENT = '\uFFFD';

    private static final int MAX_PIECES = 2_000_000;
    private static final int MAX_QUOTED = 60;

    private Strings() {}

    /**
     * The pieces between separators, empty ones included.
     *
     * @throws InputException if there would be more than two million
     */
    public static List<String> split(String text, char separator) {
        if (text.length() >= MAX_PIECES && count(text, separator) >= MAX_PIECES) {
            throw InputException.overLimit(Location.NONE, "a text can have at most " + MAX_PIECES + " lines or fields");
        }
        List<String> pieces = new ArrayList<>();
        int from = 0;
        for (int to = text.indexOf(separator); to >= 0; to = text.indexOf(separator, from)) {
            pieces.add(text.substring(from, to));
            from = to + 1;
        }
        pieces.add(text.substring(from));
        return pieces;
    }

    /** The pieces between runs of white space. */
    public static List<String> words(String text) {
        String line = oneLine(text);
        return line.isEmpty() ? List.of() : split(line, ' ');
    }

    /** The text trimmed, with each run of white space made one space. */
    public static String oneLine(String text) {
        StringBuilder line = new StringBuilder();
        for (int i = Ascii.spaceEnd(text, 0); i < text.length(); ) {
            int next = Ascii.spaceEnd(text, i);
            if (next == i) {
                line.append(text.charAt(next++));
            } else if (next < text.length()) {
                line.append(' ');
            }
            i = next;
        }
        return line.toString();
    }

    /** Unlike {@link String#trim}, this leaves control characters that are not white space. */
    public static String trim(String text) {
        return trimEnd(text.substring(Ascii.spaceEnd(text, 0)));
    }

    public static String trimEnd(String text) {
        int end = text.length();
        while (end > 0 && Ascii.isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }

    public static boolean isBlank(String text) {
        return Ascii.spaceEnd(text, 0) == text.length();
    }

    public static int count(String text, char wanted) {
        int count = 0;
        for (int i = text.indexOf(wanted); i >= 0; i = text.indexOf(wanted, i + 1)) {
            count++;
        }
        return count;
    }

    /** The first {@code length} characters at most, without half of a surrogate pair at the end. */
    public static String start(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
    }

    /** A user's text as a message shows it: in quotes, on one line, and cut short if long. */
    public static String quote(String text) {
        String shown = text.length() > MAX_QUOTED ? start(text, MAX_QUOTED) + "..." : text;
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < shown.length(); i++) {
            quoted.append(shown.charAt(i) < ' ' ? ' ' : shown.charAt(i));
        }
        return quoted.append('"').toString();
    }

    /** Whether a code is in Unicode's range and is not a surrogate. */
    public static boolean isScalar(int code) {
        return code >= 0 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
    }

    /** The first of these that is not empty, or else the empty string. */
    public static String firstNonEmpty(String... choices) {
        for (String choice : choices) {
            if (!choice.isEmpty()) {
                return choice;
            }
        }
        return "";
    }
}
