package dev.anxstudio.smil;

import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.text.Ascii;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Addresses that hold their own content (RFC 2397). */
final class DataUris {
    private static final String SCHEME = "data:";
    private static final String BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    private DataUris() {}

    static boolean is(String src) {
        return src.regionMatches(true, 0, SCHEME, 0, SCHEME.length());
    }

    /** The media type with its parameters, in lower case. */
    static String type(String src) {
        String type = Ascii.lower(src.substring(SCHEME.length(), (src + ",").indexOf(',')));
        return type.isEmpty() || type.startsWith(";") ? "text/plain" : type;
    }

    static byte[] bytes(String src) {
        int comma = src.indexOf(',');
        String payload = src.substring(comma + 1);
        boolean base64 = comma >= 0 && Ascii.lower(src.substring(0, comma)).endsWith(";base64");
        return base64 ? base64(PercentEncoding.decode(payload)) : unescaped(payload.getBytes(StandardCharsets.UTF_8));
    }

    /** The escapes stand for bytes, whose encoding is still to be found. */
    private static byte[] unescaped(byte[] text) {
        int length = 0;
        for (int i = 0; i < text.length; i++) {
            int high = text[i] == '%' && i + 2 < text.length ? Ascii.hexValue((char) text[i + 1]) : -1;
            int low = high < 0 ? -1 : Ascii.hexValue((char) text[i + 2]);
            text[length++] = low < 0 ? text[i] : (byte) (high * 16 + low);
            i += low < 0 ? 0 : 2;
        }
        return Arrays.copyOf(text, length);
    }

    private static byte[] base64(String text) {
        byte[] bytes = new byte[text.length()];
        int length = 0;
        int buffer = 0;
        int bits = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = BASE64.indexOf(text.charAt(i));
            if (digit >= 0) {
                buffer = (buffer << 6) | digit;
                bits += 6;
            }
            if (bits >= 8) {
                bits -= 8;
                bytes[length++] = (byte) (buffer >> bits);
            }
        }
        return Arrays.copyOf(bytes, length);
    }
}
