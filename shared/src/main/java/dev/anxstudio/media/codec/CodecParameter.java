package dev.anxstudio.media.codec;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.media.Colour;
import dev.anxstudio.media.Track;

/** A track's value for the {@code codecs} parameter of a media type (RFC 6381, and each codec's binding to MP4). */
public final class CodecParameter {
    private static final int AVC_PARAMETER_SET_COUNT = 5;
    private static final int HEVC_ARRAY_COUNT = 22;

    /** The profile of Dolby Vision whose pictures have false colours when they are shown as plain HEVC. */
    private static final int DOLBY_VISION_ONLY = 5;

    private CodecParameter() {}

    public static String of(Track track) {
        return switch (track.codec()) {
            case H264 -> h264(config(track));
            case HEVC -> hevc(config(track), colour(track));
            case VP9 -> vp9(config(track), colour(track));
            case AV1 -> av1(config(track), colour(track));
            case AAC -> "mp4a.40." + Aac.parse(track.config().get(0)).objectType();
            case VP8 -> "vp8";
            case THEORA -> "theora";
            case MP3 -> "mp3";
            case OPUS -> "opus";
            case VORBIS -> "vorbis";
            case FLAC -> "flac";
            case SPEEX -> "speex";
            case PCM -> "1";
            case PCM_FLOAT -> "3";
        };
    }

    private static ByteReader config(Track track) {
        return new ByteReader(track.config().get(0), "the " + track.codec().label() + " configuration");
    }

    /** A record without parameter sets leaves them to the packets, which the other sample entry announces. */
    private static String h264(ByteReader config) {
        boolean hasParameterSets = (config.seek(AVC_PARAMETER_SET_COUNT).u8() & 31) > 0;
        String profileAndLevel = Integer.toHexString(1 << 24 | config.seek(1).u24be());
        return (hasParameterSets ? "avc1." : "avc3.") + profileAndLevel.substring(1);
    }

    private static String hevc(ByteReader config, Colour colour) {
        byte[] dolby = colour.record("dvcC");
        if (dolby.length > 4 && (dolby[2] & 0xFF) >> 1 == DOLBY_VISION_ONLY) {
            int level = (dolby[2] & 1) << 5 | (dolby[3] & 0xFF) >> 3;
            return (config.seek(HEVC_ARRAY_COUNT).u8() > 0 ? "dvh1.05." : "dvhe.05.") + twoDigits(level);
        }

        StringBuilder text = new StringBuilder(config.seek(HEVC_ARRAY_COUNT).u8() > 0 ? "hvc1." : "hev1.");
        int profile = config.seek(1).u8();
        if (profile >> 6 > 0) {
            text.append("ABC".charAt((profile >> 6) - 1));
        }
        text.append(profile & 31).append('.').append(Integer.toHexString(Integer.reverse(config.i32be())));
        byte[] constraints = config.bytes(6);
        text.append((profile & 32) == 0 ? ".L" : ".H").append(config.u8());
        int count = constraints.length;
        while (count > 0 && constraints[count - 1] == 0) {
            count--;
        }
        for (int i = 0; i < count; i++) {
            text.append('.').append(Integer.toHexString(constraints[i] & 0xFF));
        }
        return text.toString();
    }

    private static String vp9(ByteReader config, Colour colour) {
        int profile = config.skip(4).u8();
        int level = Math.max(10, config.u8());
        int format = config.u8();
        return "vp09." + twoDigits(profile) + "." + twoDigits(level) + "." + twoDigits(format >> 4)
                + colourFields(twoDigits(format >> 1 & 7), colour, "0");
    }

    private static String av1(ByteReader config, Colour colour) {
        int profileAndLevel = config.skip(1).u8();
        int flags = config.u8();
        int depth = 8 + 2 * Integer.bitCount(flags & 0x60);
        String tier = flags >> 7 == 0 ? "M." : "H.";
        String chroma = (flags >> 4 & 1) + "." + (flags >> 3 & 1) + (flags >> 2 & 1) + (flags & 3);
        return "av01." + (profileAndLevel >> 5) + "." + twoDigits(profileAndLevel & 31) + tier + twoDigits(depth)
                + colourFields(chroma, colour, "");
    }

    private static Colour colour(Track track) {
        return ((Track.Video) track.format()).colour();
    }

    /** The optional fields of VP9 and AV1, which are given all together or not at all. */
    private static String colourFields(String chroma, Colour colour, String rangePadding) {
        if (colour.primaries() == Colour.UNSPECIFIED
                || colour.transfer() == Colour.UNSPECIFIED
                || colour.matrix() == Colour.UNSPECIFIED) {
            return "";
        }
        return "." + chroma + "." + twoDigits(colour.primaries()) + "." + twoDigits(colour.transfer()) + "."
                + twoDigits(colour.matrix()) + "." + rangePadding + (colour.range() == Colour.FULL_RANGE ? 1 : 0);
    }

    private static String twoDigits(int value) {
        return (value < 10 ? "0" : "") + value;
    }
}
