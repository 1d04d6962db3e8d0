package dev.anxstudio.containers.mpegaudio;

import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.codec.Aac;
import org.jspecify.annotations.Nullable;

/**
 * The header before each frame of AAC in an ADTS stream (ISO/IEC 14496-3, section 1.A.2).
 *
 * @param size its own bytes, with the checksum if there is one
 * @param frameSize the frame's bytes, this header included
 * @param blocks how many raw frames it holds
 */
record AdtsHeader(int objectType, int rateIndex, int channelConfiguration, int size, int frameSize, int blocks) {
    static final int SIZE = 7;
    static final int MAX_FRAME_SIZE = 0x1FFF;

    private static final int RATE_COUNT = 13;

    static @Nullable AdtsHeader parse(byte[] bytes) {
        if (bytes.length < SIZE || bytes[0] != -1 || (bytes[1] & 0xF6) != 0xF0) {
            return null;
        }
        AdtsHeader header = new AdtsHeader(
                (bytes[2] >> 6 & 3) + 1,
                bytes[2] >> 2 & 15,
                (bytes[2] & 1) << 2 | (bytes[3] >> 6 & 3),
                (bytes[1] & 1) == 0 ? SIZE + 2 : SIZE,
                (bytes[3] & 3) << 11 | (bytes[4] & 0xFF) << 3 | (bytes[5] >> 5 & 7),
                (bytes[6] & 3) + 1);
        return header.rateIndex < RATE_COUNT && header.frameSize > header.size ? header : null;
    }

    /** Whether a header can say all that this configuration does. */
    static boolean canDescribe(Aac aac) {
        return aac.coreType() <= 4
                && aac.coreRateIndex() < RATE_COUNT
                && aac.channelConfiguration() >= 1
                && aac.channelConfiguration() <= 7
                && aac.frameSamples() % 1024 == 0;
    }

    /** A header without a checksum for one raw frame. Its buffer fullness says that the bit rate varies. */
    static byte[] write(Aac aac, int rawSize) {
        int format = (aac.coreType() - 1) << 14 | aac.coreRateIndex() << 10 | aac.channelConfiguration() << 6;
        int frameSize = SIZE + rawSize;
        return new ByteWriter()
                .u16be(0xFFF1)
                .u16be(format | frameSize >> 11)
                .u24be(frameSize << 13 | 0x7FF << 2)
                .toBytes();
    }
}
