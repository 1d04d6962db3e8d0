package dev.anxstudio.ogg.mapping;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Flac;
import dev.anxstudio.ogg.mapping.Mappings.MoreHeaders;
import dev.anxstudio.ogg.skeleton.Fisbone;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * FLAC. A granule position counts samples. Each header packet is a metadata block; STREAMINFO shares the first packet
 * with the magic, or in the mapping before FLAC 1.1.1 follows it.
 */
final class FlacMapping extends Mapping {
    private static final String MAGIC = "\177FLAC";
    private static final int COUNT_AT = 7;
    private static final int FIRST_BLOCK_AT = 13;
    private static final int BLOCK_HEADER_SIZE = 4;
    private static final int LAST_BLOCK = 0x80;
    private static final int VORBIS_COMMENT = 4;

    static final Mappings.Family FAMILY = new Mappings.Family() {
        @Override
        public boolean recognises(byte[] firstPacket) {
            return ByteReader.matches(firstPacket, 0, MAGIC) || ByteReader.matches(firstPacket, 0, Flac.MAGIC);
        }

        @Override
        public MoreHeaders moreHeaders(List<byte[]> headers) {
            boolean current = ByteReader.matches(headers.get(0), 0, MAGIC);
            int count = current ? reader(headers.get(0)).seek(COUNT_AT).u16be() : 0;
            if (count > 0) {
                return MoreHeaders.until(1L + count, headers);
            }
            if (headers.size() == 1 && headers.get(0).length == Flac.MAGIC.length()) {
                return MoreHeaders.YES;
            }
            ByteReader block = headers.size() == 1 ? streamInfo(headers) : reader(headers.get(headers.size() - 1));
            return (block.u8() & LAST_BLOCK) == 0 ? MoreHeaders.YES : MoreHeaders.NO;
        }

        @Override
        public Mapping read(List<byte[]> headers, @Nullable Fisbone bone) {
            byte[] streamInfo = streamInfo(headers).skip(BLOCK_HEADER_SIZE).bytes(Flac.STREAMINFO_SIZE);
            return new FlacMapping(streamInfo, Flac.parse(streamInfo));
        }

        @Override
        public List<byte[]> headersFor(Track track, long firstTime) {
            if (track.codec() != Codec.FLAC || track.config().isEmpty()) {
                return List.of();
            }
            ByteWriter first =
                    new ByteWriter().magic(MAGIC).u8(1).u8(0).u16be(1).magic(Flac.MAGIC);
            first.u8(0).u24be(Flac.STREAMINFO_SIZE).bytes(track.config().get(0));
            byte[] comments = emptyComments();
            ByteWriter second = new ByteWriter().u8(LAST_BLOCK | VORBIS_COMMENT).u24be(comments.length);
            return List.of(first.toBytes(), second.bytes(comments).toBytes());
        }
    };

    private final byte[] streamInfo;
    private final Flac flac;

    private FlacMapping(byte[] streamInfo, Flac flac) {
        super(Codec.FLAC.contentType(), Kind.AUDIO, Timing.samples(flac.sampleRate()));
        this.streamInfo = streamInfo;
        this.flac = flac;
    }

    @Override
    public FrameReader frameReader() {
        return counting(Flac::samples);
    }

    @Override
    public Track track() {
        Track.Audio audio = new Track.Audio(flac.sampleRate(), flac.channels(), flac.bitsPerSample(), 0);
        return trackOf(Codec.FLAC, List.of(streamInfo), audio);
    }

    /** A reader at the header of the STREAMINFO block. */
    private static ByteReader streamInfo(List<byte[]> headers) {
        byte[] first = headers.get(0);
        if (first.length == Flac.MAGIC.length() && headers.size() > 1) {
            return reader(headers.get(1));
        }
        return reader(first).seek(ByteReader.matches(first, 0, MAGIC) ? FIRST_BLOCK_AT : Flac.MAGIC.length());
    }

    private static ByteReader reader(byte[] packet) {
        return new ByteReader(packet, "a FLAC header");
    }
}
