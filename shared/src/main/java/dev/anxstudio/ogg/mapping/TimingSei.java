package dev.anxstudio.ogg.mapping;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The timing that OGM cannot store for an H.264 or HEVC frame, as an SEI message of unregistered user data. Decoders
 * pass over it, and since it lies in the frame, it survives any cut or seek.
 *
 * @param delay units from the frame's decode time to its presentation time
 * @param addedBytes the size of the parameter sets that were put after this message
 */
record TimingSei(long delay, int addedBytes) {
    /** The message's 16-byte identifier. Its last character is the version of what follows. */
    private static final String IDENTIFIER = "anxstudio-time-1";

    private static final String H264_SEI = "\0\0\0\1\6";
    private static final String HEVC_PREFIX_SEI = "\0\0\0\1\116\1";
    private static final int USER_DATA_UNREGISTERED = 5;
    private static final int DELAY_SIZE = 6;
    private static final int ADDED_SIZE = 3;
    private static final int MESSAGE_SIZE = IDENTIFIER.length() + DELAY_SIZE + ADDED_SIZE;
    private static final int TOP_BIT = 0x80;
    private static final byte[] H264_OPENING = opening(false);
    private static final byte[] HEVC_OPENING = opening(true);

    /** The size of the whole NAL unit with its start code. */
    static int size(boolean hevc) {
        return start(hevc).length() + 2 + MESSAGE_SIZE + 1;
    }

    static @Nullable TimingSei parse(byte[] bytes, int offset, boolean hevc) {
        int identifierAt = offset + start(hevc).length() + 2;
        if (bytes.length < offset + size(hevc) || !ByteReader.matches(bytes, identifierAt, IDENTIFIER)) {
            return null;
        }
        int delayAt = identifierAt + IDENTIFIER.length();
        return new TimingSei(read(bytes, delayAt, DELAY_SIZE), (int) read(bytes, delayAt + DELAY_SIZE, ADDED_SIZE));
    }

    byte[] toNalUnit(boolean hevc) {
        byte[] unit = Arrays.copyOf(hevc ? HEVC_OPENING : H264_OPENING, size(hevc));
        int addedAt = unit.length - 1 - ADDED_SIZE;
        write(unit, addedAt - DELAY_SIZE, delay, DELAY_SIZE);
        write(unit, addedAt, addedBytes, ADDED_SIZE);
        unit[unit.length - 1] = (byte) TOP_BIT;
        return unit;
    }

    /** All that comes before the numbers. */
    private static byte[] opening(boolean hevc) {
        return new ByteWriter()
                .magic(start(hevc))
                .u8(USER_DATA_UNREGISTERED)
                .u8(MESSAGE_SIZE)
                .magic(IDENTIFIER)
                .toBytes();
    }

    private static String start(boolean hevc) {
        return hevc ? HEVC_PREFIX_SEI : H264_SEI;
    }

    /** Seven bits a byte, high group first, with the top bit set so that no start code can arise. */
    private static void write(byte[] bytes, int offset, long value, int size) {
        long rest = value;
        for (int i = size - 1; i >= 0; i--) {
            bytes[offset + i] = (byte) ((int) rest | TOP_BIT);
            rest >>= 7;
        }
    }

    private static long read(byte[] bytes, int offset, int size) {
        long value = 0;
        for (int i = 0; i < size; i++) {
            value = value << 7 | (bytes[offset + i] & 0x7F);
        }
        return value;
    }
}
