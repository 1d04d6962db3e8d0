package dev.anxstudio.media.codec;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.InputException;

/** Reads a header's fields bit by bit, from the high end of each byte. */
final class BitReader {
    private final ByteReader bytes;
    private int current;
    private int bitsLeft;

    BitReader(byte[] header, String what) {
        bytes = new ByteReader(header, what);
    }

    int read(int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            if (bitsLeft == 0) {
                current = bytes.u8();
                bitsLeft = 8;
            }
            bitsLeft--;
            value = value << 1 | (current >> bitsLeft & 1);
        }
        return value;
    }

    boolean flag() {
        return read(1) == 1;
    }

    InputException malformed(String problem) {
        return bytes.malformed(problem);
    }
}
