package dev.anxstudio.edit.merge;

import dev.anxstudio.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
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

    /** The text with both edits. Where they change the same words, {@code choice} picks one side's. */
    static String merge(String base, String first, String second, BinaryOperator<List<String>> choice) {
        List<String> words = words(base);
        List<String> merged = ListMerge.merge(
                words, phrases(words, first), phrases(words, second), (was, one, other) -> choice.apply(one, other));
        return String.join("", Objects.requireNonNull(merged));
    }

    /** The text with both edits, character by character. Where they overlap, the first holds. */
    static String byCharacter(String base, String first, String second) {
        List<String> was = characters(base);
        List<String> merged = ListMerge.merge(
                was,
                Hunk.between(was, characters(first)),
                Hunk.between(was, characters(second)),
                (old, one, other) -> one);
        return String.join("", Objects.requireNonNull(merged));
    }

    private static List<String> characters(String text) {
        List<String> characters = new ArrayList<>();
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            characters.add(text.substring(i, i + Character.charCount(text.codePointAt(i))));
        }
        return characters;
    }

    /** What two texts share, and where they differ the first's words and then the second's. */
    static String both(String first, String second) {
        List<String> words = words(first);
        List<Hunk<String>> hunks = new ArrayList<>();
        for (Hunk<String> hunk : phrases(words, second)) {
            String one = String.join("", words.subList(hunk.start(), hunk.end()));
            String other = String.join("", hunk.replacement());
            boolean apart = one.isEmpty() || other.isEmpty() || one.endsWith(" ") || other.startsWith(" ");
            hunks.add(new Hunk<>(hunk.start(), hunk.end(), List.of(one, apart ? "" : " ", other)));
        }
        return String.join("", Hunk.applied(words, 0, words.size(), hunks));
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
