package dev.anxstudio.ogg.mapping;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Track;
import dev.anxstudio.ogg.mapping.Mappings.MoreHeaders;
import dev.anxstudio.ogg.skeleton.Fisbone;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Speex. A granule position counts samples, and every packet holds the same number. */
final class SpeexMapping extends Mapping {
    private static final int RATE_AT = 36;
    private static final int CHANNELS_AT = 48;
    private static final int FRAME_SIZE_AT = 56;
    private static final int FRAMES_PER_PACKET_AT = 64;
    private static final int EXTRA_HEADERS_AT = 68;
    private static final int PREROLL = 3;

    static final Mappings.Family FAMILY = new Mappings.Family() {
        @Override
        public boolean recognises(byte[] firstPacket) {
            return ByteReader.matches(firstPacket, 0, "Speex   ");
        }

        @Override
        public MoreHeaders moreHeaders(List<byte[]> headers) {
            return MoreHeaders.until(2L + Math.max(0, field(headers, EXTRA_HEADERS_AT)), headers);
        }

        @Override
        public Mapping read(List<byte[]> headers, @Nullable Fisbone bone) {
            int packetSamples = field(headers, FRAME_SIZE_AT) * Math.max(1, field(headers, FRAMES_PER_PACKET_AT));
            return new SpeexMapping(headers, field(headers, RATE_AT), Math.max(0, packetSamples));
        }

        @Override
        public List<byte[]> headersFor(Track track, long firstTime) {
            return track.codec() == Codec.SPEEX ? track.config() : List.of();
        }
    };

    private final List<byte[]> headers;
    private final Track.Audio audio;
    private final int packetSamples;

    private SpeexMapping(List<byte[]> headers, int rate, int packetSamples) {
        super(
                Codec.SPEEX.contentType(),
                Kind.AUDIO,
                new Timing(Rational.of(rate), 0, PREROLL, (long) PREROLL * packetSamples));
        this.headers = headers;
        this.audio = new Track.Audio(rate, field(headers, CHANNELS_AT), 0, 0);
        this.packetSamples = packetSamples;
    }

    /** Encoders take their look-ahead off the first granule position. */
    @Override
    public long allowance(long firstDuration) {
        return firstDuration;
    }

    @Override
    public FrameReader frameReader() {
        return (packet, granule) -> new Frame(packet.size() == 0 ? 0 : packetSamples, 0, true, packet);
    }

    @Override
    public Track track() {
        return trackOf(Codec.SPEEX, headers, audio);
    }

    private static int field(List<byte[]> headers, int offset) {
        return new ByteReader(headers.get(0), "the Speex header").seek(offset).i32le();
    }
}
