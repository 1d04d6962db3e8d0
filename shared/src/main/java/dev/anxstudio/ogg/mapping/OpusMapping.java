package dev.anxstudio.ogg.mapping;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Opus;
import dev.anxstudio.ogg.mapping.Mappings.MoreHeaders;
import dev.anxstudio.ogg.skeleton.Fisbone;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opus (RFC 7845). A granule position counts samples at 48 kHz, the pre-skip included. */
final class OpusMapping extends Mapping {
    private static final int MAX_PRE_SKIP = 0xFFFF;

    /** 80 ms in packets of the usual 20 ms. */
    private static final int PREROLL_PACKETS = 4;

    static final Mappings.Family FAMILY = new Mappings.Family() {
        @Override
        public boolean recognises(byte[] firstPacket) {
            return ByteReader.matches(firstPacket, 0, Opus.MAGIC);
        }

        @Override
        public MoreHeaders moreHeaders(List<byte[]> headers) {
            return MoreHeaders.until(2, headers);
        }

        @Override
        public Mapping read(List<byte[]> headers, @Nullable Fisbone bone) {
            return new OpusMapping(headers.get(0), Opus.parse(headers.get(0)));
        }

        /** A pre-skip of just that length hides the preroll of a cut from every player. */
        @Override
        public List<byte[]> headersFor(Track track, long firstTime) {
            if (track.codec() != Codec.OPUS || track.config().isEmpty()) {
                return List.of();
            }
            int least = Math.min(Opus.parse(track.config().get(0)).preSkip(), Opus.PREROLL_SAMPLES);
            boolean fits = -firstTime >= least && -firstTime <= MAX_PRE_SKIP;
            Track described = fits ? Opus.withPreSkip(track, -firstTime) : track;
            byte[] head = described.config().get(0);
            return List.of(
                    head,
                    new ByteWriter().magic("OpusTags").bytes(emptyComments()).toBytes());
        }
    };

    private final byte[] head;
    private final Opus opus;

    private OpusMapping(byte[] head, Opus opus) {
        super(
                Codec.OPUS.contentType(),
                Kind.AUDIO,
                new Timing(Rational.of(Opus.SAMPLE_RATE), 0, PREROLL_PACKETS, Opus.PREROLL_SAMPLES));
        this.head = head;
        this.opus = opus;
    }

    @Override
    public long end(long granule, Frame last) {
        return granule - opus.preSkip();
    }

    @Override
    public long granuleAt(long units) {
        return super.granuleAt(units + opus.preSkip());
    }

    @Override
    public long allowance(long firstDuration) {
        return opus.preSkip();
    }

    @Override
    public FrameReader frameReader() {
        return counting(Opus::samples);
    }

    @Override
    public Track track() {
        return trackOf(Codec.OPUS, List.of(head), new Track.Audio(Opus.SAMPLE_RATE, opus.channels(), 0, 0));
    }
}
