package dev.anxstudio.ogg.mapping;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Track;
import dev.anxstudio.ogg.mapping.Mappings.MoreHeaders;
import dev.anxstudio.ogg.skeleton.Fisbone;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Theora. A granule position is the last keyframe's number, shifted, plus the frames since. */
final class TheoraMapping extends Mapping {
    private static final int FIRST_COUNTING_VERSION = 0x030201;

    static final Mappings.Family FAMILY = new Mappings.Family() {
        @Override
        public boolean recognises(byte[] firstPacket) {
            return ByteReader.matches(firstPacket, 0, "\200theora");
        }

        @Override
        public MoreHeaders moreHeaders(List<byte[]> headers) {
            return MoreHeaders.until(3, headers);
        }

        @Override
        public Mapping read(List<byte[]> headers, @Nullable Fisbone bone) {
            ByteReader ident = new ByteReader(headers.get(0), "the Theora header");
            int version = ident.seek(7).u24be();
            int width = ident.seek(14).u24be();
            int height = ident.u24be();
            Rational rate = Rational.of(ident.seek(22).u32be(), ident.u32be());
            Track.Video video = new Track.Video(width, height, 0, aspect(ident.u24be(), ident.u24be()), rate);
            int shift = ident.seek(40).u16be() >> 5 & 31;
            return new TheoraMapping(headers, video, new Timing(rate, shift, 0, 0), version);
        }

        @Override
        public List<byte[]> headersFor(Track track, long firstTime) {
            return track.codec() == Codec.THEORA ? track.config() : List.of();
        }
    };

    private final List<byte[]> headers;
    private final Track.Video video;

    /** Before version 3.2.1 frames are numbered from 0, so the number is one less than the frames done. */
    private final int firstFrameNumber;

    private TheoraMapping(List<byte[]> headers, Track.Video video, Timing timing, int version) {
        super(Codec.THEORA.contentType(), Kind.VIDEO, timing);
        this.headers = headers;
        this.video = video;
        this.firstFrameNumber = version >= FIRST_COUNTING_VERSION ? 1 : 0;
    }

    @Override
    public long end(long granule, Frame last) {
        return units(granule) + 1 - firstFrameNumber;
    }

    @Override
    public long granuleAt(long units) {
        return super.granuleAt(units - 1 + firstFrameNumber);
    }

    @Override
    public FrameReader frameReader() {
        return (packet, granule) -> new Frame(1, 0, packet.size() > 0 && (packet.prefix(1)[0] & 0xC0) == 0, packet);
    }

    @Override
    public GranuleWriter granuleWriter() {
        return new GranuleWriter() {
            private long key;

            @Override
            public long granule(long start, Frame frame) {
                long number = start + firstFrameNumber;
                if (frame.keyframe() || number - key >= 1L << timing().shift()) {
                    key = number;
                }
                return key << timing().shift() | (number - key);
            }
        };
    }

    @Override
    public Track track() {
        return trackOf(Codec.THEORA, headers, video);
    }
}
