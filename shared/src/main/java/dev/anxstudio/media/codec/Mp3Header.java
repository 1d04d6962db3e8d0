package dev.anxstudio.media.codec;

import dev.anxstudio.media.Track;
import org.jspecify.annotations.Nullable;

/** The four bytes that begin a frame of MPEG audio, of any layer (ISO/IEC 11172-3 and 13818-3). */
public record Mp3Header(int bits) {
    public static final int SIZE = 4;

    private static final int SYNC = 0xFFE00000;
    private static final int NO_CHECKSUM = 0x00010000;
    private static final int BIT_RATE_AND_PADDING = 0x0000F200;
    private static final int[] RATES = {44_100, 48_000, 32_000};

    /** Kilobits a second for MPEG-1 layers I, II and III, then MPEG-2 layer I, then MPEG-2 layers II and III. */
    private static final int[][] BIT_RATES = {
        {0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448},
        {0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384},
        {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320},
        {0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256},
        {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}
    };

    /** The header that these bytes begin with, or null. A frame of free bit rate has no known size, and is none. */
    public static @Nullable Mp3Header parse(byte[] bytes) {
        if (bytes.length < SIZE) {
            return null;
        }
        int bits = bytes[0] << 24 | (bytes[1] & 0xFF) << 16 | (bytes[2] & 0xFF) << 8 | (bytes[3] & 0xFF);
        Mp3Header header = new Mp3Header(bits);
        boolean valid = (bits & SYNC) == SYNC
                && header.version() != 1
                && header.layer() != 4
                && header.bitRateIndex() % 15 != 0
                && (bits >> 10 & 3) != 3;
        return valid ? header : null;
    }

    /** The samples in each frame of layer III at this rate. */
    public static int samplesAt(int sampleRate) {
        return sampleRate >= 32_000 ? 1152 : 576;
    }

    public int layer() {
        return 4 - (bits >> 17 & 3);
    }

    public int sampleRate() {
        return RATES[bits >> 10 & 3] >> (isMpeg1() ? 0 : 2 - version() / 2);
    }

    public int channels() {
        return (bits >> 6 & 3) == 3 ? 1 : 2;
    }

    public Track.Audio format() {
        return new Track.Audio(sampleRate(), channels(), 0, 0);
    }

    public int bitRateIndex() {
        return bits >> 12 & 15;
    }

    /** The frame's bytes, this header included. */
    public int frameSize() {
        int bitRate = 1000 * BIT_RATES[isMpeg1() ? layer() - 1 : Math.min(layer(), 2) + 2][bitRateIndex()];
        int padding = bits >> 9 & 1;
        if (layer() == 1) {
            return (12 * bitRate / sampleRate() + padding) * 4;
        }
        return (layer() == 3 && !isMpeg1() ? 72 : 144) * bitRate / sampleRate() + padding;
    }

    /** Where the side information of a layer III frame without a checksum ends. */
    public int sideInformationEnd() {
        if (isMpeg1()) {
            return SIZE + (channels() == 1 ? 17 : 32);
        }
        return SIZE + (channels() == 1 ? 9 : 17);
    }

    /** The header of a frame of the same stream, with this bit rate and with neither padding nor checksum. */
    public Mp3Header withBitRateIndex(int index) {
        return new Mp3Header((bits & ~BIT_RATE_AND_PADDING) | NO_CHECKSUM | index << 12);
    }

    /** 3 for MPEG-1, 2 for MPEG-2, 0 for MPEG-2.5. */
    private int version() {
        return bits >> 19 & 3;
    }

    private boolean isMpeg1() {
        return version() == 3;
    }
}
