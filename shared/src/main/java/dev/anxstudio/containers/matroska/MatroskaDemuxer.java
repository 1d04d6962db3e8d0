package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.ReadThrough;
import dev.anxstudio.media.TextTrack;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.IdrKeyframes;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads Matroska and WebM files, also as browsers record them: with no sizes, no cues and no duration. */
final class MatroskaDemuxer implements Demuxer {
    private final SegmentLayout segment;
    private final Problems problems;

    private final List<MatroskaTrack> carried = new ArrayList<>();
    private final List<Track> tracks = new ArrayList<>();
    private final List<Chapter> chapters;
    private final IdrKeyframes keyframes;
    private @Nullable Rational duration;

    /** Reads the segment's headers; {@code problems} also receives what later reads find. */
    MatroskaDemuxer(ByteSource source, Problems problems) {

        this.problems = problems;
        segment = new SegmentLayout(source);
        EbmlElement list = segment.part(EbmlId.TRACKS);
        if (list == null) {
            throw InputException.malformed(
                    Location.atByte(segment.firstCluster()), "the file lists no tracks; it is damaged or truncated");
        }
        List<EbmlElement> entries = list.children(EbmlId.TRACK_ENTRY);
        Omissions.limitTracks(entries.size(), list.location());
        Omissions omissions = new Omissions(problems);
        for (EbmlElement entry : entries) {
            MatroskaTrack track = new TrackEntry(entry, segment, omissions, problems).read();
            if (track != null) {
                carried.add(track);
                tracks.add(track.track());
            }
        }
        omissions.settle(tracks);
        EbmlElement attachments = segment.part(EbmlId.ATTACHMENTS);
        if (attachments != null) {
            Omissions.leaveOut(attachments.location(), "an attached cover picture or other file", problems);
        }
        if (segment.isTruncated()) {
            Omissions.truncated(source, problems);
        }
        EbmlElement editions = segment.part(EbmlId.CHAPTERS);
        chapters = editions == null ? List.of() : MatroskaChapters.read(editions, problems);
        ClusterIndex index = new ClusterIndex(segment, carried, problems);
        keyframes = new IdrKeyframes(
                tracks, from -> new BlockPackets(segment, carried, index.clusterFor(from.toDouble()), problems));
        duration = segment.statedDuration();
    }

    @Override
    public List<Track> tracks() {
        return List.copyOf(tracks);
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
        return MatroskaTags.read(segment, problems);
    }

    @Override
    public List<TextTrack> textTracks() {
        return SubtitleReader.read(segment, this::duration, problems);
    }

    /** A reading that starts midway takes the sound's time from a block, so it can be off by a timestamp's unit. */
    @Override
    public PacketReader packets(Rational seconds) {
        return keyframes.packets(seconds);
    }
}
