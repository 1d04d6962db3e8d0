package dev.anxstudio.annodex;

import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.TextTrack;
import dev.anxstudio.media.Track;
import dev.anxstudio.ogg.mux.LinkCut;
import dev.anxstudio.ogg.mux.PageSource;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A whole file in any container but Ogg. */
final class DemuxedContent implements PartContent {
    private final Demuxer media;

    DemuxedContent(Demuxer media) {
        this.media = media;
    }

    @Override
    public Interval extent() {
        return new Interval(Rational.ZERO, media.duration());
    }

    @Override
    public Demuxer media() {
        return media;
    }

    @Override
    public List<Part.StreamInfo> streams() {
        List<Part.StreamInfo> streams = new ArrayList<>();
        for (Track track : media.tracks()) {
            streams.add(new Part.StreamInfo(track.codec().contentType(), track));
        }
        return streams;
    }

    @Override
    public List<AnnotationExtractor> annotations(Problems problems) {
        return List.of();
    }

    @Override
    public Map<String, String> tags() {
        return media.tags();
    }

    @Override
    public List<Chapter> chapters() {
        return media.chapters();
    }

    @Override
    public List<TextTrack> textTracks() {
        return media.textTracks();
    }

    @Override
    public void check() {
        PacketReader packets = media.packets();
        for (Packet packet = packets.next(); packet != null; packet = packets.next()) {
            Payload payload = packet.payload();
            payload.source().requireRange(payload.position(), payload.size());
        }
    }

    @Override
    public OutputSegment narrow(OutputSegment segment) {
        return segment;
    }

    @Override
    public PageSource pageSource(OutputSegment segment, Rational basetime) {
        return segment.packed(basetime);
    }

    @Override
    public @Nullable LinkCut directCut(PartInterval interval, Timeline timeline) {
        return null;
    }
}
