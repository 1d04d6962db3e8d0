package dev.anxstudio.annotations.transcript;

import dev.anxstudio.annotations.chapters.ChapterLine;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import org.jspecify.annotations.Nullable;

/**
 * The line above a passage: a time alone, or with a name before or after it.
 *
 * @param marked whether brackets, a colon or wide space show it to be one; "We meet at 8:30" could be speech
 */
record PassageHeader(Rational start, @Nullable Rational end, String speaker, boolean marked) {
    private static final int MAX_NAME_WORDS = 5;
    private static final int MAX_LENGTH = 100;

    static @Nullable PassageHeader of(String text) {
        String whole = text.replace('\u00A0', ' ').trim();
        boolean colon = whole.endsWith(":");
        String line = colon ? whole.substring(0, whole.length() - 1) : whole;
        ChapterLine parts = line.length() > MAX_LENGTH ? null : ChapterLine.of(line);
        Rational start = parts == null ? null : TimeParser.parse(parts.start());
        if (parts == null || start == null || !isName(parts.title())) {
            return null;
        }
        String name = parts.title();
        boolean wide = line.startsWith(name + "  ") || line.startsWith(name + "\t");
        boolean marked = name.isEmpty() || colon || wide || Ascii.lower(name).startsWith("speaker");
        return new PassageHeader(start, TimeParser.parse(parts.end()), name, marked);
    }

    private static boolean isName(String text) {
        return text.isEmpty()
                || (Strings.words(text).size() <= MAX_NAME_WORDS && "?!,".indexOf(text.charAt(text.length() - 1)) < 0);
    }
}
