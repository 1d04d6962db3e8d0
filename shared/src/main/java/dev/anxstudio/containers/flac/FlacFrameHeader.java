package dev.anxstudio.containers.flac;

import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.codec.Flac;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A frame's header.
 *
 * @param bytes all of it, the checksum included
 * @param number the frame's position among the frames, or that of its first sample if block sizes vary
 * @param numberEnd where the number, which is coded like a UTF-8 character, ends
 */
record FlacFrameHeader(byte[] bytes, long number, int numberEnd) {
    static final int MAX_SIZE = 16;

    private static final int NUMBER_AT = 4;

    /** The header that these bytes begin with, or null. */
    static @Nullable FlacFrameHeader parse(byte[] prefix) {
        if (Flac.samples(prefix) == 0) {
            return null;
        }
        int sizeCode = (prefix[2] & 0xFF) >> 4;
        int rateCode = prefix[2] & 15;
        int ones = Integer.numberOfLeadingZeros(~(prefix[NUMBER_AT] << 24));
        int numberEnd = NUMBER_AT + Math.max(1, ones);
        int size = numberEnd + (sizeCode == 6 || sizeCode == 7 ? sizeCode - 5 : 0) + 1;
        size += rateCode < 12 ? 0 : Math.min(2, rateCode - 11);
        boolean reserved = rateCode == 15 || (prefix[3] & 0xFF) >> 4 > 10 || (prefix[3] & 1) != 0;
        if (reserved || ones == 1 || ones > 7 || size > prefix.length || FlacChecksums.crc8(prefix, 0, size) != 0) {
            return null;
        }
        long number = prefix[NUMBER_AT] & (0x7F >> ones);
        for (int i = NUMBER_AT + 1; i < numberEnd; i++) {
            if ((prefix[i] & 0xC0) != 0x80) {
                return null;
            }
            number = number << 6 | (prefix[i] & 0x3F);
        }
        return new FlacFrameHeader(Arrays.copyOf(prefix, size), number, numberEnd);
    }

    /** Makes a header from its first four bytes, its number, and the block size and rate that may follow that. */
    static byte[] write(byte[] start, long number, byte[] uncommon) {
        ByteWriter header = new ByteWriter().bytes(start);
        int following = number < 0x80 ? 0 : (62 - Long.numberOfLeadingZeros(number)) / 5;
        header.u8((following == 0 ? 0 : 0xFF80 >> following) | (int) (number >> (6 * following)));
        for (int i = following - 1; i >= 0; i--) {
            header.u8(0x80 | ((int) (number >> (6 * i)) & 0x3F));
        }
        header.bytes(uncommon);
        return header.u8(FlacChecksums.crc8(header.toBytes(), 0, header.size())).toBytes();
    }

    boolean countsSamples() {
        return (bytes[1] & 1) != 0;
    }

    int samples() {
        return Flac.samples(bytes);
    }

    /** The number that the next frame has. */
    long nextNumber() {
        return number + (countsSamples() ? samples() : 1);
    }

    /** Whether another header agrees in all that stays the same within a stream. */
    boolean matches(FlacFrameHeader other) {
        return bytes[1] == other.bytes[1]
                && ((bytes[2] ^ other.bytes[2]) & 0x0F) == 0
                && ((bytes[3] ^ other.bytes[3]) & 0x0F) == 0
                && channels() == other.channels();
    }

    /** This header with another number, which counts samples or frames. */
    byte[] renumbered(long newNumber, boolean ofSamples) {
        byte[] start = Arrays.copyOf(bytes, NUMBER_AT);
        start[1] = (byte) ((start[1] & ~1) | (ofSamples ? 1 : 0));
        return write(start, newNumber, Arrays.copyOfRange(bytes, numberEnd, bytes.length - 1));
    }

    private int channels() {
        int assignment = (bytes[3] & 0xFF) >> 4;
        return assignment < 8 ? assignment + 1 : 2;
    }
}
