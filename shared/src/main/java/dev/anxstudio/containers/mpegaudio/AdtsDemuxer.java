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
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.ReadThrough;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.advice.FfmpegCommand;
import dev.anxstudio.media.codec.Aac;
import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads AAC from an ADTS stream, as in an {@code .aac} file. */
final class AdtsDemuxer implements Demuxer {
    private final ByteSource source;
    private final Problems problems;
    private final long start;
    private final byte[] model;
    private final Track track;
    private final List<Chapter> chapters;
    private @Nullable Rational duration;

    /** Reads the tags and the first frame; {@code problems} also receives what later reads find. */
    AdtsDemuxer(ByteSource source, Problems problems) {
        this.source = source;
        this.problems = problems;
        start = FrameSyntax.ADTS.firstFrame(source);
        model = start < 0 ? new byte[0] : source.read(start, FrameSyntax.HEADER_SIZE);
        AdtsHeader header = requireSimple(AdtsHeader.parse(model));
        if (header.channelConfiguration() == 0) {
            throw Omissions.refusal(
                    "ADTS with a layout of channels of its own", FfmpegCommand.toSound(problems.file(), "copy", "m4a"));
        }
        byte[] config = Aac.config(header.objectType(), header.rateIndex(), header.channelConfiguration());
        Track.Audio audio = Aac.parse(config).format(0);
        track = new Track(Codec.AAC, audio.sampleRate(), List.of(config), audio, "", null);
        chapters = Id3.read(source, problems);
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
        FrameScanner scanner = new FrameScanner(source, FrameSyntax.ADTS, model, start, problems);
        return new FramePackets(scanner, track, 0, seconds, frame -> {
            int headerSize = requireSimple(AdtsHeader.parse(frame.prefix(AdtsHeader.SIZE)))
                    .size();
            return new Payload(source, frame.position() + headerSize, frame.size() - headerSize);
        });
    }

    /** Only a decoder can tell where the raw frames that share a header end. */
    private AdtsHeader requireSimple(@Nullable AdtsHeader header) {
        if (header == null) {
            throw InputException.malformed(Location.atByte(Id3.skip(source, 0)), "there are no ADTS frames");
        }
        if (header.blocks() > 1) {
            throw Omissions.refusal("ADTS with several AAC frames to a header", false, problems);
        }
        return header;
    }
}
