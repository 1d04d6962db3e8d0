package dev.anxstudio.client.worker.playback;

import dev.anxstudio.annodex.ArrivingAnnotations;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import dev.anxstudio.ogg.ArrivingChain;
import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.OggDemuxer;
import dev.anxstudio.ogg.OggLink;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads an open-ended stream into packets and clips, and puts all its links and connections on one time axis. */
final class LiveReader {
    private static final int MAX_CLIPS = 5000;

    /** A link whose own time starts this much before the end of the one before it follows on from that instead. */
    private static final double LINK_OVERLAP_SECONDS = 0.5;

    /** A host may greet a listener who returns with this much of what that one has already. */
    private static final double REJOIN_OVERLAP_SECONDS = 60;

    private final ArrivingAnnotations annotations = new ArrivingAnnotations(MAX_CLIPS);
    private ArrivingChain chain = new ArrivingChain(new Problems());
    private @Nullable Link link;
    private @Nullable Link lastPlaced;
    private boolean timed;
    private boolean clipsChanged;

    /** One link, as far as it has come. */
    static final class Link {
        private final OggLink ogg;
        private final OggDemuxer media;
        private final ArrayDeque<OggPage> pages = new ArrayDeque<>();
        private final List<OggPage> clipPages = new ArrayList<>();
        private final PacketReader reader;
        private @Nullable ArrivingPackets packets;
        private double origin = Double.NaN;
        private double from;

        /** Whether another link has followed it on the same connection. */
        private boolean ended;

        private Link(OggLink ogg) {
            this.ogg = ogg;
            media = new OggDemuxer(ogg, ogg.problems());
            reader = media.packetsOf(pages::poll);
        }

        List<Track> tracks() {
            return media.tracks();
        }

        void select(int video, int audio) {
            packets = new ArrivingPackets(tracks(), video, audio);
        }

        ArrivingPackets packets() {
            return Objects.requireNonNull(packets);
        }

        /** Whether enough has come to tell where it lies. */
        boolean isPlaced() {
            return !Double.isNaN(origin);
        }

        /** The time on the axis of the demuxer's 0. */
        double origin() {
            return origin;
        }

        /** From when on it is played, on the axis. */
        double from() {
            return from;
        }

        private int serial() {
            return ogg.denseStreams().get(0).serial();
        }
    }

    /** See {@code ReadStream.Connection}. */
    void connect(boolean continuing, boolean timedHost) {
        timed = timedHost;
        chain = new ArrivingChain(new Problems());
        link = null;
        lastPlaced = continuing ? lastPlaced : null;
        annotations.interrupt();
    }

    void add(byte[] bytes) {
        chain.add(bytes);
    }

    /** Reads what has been added of the present link, and returns that link if it has packets to play. */
    @Nullable
    Link read() {
        for (OggPage page = chain.nextPage(); page != null; page = chain.nextPage()) {
            take(Objects.requireNonNull(link), page);
        }
        if (link != null && link.isPlaced() && chain.isAtEndOfLink()) {
            link.packets().finish();
        }
        return link != null && link.isPlaced() && link.packets().hasWaiting() ? link : null;
    }

    /** The link that has begun after all that was read, if one has. Its tracks are to be selected before reading on. */
    @Nullable
    Link nextLink() {
        OggLink next = chain.takeLink();
        if (next == null) {
            return null;
        }
        if (link != null) {
            link.ended = true;
        }
        link = new Link(next);
        return link;
    }

    void select(int video, int audio) {
        Objects.requireNonNull(link).select(video, audio);
    }

    boolean isAtEndOfLink() {
        return chain.isAtEndOfLink();
    }

    void list(Document all, double until) {
        annotations.list(all, exact(until));
        clipsChanged = true;
    }

    boolean isListOutdated() {
        return annotations.isListOutdated();
    }

    /** All annotations; null if nothing has been heard of them since the last call. */
    @Nullable
    Document changedAnnotations() {
        if (!clipsChanged) {
            return null;
        }
        clipsChanged = false;
        return annotations.document();
    }

    private void take(Link current, OggPage page) {
        if (current.ogg.streamOf(page).isAnnotations()) {
            current.clipPages.add(page);
        } else {
            current.pages.add(page);
            for (Packet packet = current.reader.next(); packet != null; packet = current.reader.next()) {
                current.packets().add(packet);
            }
        }
        if (!current.isPlaced() && !Double.isNaN(current.packets().start())) {
            place(current);
        }
        if (current.isPlaced()) {
            current.clipPages.forEach(clips -> clipsChanged |= annotations.add(clips));
            current.clipPages.clear();
        }
    }

    /** A link keeps its own times if they go on from those before it, and otherwise follows without a gap. */
    private void place(Link next) {
        double start = next.packets().start();
        Rational basetime = next.ogg.head().timeline().basetime();
        double origin = basetime.toDouble();
        double from = origin + start;
        boolean rejoined = lastPlaced != null && lastPlaced.serial() == next.serial() && !lastPlaced.ended;
        if (lastPlaced != null) {
            double end = lastPlaced.origin + lastPlaced.packets().covered();
            origin = rejoined && !timed ? lastPlaced.origin : origin;
            boolean continues = rejoined
                    ? origin + start > end - REJOIN_OVERLAP_SECONDS
                    : next.ogg.head().flavour() != SkeletonFlavour.PLAIN && origin + start > end - LINK_OVERLAP_SECONDS;
            origin = timed || continues ? origin : end - start;
            from = Math.max(end, origin + start);
        }
        next.origin = origin;
        next.from = from;
        next.packets().begin(from - origin);
        lastPlaced = next;
        annotations.beginLink(next.ogg, origin == basetime.toDouble() ? basetime : exact(origin));
        if (!rejoined && next.ogg.streams().stream().noneMatch(LogicalStream::isAnnotations)) {
            addSong(next.media.tags(), from);
        }
        clipsChanged = true;
    }

    /** A radio station begins a link for each song, and names it in the comments. */
    private void addSong(Map<String, String> tags, double start) {
        String title = tags.getOrDefault("title", "");
        String artist = tags.getOrDefault("artist", "");
        if (!title.isEmpty()) {
            annotations.add(Clip.of(Clip.DEFAULT_TRACK, Timestamp.of(exact(start)), null)
                    .withDescription(artist.isEmpty() ? title : artist + " \u2013 " + title));
        }
    }

    private static Rational exact(double seconds) {
        return Rational.of((long) Math.floor(seconds * 1000), 1000);
    }
}
