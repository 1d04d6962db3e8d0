package dev.anxstudio.annotations.textgrid;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Locator;
import dev.anxstudio.text.Strings;
import org.jspecify.annotations.Nullable;

/**
 * The values of a Praat text file. The long form only adds labels and indexes to the short one, and Praat skips those,
 * so one sequence of numbers and strings serves for both.
 */
final class PraatTokenizer {
    private final String text;
    private final Locator locator;
    private int position;
    private @Nullable Token next;

    /** A value; one that is not {@code quoted} should be a number. */
    record Token(String text, boolean quoted, Location location) {}

    PraatTokenizer(String text) {
        this.text = text;
        this.locator = new Locator(text);
        this.next = scan();
    }

    boolean atEnd() {
        return next == null;
    }

    boolean seesNumber() {
        return next != null && !next.quoted;
    }

    Token string(String what) {
        return take(true, what);
    }

    Token number(String what) {
        return take(false, what);
    }

    private Token take(boolean quoted, String what) {
        Token token = next;
        if (token == null) {
            throw InputException.malformed(locator.at(position), "the file ends where " + what + " should be");
        }
        if (token.quoted != quoted) {
            throw InputException.malformed(
                    token.location, "expected " + what + ", but found " + Strings.quote(token.text));
        }
        next = scan();
        return token;
    }

    private @Nullable Token scan() {
        boolean afterEquals = false;
        int previousEnd = position;
        while ((position = Ascii.spaceEnd(text, position)) < text.length()) {
            int start = position;
            char first = text.charAt(position++);
            if (first == '"') {
                return quoted(locator.at(start));
            } else if (first == '=') {
                afterEquals = true;
            } else if (first == '!' || first == '[') {
                skipUntil(first == '!' ? "\n" : "]\n");
            } else {
                skipUntil(" \t\n=[\"");
                String word = text.substring(start, position);
                boolean numeric = Ascii.isDigit(first) || "+-.".indexOf(first) >= 0;
                if (numeric || afterEquals || isAloneOnLine(previousEnd, start, word)) {
                    return new Token(word, false, locator.at(start));
                }
            }
            previousEnd = position;
        }
        return null;
    }

    /** In the short form a word on a line of its own stands for a number, though it may be a mistyped one. */
    private boolean isAloneOnLine(int previousEnd, int start, String word) {
        boolean flagOrHeading = word.startsWith("<") || word.endsWith(":");
        return !flagOrHeading
                && text.startsWith("\n", position)
                && text.substring(previousEnd, start).contains("\n");
    }

    private void skipUntil(String stops) {
        while (position < text.length() && stops.indexOf(text.charAt(position)) < 0) {
            position++;
        }
    }

    /** A quote within a string is doubled. */
    private Token quoted(Location location) {
        int start = position;
        while (true) {
            int quote = text.indexOf('"', position);
            if (quote < 0) {
                throw InputException.malformed(location, "this text has no closing quote");
            }
            position = quote + 1;
            if (!text.startsWith("\"", position)) {
                return new Token(text.substring(start, quote).replace("\"\"", "\""), true, location);
            }
            position++;
        }
    }
}
