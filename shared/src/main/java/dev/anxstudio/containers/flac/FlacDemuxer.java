package dev.anxstudio.containers.flac;

import dev.anxstudio.containers.id3.Id3;
import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.ReadThrough;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Flac;
import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads native FLAC files. */
final class FlacDemuxer implements Demuxer {
    private static final int BLOCK_HEADER_SIZE = 4;
    private static final int PICTURE = 6;

    private final ByteSource source;
    private final Problems problems;
    private final Flac stream;
    private final Track track;
    private final long start;
    private final FlacFrameHeader first;
    private @Nullable Rational duration;

    /** Reads the metadata; {@code problems} also receives what later reads find. */
    FlacDemuxer(ByteSource source, Problems problems) {
        this.source = source;
        this.problems = problems;
        long position = Id3.skip(source, 0) + Flac.MAGIC.length();
        byte[] streamInfo = source.read(position + BLOCK_HEADER_SIZE, Flac.STREAMINFO_SIZE);
        stream = Flac.parse(streamInfo);
        track = new Track(Codec.FLAC, stream.sampleRate(), List.of(streamInfo), stream.format(), "", null);
        int type = 0;
        while ((type & Flac.LAST_BLOCK) == 0) {
            ByteReader block = new ByteReader(source.read(position, BLOCK_HEADER_SIZE), "a metadata block");
            type = block.u8();
            if ((type & ~Flac.LAST_BLOCK) == PICTURE) {
                Omissions.leaveOut(Location.atByte(position), "the cover picture", problems);
            }
            position += BLOCK_HEADER_SIZE + block.u24be();
        }
        start = position;
        FlacFrameHeader header = FlacFrameHeader.parse(source.readUpTo(start, FlacFrameHeader.MAX_SIZE));
        if (header == null) {
            throw InputException.malformed(Location.atByte(start), "no FLAC frame follows the metadata");
        }
        first = header;
    }

    @Override
    public List<Track> tracks() {
        return List.of(track);
    }

    /** The stated length is trusted only if the last frame confirms it. */
    @Override
    public Rational duration() {
        if (duration == null) {
            long end = -1;
            PacketReader tail =
                    readerAt(source.length() - 2L * FlacFrameReader.maxFrameSize(stream, first), new Problems());
            for (Packet packet = tail.next(); packet != null; packet = tail.next()) {
                end = packet.presentationTime() + packet.duration();
            }
            duration = end == stream.totalSamples() ? track.seconds(end) : ReadThrough.duration(this);
        }
        return duration;
    }

    @Override
    public Map<String, String> tags() {
        return FlacMetadata.tags(source, problems);
    }

    @Override
    public List<Chapter> chapters() {
        return FlacMetadata.chapters(source, track.timescale(), problems);
    }

    /** Frames are numbered, so a time is found by bisection. */
    @Override
    public PacketReader packets(Rational seconds) {
        long low = start;
        long high = seconds.signum() > 0 ? source.length() : start;
        while (high - low > FlacFrameReader.maxFrameSize(stream, first)) {
            long middle = (low + high) / 2;
            Packet probe = readerAt(middle, new Problems()).next();
            if (probe != null && !track.seconds(probe.presentationTime()).isAfter(seconds)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return readerAt(low, problems);
    }

    private PacketReader readerAt(long position, Problems listener) {
        return new FlacFrameReader(source, stream, first, Math.max(start, position), listener);
    }
}
