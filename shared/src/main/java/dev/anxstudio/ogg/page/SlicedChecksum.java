package dev.anxstudio.ogg.page;

import java.util.function.Supplier;

/** The portable checksum. It takes eight bytes a step, from eight tables laid end to end. */
final class SlicedChecksum implements OggChecksum {
    private static final int POLYNOMIAL = 0x04C11DB7;
    private static final int[] TABLES = tables();

    static Supplier<OggChecksum> factory = SlicedChecksum::new;

    @Override
    public int of(byte[] bytes, int count) {
        int[] tables = TABLES;
        int crc = 0;
        int i = 0;
        for (; i + 8 <= count; i += 8) {
            crc = tables[0x700 | ((crc >>> 24 ^ bytes[i]) & 0xFF)]
                    ^ tables[0x600 | ((crc >>> 16 ^ bytes[i + 1]) & 0xFF)]
                    ^ tables[0x500 | ((crc >>> 8 ^ bytes[i + 2]) & 0xFF)]
                    ^ tables[0x400 | ((crc ^ bytes[i + 3]) & 0xFF)]
                    ^ tables[0x300 | (bytes[i + 4] & 0xFF)]
                    ^ tables[0x200 | (bytes[i + 5] & 0xFF)]
                    ^ tables[0x100 | (bytes[i + 6] & 0xFF)]
                    ^ tables[bytes[i + 7] & 0xFF];
        }
        for (; i < count; i++) {
            crc = crc << 8 ^ tables[(crc >>> 24 ^ bytes[i]) & 0xFF];
        }
        return crc;
    }

    /** Table n gives the remainder of a byte that n zero bytes follow. */
    private static int[] tables() {
        int[] tables = new int[8 * 256];
        for (int value = 0; value < 256; value++) {
            int remainder = value << 24;
            for (int bit = 0; bit < 8; bit++) {
                remainder = remainder << 1 ^ (remainder < 0 ? POLYNOMIAL : 0);
            }
            tables[value] = remainder;
        }
        for (int i = 256; i < tables.length; i++) {
            tables[i] = tables[i - 256] << 8 ^ tables[tables[i - 256] >>> 24];
        }
        return tables;
    }
}
