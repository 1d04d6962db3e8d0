package dev.anxstudio.text;

import java.util.List;

/** Character references by HTML's rules, which WebVTT adopts. */
public final class HtmlReferences {
    private static final int MAX_NAME_LENGTH = 32;

    /** The longest of the old names, those of Latin-1, that need no semicolon. */
    private static final int MAX_BARE_LENGTH = 6;

    private static final List<String> BARE_IN_CAPITALS = List.of("AMP", "COPY", "GT", "LT", "QUOT", "REG");

    private HtmlReferences() {}

    public static String decode(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int end = i;
            if (text.charAt(i) == '&') {
                end = text.startsWith("#", i + 1) ? numeric(text, i, out) : named(text, i, out);
            }
            if (end == i) {
                out.append(text.charAt(end++));
            }
            i = end;
        }
        return out.toString();
    }

    /** Appends the character for the reference at {@code start} and returns its end; {@code start} if it is none. */
    private static int numeric(String text, int start, StringBuilder out) {
        int radix = text.startsWith("x", start + 2) || text.startsWith("X", start + 2) ? 16 : 10;
        int first = start + (radix == 16 ? 3 : 2);
        int end = first;
        int code = 0;
        for (; end < text.length(); end++) {
            int digit = Ascii.hexValue(text.charAt(end));
            if (digit < 0 || digit >= radix) {
                break;
            }
            code = Math.min(code * radix + digit, Character.MAX_CODE_POINT + 1);
        }
        if (end == first) {
            return start;
        }
        if (code == 0 || !Strings.isScalar(code)) {
            out.append(Strings.REPLACEMENT);
        } else {
            out.appendCodePoint(code <= 0xFF ? TextDecoder.windows1252(code) : code);
        }
        return text.startsWith(";", end) ? end + 1 : end;
    }

    private static int named(String text, int start, StringBuilder out) {
        int end = start + 1;
        while (end < text.length()
                && end - start <= MAX_NAME_LENGTH
                && (Ascii.isLetter(text.charAt(end)) || Ascii.isDigit(text.charAt(end)))) {
            end++;
        }
        if (text.startsWith(";", end)) {
            String name = text.substring(start + 1, end);
            String common = HtmlEntities.common(name);
            String value = common != null ? common : RareEntities.BY_NAME.get(name);
            if (value != null) {
                out.append(value);
                return end + 1;
            }
        }
        for (end = Math.min(end, start + 1 + MAX_BARE_LENGTH); end > start + 1; end--) {
            String name = text.substring(start + 1, end);
            String value = HtmlEntities.common(BARE_IN_CAPITALS.contains(name) ? Ascii.lower(name) : name);
            if (value != null && value.charAt(0) <= 0xFF) {
                out.append(value);
                return end;
            }
        }
        return start;
    }
}
