package dev.anxstudio.ogg.mux;

import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.stream.StreamedMedia;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.mux.PageQueue.Slot;
import dev.anxstudio.ogg.page.PageCodec;
import dev.anxstudio.ogg.skeleton.Fishead;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Packs media into a link as it arrives, and hands that over in short segments. */
public final class LinkSegmenter {
    private static final double VIDEO_SEGMENT_SECONDS = 0.47;

    /** For sound, each write to a listener costs more than its bytes do. */
    private static final double AUDIO_SEGMENT_SECONDS = 0.9;

    private static final double SHORTEST_SEGMENT_SECONDS = 0.1;
    private static final double AUDIO_PAGE_SECONDS = 0.24;
    private static final double AUDIO_PREROLL_SECONDS = 0.1;

    /** How long the other tracks wait for one that has fallen silent. */
    private static final double MAX_WAIT_SECONDS = 1.5;

    /** Granule positions that count milliseconds in 31 bits last for 24 days. */
    private static final double MAX_LINK_SECONDS = 20 * 86_400;

    private static final int MAX_SEGMENT_BYTES = 4 << 20;
    private static final int MAX_BACKLOG_BYTES = 32 << 20;
    private static final int MAX_BACKLOG_PAGES = 16_384;

    private final List<TrackPages> tracks = new ArrayList<>();
    private final PageQueue.Backlog backlog = new PageQueue.Backlog();
    private final PageCodec codec = new PageCodec();
    private final Consumer<Piece> output;
    private final long basetime;
    private final double lead;
    private final double origin;

    /** The track whose keyframes are the places to join at; null for sound alone, which can be joined anywhere. */
    private final @Nullable TrackPages picture;

    private ByteWriter segment = new ByteWriter();
    private double segmentStart;
    private double reachedBefore;
    private double reached;
    private double arrived;
    private boolean joinable = true;

    /**
     * A link's headers, or whole pages that follow them. Times are milliseconds on the recording's axis.
     *
     * @param start for one that is {@code joinable}, from when on it can be presented without those before it
     * @param end roughly how far the media has come with it
     */
    public record Piece(boolean headers, boolean joinable, long start, long end, ByteWriter bytes) {}

    private LinkSegmenter(StreamOpening opening, long basetime, int number, Consumer<Piece> output) {
        this.output = output;
        this.basetime = basetime;
        this.origin = opening.origin().toDouble();
        PackedPageSource source = PackedPageSource.of(opening, opening.origin().negated());
        this.lead = source.lead().toDouble();
        Timeline timeline = new Timeline(Rational.of(basetime, 1000), null);
        HeaderSection header = new HeaderSection(
                Fishead.of(SkeletonFlavour.SKELETON_3, timeline, timeline.basetime()),
                source.streams(),
                Collections.nCopies(source.streams().size(), false),
                SerialNumbers.forLink(number));
        List<PageQueue> queues = new ArrayList<>();
        for (LogicalStream stream : header.streams()) {
            queues.add(new PageQueue(stream, backlog, false));
        }
        TrackPacker[] packers = source.packers(queues);
        for (int i = 0; i < packers.length; i++) {
            tracks.add(new TrackPages(opening.tracks().get(i), packers[i], queues.get(i)));
        }
        int video = Track.defaultIndex(opening.tracks(), true);
        this.picture = video < 0 ? null : tracks.get(video);
        output.accept(new Piece(true, false, basetime, basetime, new ByteWriter().bytes(header.toBytes(List.of(), 0))));
    }

    /**
     * Reads the media to its end. If reading fails, what came before is still handed over, and its streams are ended.
     *
     * @param basetime where the media's start lies on the recording's axis, in milliseconds
     * @param number tells this link from the others of its chain
     */
    public static void run(StreamedMedia media, long basetime, int number, Consumer<Piece> output, Problems problems) {
        StreamOpening opening = StreamOpening.read(media, problems);
        if (opening.tracks().isEmpty()) {
            return;
        }
        LinkSegmenter segmenter = new LinkSegmenter(opening, basetime, number, output);
        try {
            for (Packet packet = opening.next(); packet != null; packet = opening.next()) {
                segmenter.add(packet);
            }
        } catch (InputException e) {
            segmenter.finish();
            throw e;
        }
        segmenter.finish();
    }

    private void add(Packet packet) {
        TrackPages track = tracks.get(packet.track());
        double time = (double) packet.decodeTime() / track.track.timescale() - origin;
        if (time > MAX_LINK_SECONDS) {
            throw InputException.overLimit(Location.NONE, "the stream's times have passed 20 days; connect again");
        }
        arrived = Math.max(arrived, time);
        track.add(packet, time);
        for (TrackPages next = earliest(); next != null && isDue(next); next = earliest()) {
            write(next);
        }
    }

    private void finish() {
        for (TrackPages track : tracks) {
            track.packer.flush();
            track.queue.close();
        }
        for (TrackPages next = earliest(); next != null; next = earliest()) {
            write(next);
        }
        endSegment();
    }

    private @Nullable TrackPages earliest() {
        TrackPages earliest = null;
        for (TrackPages track : tracks) {
            if (track.nextOrder() < (earliest == null ? Double.MAX_VALUE : earliest.nextOrder())) {
                earliest = track;
            }
        }
        return earliest;
    }

    /** A page waits until no other track can have an earlier one, and until it is known not to be its stream's last. */
    private boolean isDue(TrackPages next) {
        boolean due = next.frames.size() != 1;
        for (TrackPages track : tracks) {
            due &= track.queue.nextStop() != null;
        }
        return due
                || arrived + lead - next.nextOrder() > MAX_WAIT_SECONDS
                || backlog.bytes > MAX_BACKLOG_BYTES
                || backlog.pages > MAX_BACKLOG_PAGES;
    }

    /** Writes a track's pages up to the next on which a packet ends. */
    private void write(TrackPages track) {
        Packet frame = track.frames.poll();
        if (frame != null && frame.keyframe() && track.equals(picture)) {
            if (!joinable || reached - reachedBefore >= SHORTEST_SEGMENT_SECONDS) {
                endSegment();
                joinable = true;
                segmentStart = (double) frame.presentationTime() / track.track.timescale() - origin;
            }
        }
        Slot stop = track.queue.nextStop();
        Slot slot;
        do {
            slot = track.queue.take(0);
            codec.write(slot.page, segment);
        } while (!slot.equals(stop));
        reached = Math.max(reached, slot.order - lead);
        if (reached - reachedBefore >= (picture == null ? AUDIO_SEGMENT_SECONDS : VIDEO_SEGMENT_SECONDS)
                || segment.size() >= MAX_SEGMENT_BYTES) {
            endSegment();
        }
    }

    private void endSegment() {
        if (segment.size() > 0) {
            output.accept(new Piece(false, joinable, onAxis(segmentStart), onAxis(reached), segment));
            segment = new ByteWriter();
            joinable = picture == null;
            segmentStart = joinable ? reached + AUDIO_PREROLL_SECONDS : reached;
            reachedBefore = reached;
        }
    }

    private long onAxis(double seconds) {
        return basetime + Math.max(0, Math.round(seconds * 1000));
    }

    /** One track on its way into pages. */
    private static final class TrackPages {
        final Track track;
        final TrackPacker packer;
        final PageQueue queue;

        /** For video, the frames whose pages are waiting. */
        final ArrayDeque<Packet> frames = new ArrayDeque<>();

        private double pageStart;

        TrackPages(Track track, TrackPacker packer, PageQueue queue) {
            this.track = track;
            this.packer = packer;
            this.queue = queue;
        }

        void add(Packet packet, double time) {
            if (track.codec().isVideo()) {
                frames.add(packet);
            } else if (time - pageStart >= AUDIO_PAGE_SECONDS - 0.001) {
                packer.flush();
                pageStart = time;
            }
            packer.add(packet);
        }

        double nextOrder() {
            Slot stop = queue.nextStop();
            return stop == null ? Double.MAX_VALUE : stop.order;
        }
    }
}
