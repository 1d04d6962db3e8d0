package dev.anxstudio.client.worker.studio;

import dev.anxstudio.ogg.page.OggChecksum;
import org.teavm.jso.typedarrays.Int32Array;
import org.teavm.jso.typedarrays.Int8Array;

/**
 * Ogg's checksum over typed arrays, sixteen bytes a step. Java's arrays cost a call to check each index, and cannot be
 * read a word at a time. Words are little-endian, so the register and the tables are kept with their bytes reversed.
 */
final class TypedArrayChecksum implements OggChecksum {
    private static final int STEP = 16;

    /** Table n gives the remainder of a byte that n zero bytes follow. */
    private final Int32Array tables = new Int32Array(STEP * 256);

    private TypedArrayChecksum(OggChecksum portable) {
        byte[] message = new byte[STEP];
        for (int i = 0; i < tables.getLength(); i++) {
            message[0] = (byte) i;
            tables.set(i, Integer.reverseBytes(portable.of(message, 1 + i / 256)));
        }
    }

    /** Makes this the checksum of all Ogg reading and writing in the worker. */
    static void install() {
        OggChecksum checksum = new TypedArrayChecksum(OggChecksum.create());
        OggChecksum.install(() -> checksum);
    }

    @Override
    public int of(byte[] bytes, int count) {
        Int8Array view = Int8Array.fromJavaArray(bytes);
        Int32Array words = new Int32Array(view.getBuffer(), view.getByteOffset(), count / 4);
        Int32Array table = tables;
        int whole = count / STEP * 4;
        int crc = 0;
        for (int i = 0; i < whole; i += 4) {
            crc = remainder(table, 0xC00, words.get(i) ^ crc)
                    ^ remainder(table, 0x800, words.get(i + 1))
                    ^ remainder(table, 0x400, words.get(i + 2))
                    ^ remainder(table, 0, words.get(i + 3));
        }
        for (int i = whole * 4; i < count; i++) {
            crc = crc >>> 8 ^ table.get((crc ^ view.get(i)) & 0xFF);
        }
        return Integer.reverseBytes(crc);
    }

    /** The remainder of a word whose last byte is looked up in the table at {@code first}. */
    private static int remainder(Int32Array table, int first, int word) {
        return table.get(first | 0x300 | (word & 0xFF))
                ^ table.get(first | 0x200 | (word >>> 8 & 0xFF))
                ^ table.get(first | 0x100 | (word >>> 16 & 0xFF))
                ^ table.get(first | word >>> 24);
    }
}
