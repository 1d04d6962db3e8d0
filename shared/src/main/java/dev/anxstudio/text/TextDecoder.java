package dev.anxstudio.text;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a text file into a string with {@code \n} line ends and no byte-order mark. */
public final class TextDecoder {
    /** The largest text file that is read. A caller that knows a file's size need not load a larger one. */
    public static final int MAX_BYTES = 64 << 20;

    private static final String UTF_8_MARK = "\357\273\277";
    private static final int DECLARATION_BYTES = 200;
    private static final List<String> WESTERN_NAMES =
            List.of("iso-8859-1", "iso8859-1", "latin1", "latin-1", "windows-1252", "cp1252");

    /** Bytes 0x80 to 0x9F, where Windows-1252 departs from Unicode. */
    private static final String WINDOWS_1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    private TextDecoder() {}

    /**
     * The encoding is the one that a byte-order mark gives, else an XML declaration, else UTF-8 if the bytes are valid
     * as that, else Windows-1252 with a warning.
     *
     * @throws InputException if the file is too large or declares an encoding that is not available
     */
    public static String decode(byte[] bytes, Problems problems) {
        requireWithinLimit(bytes.length);
        WideEncoding wide = WideEncoding.detect(bytes);
        String text = wide == null ? decodeNarrow(bytes, problems) : wide.decode(bytes, problems);
        return normalise(text);
    }

    /** Decoded text without its byte-order mark, and with {@code \n} line ends. */
    public static String normalise(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        return withLineFeeds(text.substring(start));
    }

    /** Refuses a text file by its size alone. */
    public static void requireWithinLimit(long size) {
        if (size > MAX_BYTES) {
            throw InputException.overLimit(Location.NONE, "a text file can be at most " + (MAX_BYTES >> 20) + " MiB");
        }
    }

    /** The character that a code from 0 to 255 stands for in Windows-1252. */
    static char windows1252(int code) {
        return code >= 0x80 && code < 0xA0 ? WINDOWS_1252.charAt(code - 0x80) : (char) code;
    }

    private static String withLineFeeds(String text) {
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Where the first byte beyond UTF-8 is, if the file is in a legacy encoding that it does not name; else null. */
    public static @Nullable Location firstLegacyByte(byte[] bytes) {
        if (WideEncoding.detect(bytes) != null || !declaredEncoding(bytes).isEmpty()) {
            return null;
        }
        Utf8Count count = Utf8Count.of(bytes);
        // East Asian pairs can be valid UTF-8 by chance, but leave invalid bytes between them, not among ASCII.
        boolean byChance = count.valid < 3 * count.crowded && !ByteReader.matches(bytes, 0, UTF_8_MARK);
        return count.invalid == 0 || (count.mostlyValid(bytes) && !byChance) ? null : locate(bytes, count.firstInvalid);
    }

    /** The sequences beyond ASCII that are valid as UTF-8, the bytes that are not, and those of them beside other such. */
    private record Utf8Count(int valid, int invalid, int crowded, int firstInvalid) {
        static Utf8Count of(byte[] bytes) {
            int valid = 0;
            int invalid = 0;
            int crowded = 0;
            int firstInvalid = -1;
            for (int i = 0; i < bytes.length; ) {
                int length = utf8Length(bytes, i);
                if (length == 0 && invalid++ == 0) {
                    firstInvalid = i;
                }
                boolean beside = (i > 0 && bytes[i - 1] < 0) || (i + 1 < bytes.length && bytes[i + 1] < 0);
                crowded += length == 0 && beside ? 1 : 0;
                valid += length > 1 ? 1 : 0;
                i += Math.max(1, length);
            }
            return new Utf8Count(valid, invalid, crowded, firstInvalid);
        }

        boolean mostlyValid(byte[] bytes) {
            return valid >= invalid || ByteReader.matches(bytes, 0, UTF_8_MARK);
        }
    }

    private static String decodeNarrow(byte[] bytes, Problems problems) {
        Utf8Count count = Utf8Count.of(bytes);
        String declared = declaredEncoding(bytes);
        if (count.valid + count.invalid > 0
                && !declared.isEmpty()
                && !declared.startsWith("utf")
                && !declared.endsWith("ascii")) {
            return WESTERN_NAMES.contains(declared) ? western(bytes, false) : inCharset(bytes, declared);
        }
        if (count.invalid == 0) {
            return new String(bytes, StandardCharsets.UTF_8);
        }
        boolean mixed = count.mostlyValid(bytes);
        String message = "the text is not valid UTF-8; "
                + (mixed ? "the stray bytes were" : "it was")
                + " read as Windows-1252. If letters look wrong, save the file as UTF-8";
        if (declared.isEmpty()) {
            problems.warn(locate(bytes, count.firstInvalid), message);
        } else {
            problems.violation(locate(bytes, count.firstInvalid), message);
        }
        return western(bytes, mixed);
    }

    /** The encoding that an XML declaration at the very start names, in lower case; else empty. */
    private static String declaredEncoding(byte[] bytes) {
        String start = Ascii.lower(western(Arrays.copyOf(bytes, Math.min(bytes.length, DECLARATION_BYTES)), false));
        int name = start.indexOf("encoding");
        int end = start.indexOf("?>");
        if (!start.trim().startsWith("<?xml") || name < 0 || name > end) {
            return "";
        }
        List<String> pieces = Strings.split(start.substring(name, end).replace('\'', '"'), '"');
        return pieces.size() < 3 ? "" : pieces.get(1).trim();
    }

    private static String inCharset(byte[] bytes, String name) {
        try {
            return new String(bytes, Charset.forName(name));
        } catch (IllegalArgumentException unknown) {
            throw InputException.unsupported(
                    Location.at(1, 1), "the encoding \"" + name + "\" is not available; save the file as UTF-8");
        }
    }

    static String western(byte[] bytes, boolean keepUtf8) {
        StringBuilder text = new StringBuilder(bytes.length);
        for (int i = 0; i < bytes.length; ) {
            int length = keepUtf8 ? utf8Length(bytes, i) : 0;
            if (length > 1) {
                text.append(new String(bytes, i, length, StandardCharsets.UTF_8));
            } else {
                text.append(windows1252(bytes[i] & 0xFF));
            }
            i += Math.max(1, length);
        }
        return text.toString();
    }

    /** The length of the UTF-8 sequence at an index; 0 if it is cut short, overlong, a surrogate or out of range. */
    private static int utf8Length(byte[] bytes, int index) {
        int first = bytes[index] & 0xFF;
        if (first < 0x80) {
            return 1;
        }
        int length = first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
        if (first < 0xC2 || first > 0xF4 || index + length > bytes.length) {
            return 0;
        }
        int code = first & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            if ((bytes[index + i] & 0xC0) != 0x80) {
                return 0;
            }
            code = (code << 6) | (bytes[index + i] & 0x3F);
        }
        int least = length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000;
        return code >= least && Strings.isScalar(code) ? length : 0;
    }

    private static Location locate(byte[] bytes, int index) {
        String before = withLineFeeds(western(Arrays.copyOf(bytes, index), true));
        return new Locator(before).at(before.length());
    }
}
