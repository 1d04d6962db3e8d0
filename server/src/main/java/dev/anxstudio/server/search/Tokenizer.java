package dev.anxstudio.server.search;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Cuts text into the words that are indexed: in small letters, and without accents. */
final class Tokenizer {
    private static final int MAX_LENGTH = 60;

    /** Letters that are plain ones with a stroke, or two joined, and that Unicode does not take apart. */
    private static final Map<Character, String> SPELLED_OUT =
            Map.of('ß', "ss", 'ø', "o", 'ł', "l", 'đ', "d", 'ħ', "h", 'ı', "i", 'æ', "ae", 'œ', "oe", 'ς', "σ");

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
                String form = fold(text.substring(at, Math.min(end, at + MAX_LENGTH)));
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

    /** Marks up to Arabic's are accents and vowel points. Those of later scripts tell words apart, and stay. */
    private static String fold(String word) {
        if (word.chars().allMatch(character -> character < 0x80)) {
            return word.toLowerCase(Locale.ROOT);
        }
        StringBuilder folded = new StringBuilder();
        Normalizer.normalize(word, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .forEach(character -> {
                    if (isMark(character) ? character > 0x6FF : Character.isLetterOrDigit(character)) {
                        String spelled = character < 0x400 ? SPELLED_OUT.get((char) character) : null;
                        folded.append(spelled == null ? Character.toString(character) : spelled);
                    }
                });
        return Normalizer.normalize(folded, Normalizer.Form.NFC);
    }
}
