package dev.anxstudio.text;

import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import org.jspecify.annotations.Nullable;

/** UTF-16 or UTF-32, in either byte order. */
record WideEncoding(int unitBytes, boolean bigEndian) {
    private static final int MARK = 0xFEFF;
    private static final int UNITS_SAMPLED = 3;

    /** Goes by the byte-order mark or, without one, by the zero bytes around the first ASCII characters. */
    static @Nullable WideEncoding detect(byte[] bytes) {
        for (int unitBytes = 4; unitBytes >= 2; unitBytes -= 2) {
            for (boolean bigEndian : new boolean[] {false, true}) {
                WideEncoding candidate = new WideEncoding(unitBytes, bigEndian);
                if (bytes.length >= unitBytes && (candidate.unit(bytes, 0) == MARK || candidate.startsAscii(bytes))) {
                    return candidate;
                }
            }
        }
        return null;
    }

    String decode(byte[] bytes, Problems problems) {
        StringBuilder text = new StringBuilder(bytes.length / unitBytes);
        for (int i = 0; i + unitBytes <= bytes.length; i += unitBytes) {
            int unit = unit(bytes, i);
            if (unitBytes == 2) {
                text.append((char) unit);
            } else {
                text.appendCodePoint(Strings.isScalar(unit) ? unit : Strings.REPLACEMENT);
            }
        }
        if (bytes.length % unitBytes != 0) {
            problems.violation(Location.atByte(bytes.length - 1), "the file ends in the middle of a character");
        }
        return text.toString();
    }

    private boolean startsAscii(byte[] bytes) {
        for (int i = 0; i < UNITS_SAMPLED; i++) {
            int unit = (i + 1) * unitBytes <= bytes.length ? unit(bytes, i * unitBytes) : 0;
            if (unit < '\t' || unit > '~') {
                return false;
            }
        }
        return true;
    }

    private int unit(byte[] bytes, int index) {
        int unit = 0;
        for (int i = 0; i < unitBytes; i++) {
            unit = (unit << 8) | (bytes[index + (bigEndian ? i : unitBytes - 1 - i)] & 0xFF);
        }
        return unit;
    }
}
