package dev.anxstudio.text.xml;

import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Locator;

/** A cursor over XML text, which reports what it finds wrong at a line and column. */
final class XmlScanner {
    private final String text;
    private final Problems problems;
    private final Locator locator;
    private int position;

    XmlScanner(String text, Problems problems) {
        this.text = text;
        this.problems = problems;
        this.locator = new Locator(text);
    }

    boolean atEnd() {
        return position >= text.length();
    }

    int position() {
        return position;
    }

    /** The character at a distance from the cursor; 0 past the end. */
    char peek(int ahead) {
        return position + ahead < text.length() ? text.charAt(position + ahead) : '\0';
    }

    char next() {
        return text.charAt(position++);
    }

    boolean sees(String expected) {
        return text.startsWith(expected, position);
    }

    boolean take(String expected) {
        boolean found = sees(expected);
        position += found ? expected.length() : 0;
        return found;
    }

    /** Returns whether there was any. */
    boolean skipSpace() {
        int start = position;
        position = Ascii.spaceEnd(text, position);
        return position > start;
    }

    /** Reads a name; empty if none comes next. */
    String name() {
        int start = position;
        if (XmlNames.isStart(peek(0))) {
            while (XmlNames.isPart(peek(0))) {
                position++;
            }
        }
        return text.substring(start, position);
    }

    /** Reads up to the first of some characters, or to the end, and stays before it. */
    String upTo(String stops) {
        int start = position;
        while (position < text.length() && stops.indexOf(text.charAt(position)) < 0) {
            position++;
        }
        return text.substring(start, position);
    }

    /** Reads up to a terminator and steps over it. Without one it reads the rest, and reports {@code what}. */
    String until(String terminator, String what) {
        int start = position;
        int end = text.indexOf(terminator, start);
        if (end < 0) {
            violation(start, what + " has no closing " + terminator + ", so it runs to the end of the file");
        }
        position = end < 0 ? text.length() : end + terminator.length();
        return text.substring(start, end < 0 ? position : end);
    }

    void moveTo(int index) {
        position = index;
    }

    Location locate(int index) {
        return locator.at(index);
    }

    void violation(int index, String message) {
        problems.violation(locate(index), message);
    }
}
