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

/** OggPCM. A granule position counts samples, and the header's fields are big-endian. */
final class PcmMapping extends Mapping {
    private static final String MAGIC = "PCM     ";
    private static final int FORMAT_AT = 12;
    private static final int EXTRA_HEADERS_AT = 24;

    /** The formats that other containers can take. The rest (big-endian, A-law, µ-law) are only carried. */
    /** An array, because a list would link the record's equals and hashCode into every script. */
    private static final SampleFormat[] FORMATS = {
        new SampleFormat(0x01, Codec.PCM, 8),
        new SampleFormat(0x02, Codec.PCM, 16),
        new SampleFormat(0x04, Codec.PCM, 24),
        new SampleFormat(0x06, Codec.PCM, 32),
        new SampleFormat(0x20, Codec.PCM_FLOAT, 32),
        new SampleFormat(0x22, Codec.PCM_FLOAT, 64)
    };

    static final Mappings.Family FAMILY = new Mappings.Family() {
        @Override
        public boolean recognises(byte[] firstPacket) {
            return ByteReader.matches(firstPacket, 0, MAGIC);
        }

        @Override
        public MoreHeaders moreHeaders(List<byte[]> headers) {
            return MoreHeaders.until(2 + ident(headers).seek(EXTRA_HEADERS_AT).u32be(), headers);
        }

        @Override
        public Mapping read(List<byte[]> headers, @Nullable Fisbone bone) {
            ByteReader ident = ident(headers).seek(FORMAT_AT);
            int id = ident.i32be();
            int rate = ident.i32be();
            int channels = ident.skip(1).u8();
            for (SampleFormat format : FORMATS) {
                if (format.id == id && channels > 0) {
                    return new PcmMapping(format.codec, new Track.Audio(rate, channels, format.bits, 0));
                }
            }
            return new OpaqueMapping(Codec.PCM.contentType(), Rational.of(rate), 0, 0);
        }

        @Override
        public List<byte[]> headersFor(Track track, long firstTime) {
            for (SampleFormat format : FORMATS) {
                if (format.codec == track.codec()
                        && track.format() instanceof Track.Audio audio
                        && audio.bitsPerSample() == format.bits) {
                    ByteWriter ident = new ByteWriter().magic(MAGIC).u16be(0).u16be(0);
                    ident.i32be(format.id)
                            .i32be(audio.sampleRate())
                            .u8(format.bits)
                            .u8(audio.channels());
                    // Up to 65,536 sample frames a packet, and no extra headers.
                    return List.of(ident.u16be(0).i32be(0).toBytes(), emptyComments());
                }
            }
            return List.of();
        }
    };

    private final Codec codec;
    private final Track.Audio audio;

    private record SampleFormat(int id, Codec codec, int bits) {}

    private PcmMapping(Codec codec, Track.Audio audio) {
        super(codec.contentType(), Kind.AUDIO, Timing.samples(audio.sampleRate()));
        this.codec = codec;
        this.audio = audio;
    }

    @Override
    public FrameReader frameReader() {
        int frameSize = audio.channels() * audio.bitsPerSample() / 8;
        return (packet, granule) -> new Frame(packet.size() / frameSize, 0, true, packet);
    }

    @Override
    public Track track() {
        return trackOf(codec, List.of(), audio);
    }

    private static ByteReader ident(List<byte[]> headers) {
        return new ByteReader(headers.get(0), "the OggPCM header");
    }
}
