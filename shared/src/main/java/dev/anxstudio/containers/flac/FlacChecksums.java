package dev.anxstudio.containers.flac;

/** The CRC-8 that ends a frame's header and the CRC-16 that ends the frame. Over bytes and their own sum, each is 0. */
final class FlacChecksums {
    private static final int[] CRC_8 = table(0x07, 8);
    private static final int[] CRC_16 = table(0x8005, 16);

    private FlacChecksums() {}

    static int crc8(byte[] bytes, int from, int to) {
        int crc = 0;
        for (int i = from; i < to; i++) {
            crc = CRC_8[crc ^ (bytes[i] & 0xFF)];
        }
        return crc;
    }

    /** Goes on from {@code crc} with one more byte. */
    static int crc16(int crc, byte next) {
        return (crc << 8 & 0xFFFF) ^ CRC_16[crc >> 8 ^ (next & 0xFF)];
    }

    /** Fills a frame's last two bytes with the checksum of the others. */
    static byte[] seal(byte[] frame) {
        int crc = 0;
        for (int i = 0; i < frame.length - 2; i++) {
            crc = crc16(crc, frame[i]);
        }
        frame[frame.length - 2] = (byte) (crc >> 8);
        frame[frame.length - 1] = (byte) crc;
        return frame;
    }

    private static int[] table(int polynomial, int width) {
        int[] table = new int[256];
        for (int i = 0; i < table.length; i++) {
            int crc = i << (width - 8);
            for (int bit = 0; bit < 8; bit++) {
                crc = crc << 1 ^ ((crc >> (width - 1) & 1) * polynomial);
            }
            table[i] = crc & ((1 << width) - 1);
        }
        return table;
    }
}
