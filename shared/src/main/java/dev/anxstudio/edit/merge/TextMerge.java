package dev.anxstudio.edit.merge;

import dev.anxstudio.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Merges two edits of one text, word by word. */
public final class TextMerge {

    private TextMerge() {}

    /** The text with both edits, or null if they change the same words or insert at the same place. */
    public static @Nullable String merge(String base, String first, String second) {
        List<String> words = words(base);
        List<String> merged =
                ListMerge.merge(words, phrases(words, first), phrases(words, second), (was, one, other) -> null);
        return merged == null ? null : String.join("", merged);
    }

    /** Where a caret belongs after someone else has changed the text around it. */
    public static int caret(String oldText, String newText, int position) {
        List<String> words = words(oldText);
        int shift = 0;
        for (Hunk<String> hunk : Hunk.between(words, words(newText))) {
            int start = String.join("", words.subList(0, hunk.start())).length();
            if (start >= position) {
                break;
            }
            int removed =
                    String.join("", words.subList(hunk.start(), hunk.end())).length();
            int added = String.join("", hunk.replacement()).length();
            if (position < start + removed) {
                return start + shift + Math.min(position - start, added);
            }
            shift += added - removed;
        }
        return position + shift;
    }

    /** The hunks of an edit, with those a space apart joined: nobody else's words belong inside a rewritten phrase. */
    private static List<Hunk<String>> phrases(List<String> base, String edited) {
        List<Hunk<String>> hunks = Hunk.between(base, words(edited));
        List<Hunk<String>> phrases = new ArrayList<>();
        int from = 0;
        for (int i = 0; i < hunks.size(); i++) {
            int end = hunks.get(i).end();
            if (i + 1 < hunks.size()
                    && hunks.get(i + 1).start() == end + 1
                    && base.get(end).equals(" ")) {
                continue;
            }
            int start = hunks.get(from).start();
            phrases.add(new Hunk<>(start, end, Hunk.applied(base, start, end, hunks.subList(from, i + 1))));
            from = i + 1;
        }
        return phrases;
    }

    /** Splits into words and single other characters. Scripts written without spaces go a character at a time. */
    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = start + Character.charCount(text.codePointAt(start));
            while (end < text.length() && inWord(text.charAt(start)) && inWord(text.charAt(end))) {
                end++;
            }
            words.add(text.substring(start, end));
            start = end;
        }
        return words;
    }

    /** Fixed ranges, because the browser and the server must agree and their Unicode tables need not. */
    private static boolean inWord(char c) {
        boolean ascii = Ascii.isDigit(c) || Ascii.isLetter(c);
        boolean alphabet = c >= 0xC0 && c < 0x2000;
        boolean thaiToMyanmar = c >= 0x0E00 && c < 0x10A0;
        boolean hangul = c >= 0xAC00 && c < 0xD7B0;
        return ascii || (alphabet && !thaiToMyanmar) || hangul;
    }
}
