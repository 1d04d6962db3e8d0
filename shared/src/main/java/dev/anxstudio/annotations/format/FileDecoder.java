package dev.anxstudio.annotations.format;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Locator;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.TextDecoder;

/** Decodes a file in the encoding that the user named, or else in the one that it shows. */
final class FileDecoder {
    private FileDecoder() {}

    static String decode(ReadContext file) {
        TextDecoder.requireWithinLimit(file.bytes().length);
        String named = file.settings().encoding();
        return named.isEmpty() ? TextDecoder.decode(file.bytes(), file.problems()) : inEncoding(file, named);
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
