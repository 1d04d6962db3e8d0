package dev.anxstudio.annodex;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;
import dev.anxstudio.ogg.mux.LinkCut;
import dev.anxstudio.ogg.mux.OggMuxer;
import dev.anxstudio.ogg.mux.PageSource;
import dev.anxstudio.ogg.mux.SerialNumbers;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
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

    /** Its chapters, as clips. */
    @Override
    public Document defaultDocument(Timeline timeline) {
        List<Clip> clips = new ArrayList<>();
        for (Chapter chapter : media.chapters()) {
            Timestamp end = chapter.end() == null ? null : Timestamp.of(chapter.end());
            clips.add(Clip.of(Clip.DEFAULT_TRACK, Timestamp.of(chapter.start()), end)
                    .withAttributes(Attributes.NONE.withId("chapter-" + (clips.size() + 1)))
                    .withDescription(chapter.title()));
        }
        return Document.EMPTY.withClips(clips);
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
    public void planLink(
            PartInterval interval, OggMuxer muxer, SerialNumbers serials, Plan.Builder output, Problems problems) {
        muxer.plan(interval.media(), serials, output, problems);
    }

    @Override
    public @Nullable LinkCut directCut(PartInterval interval, Timeline timeline) {
        return null;
    }
}
