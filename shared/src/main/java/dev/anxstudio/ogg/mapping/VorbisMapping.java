package dev.anxstudio.ogg.mapping;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Vorbis;
import dev.anxstudio.ogg.mapping.Mappings.MoreHeaders;
import dev.anxstudio.ogg.skeleton.Fisbone;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Vorbis. A granule position counts samples. */
final class VorbisMapping extends Mapping {
    private static final int PREROLL = 2;

    static final Mappings.Family FAMILY = new Mappings.Family() {
        @Override
        public boolean recognises(byte[] firstPacket) {
            return ByteReader.matches(firstPacket, 0, Vorbis.MAGIC);
        }

        @Override
        public MoreHeaders moreHeaders(List<byte[]> headers) {
            return MoreHeaders.until(3, headers);
        }

        @Override
        public Mapping read(List<byte[]> headers, @Nullable Fisbone bone) {
            return new VorbisMapping(headers, new Vorbis(headers));
        }

        @Override
        public List<byte[]> headersFor(Track track, long firstTime) {
            return track.codec() == Codec.VORBIS ? track.config() : List.of();
        }
    };

    private final List<byte[]> headers;
    private final Vorbis vorbis;

    private VorbisMapping(List<byte[]> headers, Vorbis vorbis) {
        super(
                Codec.VORBIS.contentType(),
                Kind.AUDIO,
                new Timing(Rational.of(vorbis.sampleRate()), 0, PREROLL, (PREROLL + 1L) * vorbis.longestPacket()));
        this.headers = headers;
        this.vorbis = vorbis;
    }

    /** The first packet yields no sound, so it ends at granule 0. */
    @Override
    public long allowance(long firstDuration) {
        return firstDuration;
    }

    @Override
    public FrameReader frameReader() {
        return counting(vorbis.counter());
    }

    @Override
    public Track track() {
        return trackOf(Codec.VORBIS, headers, new Track.Audio(vorbis.sampleRate(), vorbis.channels(), 0, 0));
    }
}
