package dev.anxstudio.annotations.format;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.CodePageDetector;
import dev.anxstudio.text.Locator;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.TextDecoder;
import java.util.List;

/** Decodes a file in the encoding that the user named, or else in the one that it shows. */
final class FileDecoder {
    private static final int ALTERNATIVES = 4;
    private static final int BYTES_SEARCHED = 2000;

    private FileDecoder() {}

    static String decode(ReadContext file) {
        TextDecoder.requireWithinLimit(file.bytes().length);
        String named = file.settings().encoding();
        return named.isEmpty() ? detected(file) : inEncoding(file, named);
    }

    private static String detected(ReadContext file) {
        byte[] bytes = file.bytes();
        Location place = TextDecoder.firstLegacyByte(bytes);
        if (place == null || isBinary(bytes)) {
            return TextDecoder.decode(bytes, place == null ? file.problems() : new Problems());
        }
        List<String> names = CodePageDetector.rank(bytes, file.settings().codePages());
        String name = names.get(0);
        file.guess(
                new Guess(Guess.Topic.ENCODING, name, names.subList(1, Math.min(names.size(), ALTERNATIVES + 1))),
                place,
                "the text is not valid UTF-8; it was read as " + name.replace("windows", "Windows")
                        + ". If letters look wrong, name the encoding with --encoding");
        return name.equals(CodePageDetector.WESTERN)
                ? TextDecoder.decode(bytes, new Problems())
                : inEncoding(file, name);
    }

    /** Such a file is refused, and a word on its encoding would only mislead. */
    private static boolean isBinary(byte[] bytes) {
        int zeros = 0;
        for (int i = 0; i < Math.min(bytes.length, BYTES_SEARCHED); i++) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return zeros > FormatRecogniser.STRAY_NULS;
    }

    private static String inEncoding(ReadContext file, String name) {
        String decoded = file.settings().codePages().decode(file.bytes(), name);
        if (decoded == null) {
            throw InputException.unsupported(
                    Location.NONE,
                    Strings.quote(name) + " is not a known encoding; some are UTF-8, windows-1251 and Shift_JIS");
        }
        String text = TextDecoder.normalise(decoded);
        int lost = text.indexOf(Strings.REPLACEMENT);
        if (lost >= 0) {
            file.problems()
                    .violation(new Locator(text).at(lost), "some bytes are not valid in " + name + ", and were lost");
        }
        return text;
    }
}
