package dev.anxstudio.text.xml;

import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;

/** XML 1.0's rules for names and characters. */
public final class XmlNames {
    /** Pairs of first and last code, beyond ASCII, that can begin a name. */
    private static final int[] START_RANGES = {
        0xC0, 0xD6, 0xD8, 0xF6, 0xF8, 0x2FF, 0x370, 0x37D, 0x37F, 0x1FFF, 0x200C, 0x200D, 0x2070, 0x218F, 0x2C00,
        0x2FEF, 0x3001, 0xD7FF, 0xF900, 0xFDCF, 0xFDF0, 0xFFFD, 0x10000, 0xEFFFF
    };

    private XmlNames() {}

    /** Whether the text can be an {@code id}. */
    public static boolean isName(String text) {
        return isToken(text) && isStart(text.codePointAt(0));
    }

    /** Whether the text is a name token, which unlike a name may begin with a digit. */
    public static boolean isToken(String text) {
        return !text.isEmpty() && toToken(text).equals(text);
    }

    /** The text with an underscore for each character that a name cannot have. */
    public static String toToken(String text) {
        StringBuilder token = new StringBuilder();
        for (int i = 0; i < text.length(); ) {
            int code = text.codePointAt(i);
            token.appendCodePoint(isPart(code) ? code : '_');
            i += Character.charCount(code);
        }
        return token.toString();
    }

    /** The nearest valid name. */
    public static String toName(String text) {
        String token = toToken(text);
        return isName(token) ? token : "_" + token;
    }

    static boolean isStart(int code) {
        if (code < 0x80) {
            return Ascii.isLetter(code) || code == '_' || code == ':';
        }
        for (int i = 0; i < START_RANGES.length; i += 2) {
            if (code >= START_RANGES[i] && code <= START_RANGES[i + 1]) {
                return true;
            }
        }
        return false;
    }

    static boolean isPart(int code) {
        boolean combining = code == 0xB7 || (code >= 0x300 && code <= 0x36F) || code == 0x203F || code == 0x2040;
        return isStart(code) || Ascii.isDigit(code) || code == '-' || code == '.' || combining;
    }

    /** Whether XML can hold the character at all. */
    static boolean isCharacter(int code) {
        if (code < ' ') {
            return code == '\n' || code == '\t' || code == '\r';
        }
        return Strings.isScalar(code) && code != 0xFFFE && code != 0xFFFF;
    }
}
