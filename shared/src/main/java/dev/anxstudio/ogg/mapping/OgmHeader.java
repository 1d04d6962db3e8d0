package dev.anxstudio.ogg.mapping;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Track;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first packet of an OGM stream.
 *
 * @param type {@code video}, {@code audio} or {@code text}
 * @param subtype a FourCC, or a WAVE format tag as four hexadecimal digits
 * @param defaultDuration the units in a packet that does not say
 * @param first the width, or the number of channels
 * @param second the height; unused for audio
 */
record OgmHeader(
        String type, String subtype, Rational rate, long defaultDuration, int first, int second, byte[] codecData) {
    private static final List<Subtype> SUBTYPES = List.of(
            new Subtype(Codec.H264, "H264"),
            new Subtype(Codec.HEVC, "HEVC"),
            new Subtype(Codec.VP9, "VP90"),
            new Subtype(Codec.AV1, "AV01"),
            new Subtype(Codec.AAC, "00FF"),
            new Subtype(Codec.MP3, "0055"));

    private static final int FIXED_SIZE = 52;
    private static final int AAC_PADDING = 4;
    private static final long TIME_UNITS_PER_SECOND = 10_000_000;

    /** ffmpeg multiplies a video's samples per unit by ten million in 32 bits. */
    private static final long MAX_SAMPLES_PER_UNIT = 214;

    private record Subtype(Codec codec, String name) {}

    static boolean carries(Codec codec) {
        return !subtypeOf(codec).isEmpty();
    }

    static OgmHeader of(Track track) {
        String subtype = subtypeOf(track.codec());
        Rational rate = Rational.of(track.timescale());
        if (track.format() instanceof Track.Video video) {
            return new OgmHeader("video", subtype, rate, 1, video.width(), video.height(), new byte[0]);
        }
        byte[] config = track.config().isEmpty() ? new byte[0] : track.config().get(0);
        return new OgmHeader("audio", subtype, rate, 1, ((Track.Audio) track.format()).channels(), 0, config);
    }

    static OgmHeader parse(byte[] packet) {
        ByteReader reader = new ByteReader(packet, "the OGM header").skip(1);
        String type = reader.text(8);
        String subtype = reader.text(4);
        long timeUnit = reader.skip(4).i64le();
        Rational rate = Rational.of(reader.i64le(), timeUnit).times(TIME_UNITS_PER_SECOND);
        long defaultDuration = reader.u32le();
        if (type.equals("text")) {
            return new OgmHeader(type, subtype, rate, defaultDuration, 0, 0, new byte[0]);
        }
        reader.skip(8);
        int first = type.equals("video") ? reader.i32le() : reader.i32le() & 0xFFFF;
        int second = reader.i32le();
        reader.skip(Math.min(AAC_PADDING, reader.remaining()));
        return new OgmHeader(type, subtype, rate, defaultDuration, first, second, reader.bytes(reader.remaining()));
    }

    @Nullable
    Codec codec() {
        for (Subtype known : SUBTYPES) {
            if (Ascii.equalsIgnoreCase(known.name, subtype) && known.codec.isVideo() == type.equals("video")) {
                return known.codec;
            }
        }
        return null;
    }

    /** A video's rate may have to be rounded here; its fisbone has it exactly. */
    byte[] toPacket() {
        Rational perUnit = rate.dividedBy(Rational.of(TIME_UNITS_PER_SECOND));
        long samples = perUnit.numerator();
        long timeUnit = perUnit.denominator();
        if (type.equals("video") && samples > MAX_SAMPLES_PER_UNIT) {
            samples = MAX_SAMPLES_PER_UNIT;
            timeUnit = Rational.of(samples).dividedBy(perUnit).round();
        }
        int padding = codecData.length == 0 ? 0 : AAC_PADDING;
        ByteWriter writer =
                new ByteWriter().u8(1).magic(type).zeros(8 - type.length()).magic(subtype);
        writer.i32le(FIXED_SIZE + padding + codecData.length).i64le(timeUnit).i64le(samples);
        // No buffer size and no bit depth are stated.
        writer.i32le((int) defaultDuration).zeros(8).i32le(first).i32le(second);
        return writer.zeros(padding).bytes(codecData).toBytes();
    }

    private static String subtypeOf(Codec codec) {
        for (Subtype known : SUBTYPES) {
            if (known.codec == codec) {
                return known.name;
            }
        }
        return "";
    }
}
