package dev.anxstudio.server.search;

import dev.anxstudio.text.TextFolding;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Cuts text into the words that are indexed: in small letters, and without accents. */
final class Tokenizer {
    private static final TextFolding FOLDING = new TextFolding(
            text -> Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT));

    /** Scripts without spaces. Each character is a word, and a query for several is a phrase. */
    private static final Set<Character.UnicodeScript> UNSPACED = Set.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA,
            Character.UnicodeScript.HANGUL,
            Character.UnicodeScript.THAI,
            Character.UnicodeScript.LAO,
            Character.UnicodeScript.KHMER,
            Character.UnicodeScript.MYANMAR);

    /** A word as it is indexed, and where it stands in the text. */
    record Word(String form, int start, int end) {}

    private Tokenizer() {}

    static List<Word> of(String text) {
        List<Word> words = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            int first = text.codePointAt(at);
            int end = at + Character.charCount(first);
            if (Character.isLetterOrDigit(first)) {
                boolean alone = standsAlone(first);
                while (end < text.length() && continues(text.codePointAt(end), alone)) {
                    end += Character.charCount(text.codePointAt(end));
                }
                String form = fold(text.substring(at, end));
                if (!form.isEmpty()) {
                    words.add(new Word(form, at, end));
                }
            }
            at = end;
        }
        return words;
    }

    private static boolean continues(int next, boolean alone) {
        return isMark(next) || (!alone && Character.isLetterOrDigit(next) && !standsAlone(next));
    }

    private static boolean standsAlone(int character) {
        boolean lengthensKana = character == 'ー' || character == 'ｰ';
        return character > 0xDFF && (lengthensKana || UNSPACED.contains(Character.UnicodeScript.of(character)));
    }

    private static boolean isMark(int character) {
        int type = Character.getType(character);
        boolean halfWidthVoicing = character == 'ﾞ' || character == 'ﾟ';
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK || halfWidthVoicing;
    }

    /** Decomposing a letter can give punctuation or spaces, which a stored word must not hold. */
    private static String fold(String word) {
        String plain = FOLDING.fold(word);
        if (isPlainAscii(plain)) {
            return plain;
        }
        StringBuilder folded = new StringBuilder();
        plain.codePoints()
                .filter(character -> Character.isLetterOrDigit(character) || isMark(character))
                .forEach(folded::appendCodePoint);
        return Normalizer.normalize(folded, Normalizer.Form.NFC);
    }

    private static boolean isPlainAscii(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) >= 0x80 || !Character.isLetterOrDigit(word.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
