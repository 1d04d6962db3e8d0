package dev.anxstudio.io;

import java.nio.charset.StandardCharsets;

/** The escapes of URIs (RFC 3986), over UTF-8. A plus sign is a plus sign. */
public final class PercentEncoding {
    private static final String HEX = "0123456789ABCDEF";
    private static final int ESCAPE_LENGTH = 3;

    private PercentEncoding() {}

    /** Escapes everything but letters, digits and {@code -._~}. */
    public static String encode(String text) {
        StringBuilder encoded = new StringBuilder();
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            boolean letter = (b >= 'a' && b <= 'z') || (b >= 'A' && b <= 'Z');
            if (letter || (b >= '0' && b <= '9') || (b > 0 && "-._~".indexOf(b) >= 0)) {
                encoded.append((char) b);
            } else {
                encoded.append('%').append(HEX.charAt(b >> 4 & 15)).append(HEX.charAt(b & 15));
            }
        }
        return encoded.toString();
    }

    /**
     * Undoes the escapes. A percent sign that begins none stands for itself, as in browsers. UTF-8 is put together
     * here because a {@code Charset} would add 4 kB to the player's first script.
     */
    public static String decode(String text) {
        StringBuilder decoded = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int lead = escapeAt(text, at);
            if (lead < 0) {
                decoded.append(text.charAt(at++));
                continue;
            }
            int following = lead < 0x80 ? 0 : Integer.numberOfLeadingZeros(~lead << 24) - 1;
            int code = lead < 0x80 ? lead : lead & (0x3F >> following);
            int missing = following;
            for (at += ESCAPE_LENGTH; missing > 0 && (escapeAt(text, at) >> 6) == 2; at += ESCAPE_LENGTH, missing--) {
                code = code << 6 | (escapeAt(text, at) & 0x3F);
            }
            boolean valid = missing == 0 && (lead < 0x80 || isShortestForm(code, following));
            decoded.appendCodePoint(valid ? code : 0xFFFD);
        }
        return decoded.toString();
    }

    private static boolean isShortestForm(int code, int following) {
        int needed = code < 0x80 ? -1 : code < 0x800 ? 1 : code < 0x10000 ? 2 : code < 0x110000 ? 3 : -1;
        return following == needed && (code < 0xD800 || code > 0xDFFF);
    }

    /** The byte that is escaped at a position, or a negative number. */
    private static int escapeAt(String text, int at) {
        if (at + ESCAPE_LENGTH > text.length() || text.charAt(at) != '%') {
            return -1;
        }
        return hex(text.charAt(at + 1)) << 4 | hex(text.charAt(at + 2));
    }

    private static int hex(char digit) {
        return HEX.indexOf(digit >= 'a' && digit <= 'f' ? digit - ('a' - 'A') : digit);
    }
}
