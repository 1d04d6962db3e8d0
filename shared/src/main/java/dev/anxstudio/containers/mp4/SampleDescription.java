package dev.anxstudio.containers.mp4;

import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Pcm;
import java.util.Arrays;
import java.util.List;

/**
 * What a track's first sample entry says.
 *
 * @param storage how PCM is stored; for other codecs, that their bytes stay as they are
 */
record SampleDescription(Codec codec, List<byte[]> config, Track.Format format, Pcm.Storage storage) {

    SampleDescription(Codec codec, byte[] config, Track.Format format) {
        this(codec, List.of(config), format, Pcm.Storage.LITTLE_ENDIAN);
    }

    SampleDescription(Codec codec, Track.Format format, Pcm.Storage storage) {
        this(codec, List.of(), format, storage);
    }

    /** Whether samples of the other description can be decoded with this one. */
    boolean decodesLike(SampleDescription other) {
        if (codec != other.codec || storage != other.storage) {
            return false;
        }
        if (!config.isEmpty()) {
            return Arrays.equals(config.get(0), other.config.get(0));
        }
        return !(format instanceof Track.Audio mine && other.format instanceof Track.Audio theirs)
                || (mine.sampleRate() == theirs.sampleRate()
                        && mine.channels() == theirs.channels()
                        && mine.bitsPerSample() == theirs.bitsPerSample());
    }

    /** The name that people know a sample entry's codec by. */
    static String nameOf(String type) {
        return switch (type) {
            case "avc1", "avc3" -> "H.264";
            case "hvc1", "hev1" -> "HEVC";
            case "vp09" -> "VP9";
            case "av01" -> "AV1";
            case "mp4a" -> "AAC";
            case "mp4v" -> "MPEG-4 Part 2";
            case "s263", "h263" -> "H.263";
            case "apch", "apcn", "apcs", "apco", "ap4h", "ap4x" -> "ProRes";
            case "AVdn", "AVdh" -> "DNxHD";
            case "jpeg", "mjpa", "mjpb" -> "Motion JPEG";
            case "png " -> "PNG";
            case "dvc ", "dvcp", "dvpp" -> "DV";
            case "m2v1", "mp2v" -> "MPEG-2";
            case "vvc1", "vvi1" -> "VVC";
            case "rle " -> "QuickTime Animation";
            case "ac-3" -> "AC-3";
            case "ec-3" -> "E-AC-3";
            case "alac" -> "ALAC";
            case "samr", "sawb" -> "AMR";

            case "ima4" -> "IMA ADPCM";
            case "dtsc", "dtsh", "dtsl" -> "DTS";
            default -> "\"" + type + "\"";
        };
    }
}
