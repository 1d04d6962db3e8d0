package dev.anxstudio.media.codec;

import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Track;

/**
 * AAC's AudioSpecificConfig (ISO/IEC 14496-3, section 1.6.2.1).
 *
 * @param objectType the first one stated: 2 for AAC-LC, 5 or 29 for HE-AAC that announces itself
 * @param coreType the object type under any spectral band replication
 * @param coreRateIndex the core's position in the table of sample rates, or 15 for a rate outside it
 * @param channelConfiguration 0 if the stream describes its channels itself
 * @param frameSamples how many samples a frame holds at {@code sampleRate}
 */
public record Aac(
        int objectType, int coreType, int coreRateIndex, int sampleRate, int channelConfiguration, int frameSamples) {
    private static final int EXPLICIT_RATE = 15;
    private static final int SBR = 5;
    private static final int LOW_DELAY = 23;
    private static final int PARAMETRIC_STEREO = 29;
    private static final int ENHANCED_LOW_DELAY = 39;
    private static final int[] RATES = {
        96_000, 88_200, 64_000, 48_000, 44_100, 32_000, 24_000, 22_050, 16_000, 12_000, 11_025, 8000, 7350
    };
    private static final int[] CHANNELS = {0, 1, 2, 3, 4, 5, 6, 8, 0, 0, 0, 7, 8, 24, 8, 0};

    public static Aac parse(byte[] config) {
        BitReader bits = new BitReader(config, "the AAC configuration");
        int objectType = objectType(bits);
        int rateIndex = bits.read(4);
        int coreRate = rate(bits, rateIndex);
        int channelConfiguration = bits.read(4);
        boolean replicates = objectType == SBR || objectType == PARAMETRIC_STEREO;
        int rate = replicates ? rate(bits, bits.read(4)) : coreRate;
        int coreType = replicates ? objectType(bits) : objectType;
        int frame = bits.flag() ? 960 : 1024;
        if (coreType == LOW_DELAY || coreType == ENHANCED_LOW_DELAY) {
            frame /= 2;
        }
        return new Aac(
                objectType, coreType, rateIndex, rate, channelConfiguration, rate > coreRate ? frame * 2 : frame);
    }

    /** The configuration that ADTS headers and old Matroska files imply. */
    public static byte[] config(int objectType, int rateIndex, int channelConfiguration) {
        return new ByteWriter()
                .u16be(objectType << 11 | rateIndex << 7 | channelConfiguration << 3)
                .toBytes();
    }

    /** The position in the table of the rate nearest to this one. */
    public static int rateIndex(int sampleRate) {
        int index = 0;
        while (index < RATES.length - 1 && sampleRate < (RATES[index] + RATES[index + 1]) / 2) {
            index++;
        }
        return index;
    }

    /** Whether this is AAC proper. MPEG-4 Audio also names speech codecs, lossless ones and xHE-AAC this way. */
    public boolean isAac() {
        return (coreType >= 1 && coreType <= 4) || coreType == LOW_DELAY || coreType == ENHANCED_LOW_DELAY;
    }

    /** The name of a codec that is not AAC proper. */
    public String otherName() {
        return coreType == 42 ? "xHE-AAC" : "MPEG-4 object type " + coreType;
    }

    /** The sound's shape, with the container's count of channels where this configuration has none. */
    public Track.Audio format(int statedChannels) {
        int channels = objectType == PARAMETRIC_STEREO ? 2 : CHANNELS[channelConfiguration];
        return new Track.Audio(sampleRate, channels == 0 ? Math.max(1, statedChannels) : channels, 0, 0);
    }

    private static int objectType(BitReader bits) {
        int type = bits.read(5);
        return type == 31 ? 32 + bits.read(6) : type;
    }

    private static int rate(BitReader bits, int index) {
        int rate = index == EXPLICIT_RATE ? bits.read(24) : 0;
        if (index < RATES.length) {
            rate = RATES[index];
        }
        if (rate == 0) {
            throw bits.malformed("has no sample rate");
        }
        return rate;
    }
}
