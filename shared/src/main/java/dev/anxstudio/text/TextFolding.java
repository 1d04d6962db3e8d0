package dev.anxstudio.text;

import java.util.function.UnaryOperator;

/**
 * Removes from text what a search ignores: case, accents, and compatibility forms such as ligatures and full-width
 * letters. The server stores words in this form, so its index must be rebuilt if the rules change.
 */
public final class TextFolding {
    /**
     * The first and last of each range of accents and vowel points: all the combining marks up to Arabic's. Those of
     * later scripts tell words apart, and stay.
     */
    private static final String ACCENTS = "\u0300\u036f\u0483\u0487\u0591\u05bd\u05bf\u05bf\u05c1\u05c2\u05c4\u05c5"
            + "\u05c7\u05c7\u0610\u061a\u064b\u065f\u0670\u0670\u06d6\u06dc\u06df\u06e4\u06e7\u06e8\u06ea\u06ed";

    /** Likewise for Hangul's vowels and finals, rarer diacritics, kana's voicing marks and low surrogates. */
    private static final String OTHER_COMBINING =
            "\u1160\u11ff\u1ab0\u1aff\u1dc0\u1dff\u20d0\u20ff\u3099\u309a\udc00\udfff\uff9e\uff9f";

    private final UnaryOperator<String> normalizer;

    /** Takes the platform's function that gives text in normal form KD and then in lower case, which needs large tables. */
    public TextFolding(UnaryOperator<String> normalizer) {
        this.normalizer = normalizer;
    }

    /** The folded text, still decomposed. It may be longer or shorter than the original. */
    public String fold(String text) {
        if (isAscii(text)) {
            return Ascii.lower(text);
        }
        String decomposed = normalizer.apply(text);
        StringBuilder folded = new StringBuilder();
        for (int i = 0; i < decomposed.length(); i++) {
            char letter = decomposed.charAt(i);
            // Unicode does not decompose letters with a stroke, or these joined ones.
            switch (letter) {
                case 'ß' -> folded.append("ss");
                case 'æ' -> folded.append("ae");
                case 'œ' -> folded.append("oe");
                case 'ø' -> folded.append('o');
                case 'ł' -> folded.append('l');
                case 'đ' -> folded.append('d');
                case 'ħ' -> folded.append('h');
                case 'ı' -> folded.append('i');
                case 'ς' -> folded.append('σ');
                default -> {
                    if (!isIn(ACCENTS, letter)) {
                        folded.append(letter);
                    }
                }
            }
        }
        return folded.toString();
    }

    /** Whether the code unit forms one character with what precedes it. */
    static boolean isCombining(char unit) {
        return isIn(ACCENTS, unit) || isIn(OTHER_COMBINING, unit);
    }

    private static boolean isIn(String ranges, char unit) {
        for (int i = 0; i < ranges.length() && unit >= ranges.charAt(i); i += 2) {
            if (unit <= ranges.charAt(i + 1)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
