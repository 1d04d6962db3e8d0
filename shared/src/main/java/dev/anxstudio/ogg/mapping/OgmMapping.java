package dev.anxstudio.ogg.mapping;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;
import dev.anxstudio.ogg.mapping.Mappings.MoreHeaders;
import dev.anxstudio.ogg.skeleton.Fisbone;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * OGM, for the codecs that have no Ogg mapping of their own. A granule position is the decode time at which the page's
 * last packet <i>starts</i>. Each packet begins with a byte of flags and its duration.
 */
final class OgmMapping extends Mapping {
    private static final int KEYFRAME = 8;
    private static final int MAX_PREFIX_SIZE = 8;

    /** Enough for AAC's overlap and for MP3's bit reservoir at the lowest rates, in packets of up to 2048 samples. */
    private static final int AAC_PREROLL = 2;

    private static final int MP3_PREROLL = 10;

    static final Mappings.Family FAMILY = new Mappings.Family() {
        @Override
        public boolean recognises(byte[] firstPacket) {
            return ByteReader.matches(firstPacket, 0, "\1video\0")
                    || ByteReader.matches(firstPacket, 0, "\1audio\0")
                    || ByteReader.matches(firstPacket, 0, "\1text\0");
        }

        @Override
        public MoreHeaders moreHeaders(List<byte[]> headers) {
            return MoreHeaders.until(2, headers);
        }

        @Override
        public Mapping read(List<byte[]> headers, @Nullable Fisbone bone) {
            OgmHeader header = OgmHeader.parse(headers.get(0));
            Codec codec = header.codec();
            int preroll = codec == Codec.AAC ? AAC_PREROLL : codec == Codec.MP3 ? MP3_PREROLL : 0;
            Rational rate = bone != null && bone.granuleRate().signum() > 0 ? bone.granuleRate() : header.rate();
            Timing timing = new Timing(rate, 0, preroll, preroll * (codec == Codec.AAC ? 2048L : 1152L));
            return new OgmMapping(header, timing, bone == null ? null : TrackFields.codecConfig(bone.fields()));
        }

        @Override
        public List<byte[]> headersFor(Track track, long firstTime) {
            if (!OgmHeader.carries(track.codec())) {
                return List.of();
            }
            ByteWriter comments =
                    new ByteWriter().magic("\3vorbis").bytes(emptyComments()).u8(1);
            return List.of(OgmHeader.of(track).toPacket(), comments.toBytes());
        }
    };

    private final OgmHeader header;
    private final byte @Nullable [] videoConfig;
    private final @Nullable AnnexB annexB;

    private OgmMapping(OgmHeader header, Timing timing, byte @Nullable [] videoConfig) {
        super(contentTypeOf(header), kindOf(header), timing);
        this.header = header;
        this.videoConfig = videoConfig;
        Codec codec = header.codec();
        boolean hasNalUnits = codec == Codec.H264 || codec == Codec.HEVC;
        this.annexB = hasNalUnits && videoConfig != null ? new AnnexB(codec == Codec.HEVC, videoConfig) : null;
    }

    @Override
    public long end(long granule, Frame last) {
        return granule + last.duration();
    }

    @Override
    public FrameReader frameReader() {
        return (packet, granule) -> {
            byte[] prefix = packet.prefix(MAX_PREFIX_SIZE);
            int flags = prefix.length == 0 ? 0 : prefix[0];
            int durationSize = (flags >> 6 & 3) | (flags & 2) << 1;
            if (prefix.length <= durationSize) {
                return new Frame(0, 0, false, packet.slice(0, 0));
            }
            long duration = durationSize == 0 ? header.defaultDuration() : 0;
            for (int i = durationSize; i > 0; i--) {
                duration = duration << 8 | (prefix[i] & 0xFF);
            }
            boolean keyframe = kind() != Kind.VIDEO || (flags & KEYFRAME) != 0;
            Frame frame = new Frame(duration, 0, keyframe, packet.from(1 + durationSize));
            return annexB == null ? frame : annexB.restore(frame);
        };
    }

    @Override
    public GranuleWriter granuleWriter() {
        return (start, frame) -> start;
    }

    @Override
    public Payload wrap(Frame frame) {
        int durationSize = Math.max(1, (71 - Long.numberOfLeadingZeros(frame.duration())) / 8);
        byte[] prefix = new byte[1 + durationSize];
        prefix[0] = (byte) ((durationSize & 3) << 6 | (durationSize & 4) >> 1 | (frame.keyframe() ? KEYFRAME : 0));
        for (int i = 0; i < durationSize; i++) {
            prefix[1 + i] = (byte) (frame.duration() >> (8 * i));
        }
        return Payload.join(Payload.of(prefix), annexB == null ? frame.payload() : annexB.convert(frame));
    }

    @Override
    public @Nullable Track track() {
        Codec codec = header.codec();
        if (codec == null || (codec.isVideo() && videoConfig == null)) {
            return null;
        }
        if (codec.isVideo() && videoConfig != null) {
            Track.Video video = new Track.Video(header.first(), header.second(), 0, Rational.of(1), null);
            return trackOf(codec, List.of(annexB == null ? videoConfig : annexB.config()), video);
        }
        Track.Audio audio = new Track.Audio((int) timing().rate().round(), header.first(), 0, 0);
        return trackOf(codec, codec == Codec.AAC ? List.of(header.codecData()) : List.of(), audio);
    }

    private static String contentTypeOf(OgmHeader header) {
        Codec codec = header.codec();
        return codec == null ? header.type() + "/x-ogm" : codec.contentType();
    }

    private static Kind kindOf(OgmHeader header) {
        return switch (header.type()) {
            case "video" -> Kind.VIDEO;
            case "audio" -> Kind.AUDIO;
            default -> Kind.TEXT;
        };
    }
}
