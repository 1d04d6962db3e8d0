package dev.anxstudio.ogg.mapping;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.advice.FfmpegCommand;
import dev.anxstudio.ogg.skeleton.Fisbone;
import dev.anxstudio.ogg.skeleton.MessageHeaders;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The codecs that are known in Ogg. */
public final class Mappings {
    private static final List<Family> FAMILIES = List.of(
            TheoraMapping.FAMILY,
            Vp8Mapping.FAMILY,
            VorbisMapping.FAMILY,
            OpusMapping.FAMILY,
            SpeexMapping.FAMILY,
            FlacMapping.FAMILY,
            PcmMapping.FAMILY,
            OgmMapping.FAMILY,
            KateMapping.FAMILY,
            CmmlMapping.FAMILY);

    /** Codecs that are met in Ogg and have no mapping here, by magic. */
    private static final List<List<String>> UNMAPPED_CODECS =
            List.of(List.of("BBCD", "Dirac"), List.of("\200daala", "Daala"), List.of("CELT    ", "CELT"));

    private Mappings() {}

    /** Whether a stream has more header packets than those read so far. */
    public enum MoreHeaders {
        YES,
        NO,
        /** The next packet is a header if it begins as the first one does. */
        IF_MAGIC_REPEATS,
        /** The next packet is a header if its page has the granule position 0. */
        IF_AT_GRANULE_ZERO;

        static MoreHeaders until(long count, List<byte[]> headers) {
            return headers.size() < count ? YES : NO;
        }
    }

    /** The streams that one mapping class handles, and how to make headers for the codecs that it can carry. */
    interface Family {
        boolean recognises(byte[] firstPacket);

        MoreHeaders moreHeaders(List<byte[]> headers);

        Mapping read(List<byte[]> headers, @Nullable Fisbone bone);

        /** The headers for a track whose first packet starts at tick {@code firstTime}; none for another codec. */
        default List<byte[]> headersFor(Track track, long firstTime) {
            return List.of();
        }
    }

    /** Tells, from at least one header and what Skeleton has said so far, whether more follow. */
    public static MoreHeaders moreHeaders(List<byte[]> headers, @Nullable Fisbone bone) {
        Family family = familyOf(headers.get(0));
        if (family != null) {
            return family.moreHeaders(headers);
        }
        return bone == null ? MoreHeaders.IF_AT_GRANULE_ZERO : MoreHeaders.until(bone.headerCount(), headers);
    }

    /**
     * The mapping of a stream with these headers. An unknown codec is carried if the fisbone, or else
     * {@code fallbackRate}, gives its timing.
     */
    public static Mapping read(List<byte[]> headers, @Nullable Fisbone bone, @Nullable Rational fallbackRate) {
        byte[] first = headers.isEmpty() ? new byte[0] : headers.get(0);
        Family family = familyOf(first);
        if (family != null) {
            return family.read(headers, bone);
        }
        if (bone != null && bone.granuleRate().signum() > 0) {
            return new OpaqueMapping(
                    bone.fields().get(MessageHeaders.CONTENT_TYPE),
                    bone.granuleRate(),
                    bone.granuleShift(),
                    bone.preroll());
        }
        if (fallbackRate != null) {
            return new OpaqueMapping("", fallbackRate, 0, 0);
        }
        throw InputException.unsupported(
                Location.NONE,
                "an Ogg stream holds " + nameOf(first) + ", whose timing is not known. Give its import a granulerate,"
                        + " or convert it with: " + new FfmpegCommand().toMatroska(""));
    }

    /** The header packets with which to carry a track whose first packet starts at tick {@code firstTime}. */
    public static List<byte[]> headersFor(Track track, long firstTime) {
        for (Family family : FAMILIES) {
            List<byte[]> headers = family.headersFor(track, firstTime);
            if (!headers.isEmpty()) {
                return headers;
            }
        }
        throw InputException.malformed(Location.NONE, "the " + track.codec().label() + " track has no headers");
    }

    private static @Nullable Family familyOf(byte[] firstPacket) {
        for (Family family : FAMILIES) {
            if (family.recognises(firstPacket)) {
                return family;
            }
        }
        return null;
    }

    private static String nameOf(byte[] firstPacket) {
        for (List<String> unmapped : UNMAPPED_CODECS) {
            if (ByteReader.matches(firstPacket, 0, unmapped.get(0))) {
                return unmapped.get(1);
            }
        }
        return "an unknown codec";
    }
}
