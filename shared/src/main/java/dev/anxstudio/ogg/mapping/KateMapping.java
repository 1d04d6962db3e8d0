package dev.anxstudio.ogg.mapping;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.ogg.mapping.Mappings.MoreHeaders;
import dev.anxstudio.ogg.skeleton.Fisbone;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Kate subtitles. A granule position is the start of the earliest active event, shifted, plus the time since. */
final class KateMapping extends Mapping {
    private static final int COUNT_AT = 11;
    private static final int SHIFT_AT = 15;
    private static final int RATE_AT = 24;
    private static final byte END_OF_STREAM = 0x7F;

    static final Mappings.Family FAMILY = new Mappings.Family() {
        @Override
        public boolean recognises(byte[] firstPacket) {
            return ByteReader.matches(firstPacket, 0, "\200kate\0\0\0");
        }

        @Override
        public MoreHeaders moreHeaders(List<byte[]> headers) {
            return MoreHeaders.until(ident(headers).seek(COUNT_AT).u8(), headers);
        }

        @Override
        public Mapping read(List<byte[]> headers, @Nullable Fisbone bone) {
            ByteReader ident = ident(headers);
            Rational rate = Rational.of(ident.seek(RATE_AT).u32le(), ident.u32le());
            return new KateMapping(new Timing(rate, ident.seek(SHIFT_AT).u8(), 0, 0));
        }
    };

    private KateMapping(Timing timing) {
        super("application/x-kate", Kind.TEXT, timing);
    }

    @Override
    public FrameReader frameReader() {
        return (packet, granule) -> new Frame(0, 0, true, packet);
    }

    @Override
    public byte[] closingPacket() {
        return new byte[] {END_OF_STREAM};
    }

    private static ByteReader ident(List<byte[]> headers) {
        return new ByteReader(headers.get(0), "the Kate header");
    }
}
