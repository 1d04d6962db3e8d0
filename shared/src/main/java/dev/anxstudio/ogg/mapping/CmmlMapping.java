package dev.anxstudio.ogg.mapping;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.ogg.mapping.Mappings.MoreHeaders;
import dev.anxstudio.ogg.skeleton.Fisbone;
import dev.anxstudio.time.Rational;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * CMML (section 8.1 of its draft). A granule position is the start of the earliest active clip, shifted, plus the time
 * since. In Annodex 1.0 and 2.0 the stream has no ident packet, and its granule positions are plain times.
 */
public final class CmmlMapping extends Mapping {
    public static final String CONTENT_TYPE = "text/x-cmml";
    public static final Rational DEFAULT_RATE = Rational.of(1000);
    public static final int SHIFT = 32;

    private static final String MAGIC = "CMML\0\0\0\0";
    private static final int RATE_AT = 12;
    private static final int HEADER_COUNT = 3;

    static final Mappings.Family FAMILY = new Mappings.Family() {
        @Override
        public boolean recognises(byte[] firstPacket) {
            return ByteReader.matches(firstPacket, 0, MAGIC);
        }

        @Override
        public MoreHeaders moreHeaders(List<byte[]> headers) {
            return CmmlMapping.moreHeaders(headers);
        }

        @Override
        public Mapping read(List<byte[]> headers, @Nullable Fisbone bone) {
            ByteReader ident = new ByteReader(headers.get(0), "the CMML header").seek(RATE_AT);
            Rational rate = Rational.of(ident.i64le(), ident.i64le());
            int shiftElsewhere = bone == null ? 0 : bone.granuleShift();
            return new CmmlMapping(rate, ident.remaining() > 0 ? ident.u8() : shiftElsewhere, "<clip/>");
        }
    };

    /** A field whose value {@link #ALL_TRACKS} says that one step back finds the active clips of every track. */
    public static final String KEY_SCOPE = "X-Key-Scope";

    public static final String ALL_TRACKS = "all-tracks";

    /** A field that marks a broadcast, in which a later packet may replace or delete any clip. Its value is 1. */
    public static final String LIVE = "X-Live";

    private final String closingPacket;

    private CmmlMapping(Rational rate, int shift, String closingPacket) {
        super(CONTENT_TYPE, Kind.ANNOTATIONS, new Timing(corrected(rate), shift, 0, 0));
        this.closingPacket = closingPacket;
    }

    /** The mapping of an annotation stream that begins with AnxData. */
    public static Mapping withoutIdent(Rational rate) {
        return new CmmlMapping(rate, 0, "");
    }

    /** Whether a media type is one of those that have stood for CMML. */
    public static boolean isCmml(String contentType) {
        return contentType.startsWith(CONTENT_TYPE) || contentType.startsWith("text/cmml");
    }

    /** The {@code head} packet is the last header, whatever came before it. */
    public static MoreHeaders moreHeaders(List<byte[]> headers) {
        String last = new String(headers.get(headers.size() - 1), StandardCharsets.UTF_8);
        return last.contains("<head") ? MoreHeaders.NO : MoreHeaders.until(HEADER_COUNT, headers);
    }

    /** The ident packet of CMML 3.1. */
    public static byte[] ident(Rational rate) {
        ByteWriter ident = new ByteWriter().magic(MAGIC).u16le(3).u16le(1);
        return ident.i64le(rate.numerator()).i64le(rate.denominator()).u8(SHIFT).toBytes();
    }

    /** The draft gives the default rate upside down, and some have followed it. */
    public static Rational corrected(Rational rate) {
        return rate.equals(Rational.of(1, 1000)) ? DEFAULT_RATE : rate;
    }

    @Override
    public FrameReader frameReader() {
        return (packet, granule) -> new Frame(0, 0, true, packet);
    }

    @Override
    public byte[] closingPacket() {
        return closingPacket.getBytes(StandardCharsets.UTF_8);
    }
}
