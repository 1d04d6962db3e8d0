package dev.anxstudio.media.codec;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Track;

/** FLAC's STREAMINFO block and frame lengths (RFC 9639). */
public record Flac(int maxBlockSize, int sampleRate, int channels, int bitsPerSample, long totalSamples) {
    public static final String MAGIC = "fLaC";
    public static final int STREAMINFO_SIZE = 34;

    /** The flag in the first byte of the metadata block that the frames follow. */
    public static final int LAST_BLOCK = 0x80;

    public static Flac parse(byte[] streamInfo) {
        ByteReader reader = new ByteReader(streamInfo, "FLAC's STREAMINFO block");
        int maxBlockSize = reader.skip(2).u16be();
        long packed = reader.skip(6).i64be();
        int sampleRate = (int) (packed >>> 44);
        if (sampleRate == 0) {
            throw reader.malformed("has no sample rate");
        }
        int channels = (int) (packed >> 41 & 7) + 1;
        int bitsPerSample = (int) (packed >> 36 & 31) + 1;
        return new Flac(maxBlockSize, sampleRate, channels, bitsPerSample, packed & 0xF_FFFF_FFFFL);
    }

    /** STREAMINFO with the header that makes it a stream's only metadata block. */
    public static byte[] onlyBlock(byte[] streamInfo) {
        return new ByteWriter()
                .u8(LAST_BLOCK)
                .u24be(streamInfo.length)
                .bytes(streamInfo)
                .toBytes();
    }

    public Track.Audio format() {
        return new Track.Audio(sampleRate, channels, bitsPerSample, 0);
    }

    /** A {@link SampleCounter} for any FLAC track. */
    public static int samples(byte[] prefix) {
        if (prefix.length < 6 || prefix[0] != (byte) 0xFF || (prefix[1] & 0xFE) != 0xF8) {
            return 0;
        }
        int code = (prefix[2] & 0xFF) >> 4;
        if (code == 6 || code == 7) {
            // The size less one follows the frame's number, which is coded like a UTF-8 character.
            int at = 4 + Math.max(1, Integer.numberOfLeadingZeros(~(prefix[4] << 24)));
            if (at + code - 6 >= prefix.length) {
                return 0;
            }
            return (code == 6 ? prefix[at] & 0xFF : (prefix[at] & 0xFF) << 8 | (prefix[at + 1] & 0xFF)) + 1;
        }
        if (code <= 1) {
            return code * 192;
        }
        return code < 6 ? 144 << code : 1 << code;
    }
}
