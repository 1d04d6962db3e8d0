package dev.anxstudio.media.codec;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.media.Track;
import java.util.List;

/** The Opus identification header (RFC 7845) and packet lengths (RFC 6716, section 3.1). */
public record Opus(int channels, int preSkip) {
    public static final String MAGIC = "OpusHead";
    public static final int SAMPLE_RATE = 48_000;

    /** The 80 ms that a decoder needs to converge after a seek. */
    public static final int PREROLL_SAMPLES = 3840;

    private static final int PRE_SKIP_AT = 10;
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

    /** The pre-skip for a track that begins at this time: its own, or more if more than that is before time 0. */
    public static long delay(Track track, long firstTime) {
        return Math.max(parse(track.config().get(0)).preSkip, -firstTime);
    }

    /** An Opus track whose header tells decoders to discard this many samples, or as many as it can say. */
    public static Track withPreSkip(Track track, long samples) {
        byte[] head = track.config().get(0).clone();
        int preSkip = (int) Math.min(samples, 0xFFFF);
        head[PRE_SKIP_AT] = (byte) preSkip;
        head[PRE_SKIP_AT + 1] = (byte) (preSkip >> 8);
        return new Track(
                track.codec(),
                track.timescale(),
                List.of(head),
                track.format(),
                track.language(),
                track.end(),
                track.secondary());
    }

    public Track.Audio format() {
        return new Track.Audio(SAMPLE_RATE, channels, 0, 0);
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
