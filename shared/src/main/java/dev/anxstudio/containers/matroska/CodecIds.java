package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.media.Codec;
import org.jspecify.annotations.Nullable;

/** Matroska's names for codecs. */
final class CodecIds {
    static final String BIG_ENDIAN_PCM = "A_PCM/INT/BIG";

    private static final int FOURCC_AT = 16;

    private CodecIds() {}

    /** Empty for a codec that Matroska does not define. */
    static String of(Codec codec) {
        return switch (codec) {
            case H264 -> "V_MPEG4/ISO/AVC";
            case HEVC -> "V_MPEGH/ISO/HEVC";
            case VP8 -> "V_VP8";
            case VP9 -> "V_VP9";
            case AV1 -> "V_AV1";
            case THEORA -> "V_THEORA";
            case AAC -> "A_AAC";
            case MP3 -> "A_MPEG/L3";
            case OPUS -> "A_OPUS";
            case VORBIS -> "A_VORBIS";
            case FLAC -> "A_FLAC";
            case PCM -> "A_PCM/INT/LIT";
            case PCM_FLOAT -> "A_PCM/FLOAT/IEEE";
            case SPEEX -> "";
        };
    }

    /** Null for a codec that cannot be carried. */
    static @Nullable Codec parse(String id) {
        for (Codec codec : Codec.values()) {
            if (!id.isEmpty() && of(codec).equals(id)) {
                return codec;
            }
        }
        if (id.equals(BIG_ENDIAN_PCM)) {
            return Codec.PCM;
        }
        return id.startsWith("A_AAC/") ? Codec.AAC : null;
    }

    /** The name that people know a codec by. */
    static String nameOf(String id, byte[] codecPrivate) {
        Codec codec = parse(id);
        if (codec != null) {
            return codec.label();
        }
        if (id.equals("V_MS/VFW/FOURCC") && codecPrivate.length >= FOURCC_AT + 4) {
            return printable(new ByteReader(codecPrivate, "the codec's header")
                    .skip(FOURCC_AT)
                    .text(4));
        }
        return switch (id) {
            case "V_MPEG4/ISO/ASP", "V_MPEG4/ISO/SP", "V_MPEG4/ISO/AP" -> "MPEG-4 Part 2";
            case "V_MPEG1" -> "MPEG-1";
            case "V_MPEG2" -> "MPEG-2";
            case "V_MJPEG" -> "Motion JPEG";
            case "V_PRORES" -> "ProRes";
            case "A_AC3" -> "AC-3";
            case "A_EAC3" -> "E-AC-3";
            case "A_MPEG/L2" -> "MP2";
            default -> printable(id.substring(id.indexOf('_') + 1));
        };
    }

    private static String printable(String name) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < Math.min(name.length(), 40); i++) {
            char c = name.charAt(i);
            text.append(c >= ' ' && c <= '~' ? c : '?');
        }
        return name.isEmpty() ? "unnamed" : text.toString();
    }
}
