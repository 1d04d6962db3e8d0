package dev.anxstudio.containers.mpegaudio;

import dev.anxstudio.containers.id3.Id3;
import dev.anxstudio.containers.id3.Id3Tags;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.ReadThrough;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Mp3Header;
import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads MP3 files of constant or variable bit rate, without the gaps that their encoders add at both ends. */
final class Mp3Demuxer implements Demuxer {
    private final ByteSource source;
    private final Problems problems;
    private final byte[] model;
    private final long start;
    private final int skip;
    private final Track track;
    private final List<Chapter> chapters;
    private @Nullable Rational duration;

    /** Reads the tags and the first frame; {@code problems} also receives what later reads find. */
    Mp3Demuxer(ByteSource source, Problems problems) {
        this.source = source;
        this.problems = problems;
        long first = FrameSyntax.MP3.firstFrame(source);
        model = first < 0 ? new byte[0] : source.read(first, FrameSyntax.HEADER_SIZE);
        Mp3Header header = Mp3Header.parse(model);
        if (header == null) {
            throw InputException.malformed(Location.atByte(Id3.skip(source, 0)), "there are no MP3 frames");
        }
        if (header.layer() != 3) {
            throw Omissions.refusal("MP" + header.layer() + " audio", false, problems);
        }
        chapters = Id3.read(source, problems);
        XingFrame xing = XingFrame.parse(header, source.readUpTo(first, header.frameSize()));
        start = xing == null ? first : first + header.frameSize();
        skip = xing == null ? 0 : xing.skip();
        Long end = null;
        if (xing != null && describesWholeFile(xing, first)) {
            long samples = Math.max(0, xing.frames() * Mp3Header.samplesAt(header.sampleRate()) - skip - xing.trim());
            duration = Rational.of(samples, header.sampleRate());
            end = xing.trim() > 0 ? Long.valueOf(samples) : null;
        }
        track = new Track(Codec.MP3, header.sampleRate(), List.of(), header.format(), "", end);
    }

    /** A file that was truncated, or joined to another, still has the counts of the original. */
    private boolean describesWholeFile(XingFrame xing, long first) {
        long end = first + xing.bytes();
        // Some encoders count the ID3 tag among the bytes.
        if (xing.bytes() > source.length()) {
            Omissions.truncated(source, problems);
            return false;
        }
        return xing.frames() > 0
                && xing.bytes() > 0
                && end <= source.length()
                && FrameSyntax.MP3.find(source, end, source.length(), FrameSyntax.MP3.streamBits(model)) < 0;
    }

    @Override
    public List<Track> tracks() {
        return List.of(track);
    }

    @Override
    public Rational duration() {
        if (duration == null) {
            duration = ReadThrough.duration(this);
        }
        return duration;
    }

    @Override
    public List<Chapter> chapters() {
        return chapters;
    }

    @Override
    public Map<String, String> tags() {
        return Id3Tags.read(source, problems);
    }

    @Override
    public PacketReader packets(Rational seconds) {
        FrameScanner scanner = new FrameScanner(source, FrameSyntax.MP3, model, start, problems);
        return new FramePackets(scanner, track, -skip, seconds, frame -> frame);
    }
}
