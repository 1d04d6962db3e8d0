package dev.anxstudio.ogg.mapping;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Track;
import dev.anxstudio.ogg.mapping.Mappings.MoreHeaders;
import dev.anxstudio.ogg.skeleton.Fisbone;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * VP8. A granule position has the frames done in its high half, then two bits that count invisible frames, then the
 * distance to the keyframe. Video with a variable frame rate counts milliseconds as its frames, as ffmpeg's does.
 */
final class Vp8Mapping extends Mapping {
    private static final String MAGIC = "OVP80";
    private static final Rational MILLISECONDS = Rational.of(1000);
    private static final long VISIBLE = 3L << 30;
    private static final int MAX_DISTANCE = (1 << 27) - 1;

    static final Mappings.Family FAMILY = new Mappings.Family() {
        @Override
        public boolean recognises(byte[] firstPacket) {
            return ByteReader.matches(firstPacket, 0, MAGIC);
        }

        @Override
        public MoreHeaders moreHeaders(List<byte[]> headers) {
            return headers.size() < 2 ? MoreHeaders.IF_MAGIC_REPEATS : MoreHeaders.NO;
        }

        @Override
        public Mapping read(List<byte[]> headers, @Nullable Fisbone bone) {
            ByteReader ident = new ByteReader(headers.get(0), "the VP8 header").seek(8);
            int width = ident.u16be();
            int height = ident.u16be();
            Rational aspect = aspect(ident.u24be(), ident.u24be());
            Rational rate = Rational.of(ident.u32be(), ident.u32be());
            return new Vp8Mapping(
                    new Track.Video(width, height, 0, aspect, rate.equals(MILLISECONDS) ? null : rate), rate);
        }

        @Override
        public List<byte[]> headersFor(Track track, long firstTime) {
            if (track.codec() != Codec.VP8 || !(track.format() instanceof Track.Video video)) {
                return List.of();
            }
            Rational rate = video.frameRate() == null ? MILLISECONDS : video.frameRate();
            ByteWriter ident = new ByteWriter().magic(MAGIC).u8(1).u8(1).u8(0);
            ident.u16be(video.width()).u16be(video.height());
            ident.u24be((int) video.pixelAspect().numerator())
                    .u24be((int) video.pixelAspect().denominator());
            ident.i32be((int) rate.numerator()).i32be((int) rate.denominator());
            ByteWriter comments = new ByteWriter().magic(MAGIC).u8(2).u8(' ').bytes(emptyComments());
            return List.of(ident.toBytes(), comments.toBytes());
        }
    };

    private final Track.Video video;

    private Vp8Mapping(Track.Video video, Rational rate) {
        super(Codec.VP8.contentType(), Kind.VIDEO, new Timing(rate, 32, 0, 0));
        this.video = video;
    }

    @Override
    public long units(long granule) {
        return keyUnits(granule);
    }

    /** An invisible frame already has the count of the visible one that follows it. */
    @Override
    public long end(long granule, Frame last) {
        return units(granule) - (last.duration() == 0 && (granule & VISIBLE) != VISIBLE ? 1 : 0);
    }

    @Override
    public long granuleAt(long units) {
        return units <= 0 ? 0 : super.granuleAt(units) | VISIBLE;
    }

    /** ffmpeg places a long first frame correctly only if the stream's start granule is not 0. */
    @Override
    public long allowance(long firstDuration) {
        return firstDuration > 1 ? -1 : 0;
    }

    @Override
    public boolean stretchesFrames() {
        return true;
    }

    @Override
    public FrameReader frameReader() {
        return (packet, granule) -> {
            int tag = packet.size() == 0 ? 0x11 : packet.prefix(1)[0];
            return new Frame(tag >> 4 & 1, 0, (tag & 1) == 0, packet);
        };
    }

    @Override
    public GranuleWriter granuleWriter() {
        return new GranuleWriter() {
            private int distance;

            @Override
            public long granule(long start, Frame frame) {
                distance = frame.keyframe() ? 0 : Math.min(distance + 1, MAX_DISTANCE);
                return granuleAt(start + frame.duration()) | (long) distance << 3;
            }
        };
    }

    @Override
    public Track track() {
        return trackOf(Codec.VP8, List.of(), video);
    }
}
