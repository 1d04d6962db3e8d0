package dev.anxstudio.codec;

import dev.anxstudio.io.ByteReader;

/** The Opus identification header (RFC 7845) and packet lengths (RFC 6716, section 3.1). */
public record Opus(int channels, int preSkip) {
    public static final String MAGIC = "OpusHead";
    public static final int SAMPLE_RATE = 48_000;

    /** The 80 ms that a decoder needs to converge after a seek. */
    public static final int PREROLL_SAMPLES = 3840;

    private static final int[] SILK_FRAMES = {480, 960, 1920, 2880};

    public static Opus parse(byte[] head) {
        ByteReader reader = new ByteReader(head, "the Opus header").seek(MAGIC.length());
        int version = reader.u8();
        Opus opus = new Opus(reader.u8(), reader.u16le());
        reader.skip(7);
        if (version > 15 || opus.channels == 0) {
            throw reader.malformed("has an unknown version or no channels");
        }
        return opus;
    }

    /** A {@link SampleCounter} for any Opus track. */
    public static int samples(byte[] prefix) {
        if (prefix.length == 0) {
            return 0;
        }
        int config = (prefix[0] & 0xFF) >> 3;
        int frameSize;
        if (config < 12) {
            frameSize = SILK_FRAMES[config & 3];
        } else {
            frameSize = config < 16 ? 480 << (config & 1) : 120 << (config & 3);
        }
        return switch (prefix[0] & 3) {
            case 0 -> frameSize;
            case 1, 2 -> frameSize * 2;
            default -> prefix.length < 2 ? 0 : frameSize * (prefix[1] & 0x3F);
        };
    }
}
