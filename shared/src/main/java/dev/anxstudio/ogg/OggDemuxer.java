package dev.anxstudio.ogg;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import dev.anxstudio.ogg.mapping.Mapping;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageReader;
import dev.anxstudio.time.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The audio and video of one link. Its time 0 is the link's basetime, so a cut's packets keep their times. */
public final class OggDemuxer implements Demuxer {
    private final OggLink link;
    private final List<LogicalStream> streams = new ArrayList<>();
    private final List<Track> tracks = new ArrayList<>();

    /** Reports the streams that no other container can take, and refuses a link that has only such. */
    public OggDemuxer(OggLink link, Problems problems) {
        this.link = link;
        List<String> others = new ArrayList<>();
        for (LogicalStream stream : link.streams()) {
            Track track = stream.track();
            if (track != null) {
                streams.add(stream);
                tracks.add(track);
            } else if (!stream.isAnnotations()) {
                others.add(stream.mapping().contentType());
            }
        }
        if (tracks.isEmpty()) {
            throw InputException.unsupported(
                    Location.atByte(link.start()),
                    "there is no audio or video in a known codec"
                            + (others.isEmpty() ? "" : ", only " + String.join(", ", others)));
        }
        for (String type : others) {
            problems.leftOut(Location.NONE, "the " + type + " stream can only be copied within Ogg, and is left out");
        }
    }

    @Override
    public List<Track> tracks() {
        return tracks;
    }

    @Override
    public Rational duration() {
        return Objects.requireNonNull(link.extent().end());
    }

    @Override
    public Map<String, String> tags() {
        return CommentHeaders.tags(streams, link.problems());
    }

    @Override
    public List<Chapter> chapters() {
        return CommentHeaders.chapters(streams, link.problems());
    }

    @Override
    public PacketReader packets(Rational seconds) {
        if (seconds.signum() <= 0) {
            return packetsOf(link.pages(link.dataStart()));
        }
        long[] entries = new long[streams.size()];
        Arrays.fill(entries, Long.MIN_VALUE);
        OggSeeker seek = OggSeeker.toStart(link, seconds.min(duration()));
        long from = seek.to();
        for (int i = 0; i < entries.length; i++) {
            TimedPacket entry = seek.position(streams.get(i)).entry();
            if (entry != null) {
                entries[i] = entry.start();
                from = Math.min(from, entry.firstPage().offset());
            }
        }
        return new Reading(link.pages(from), entries);
    }

    /** Every packet on these data pages of the link. If more pages come after the last, reading goes on. */
    public PacketReader packetsOf(PageReader pages) {
        long[] entries = new long[streams.size()];
        Arrays.fill(entries, Long.MIN_VALUE);
        return new Reading(pages, entries);
    }

    private final class Reading implements PacketReader {
        private final PageReader pages;
        private final PacketClock clock = new PacketClock(link);
        private final ArrayDeque<Packet> ready = new ArrayDeque<>();
        private final long[] entries;
        private final boolean[] begun;

        /** Each track begins at its first keyframe that ends after its entry time. */
        Reading(PageReader pages, long[] entries) {
            this.pages = pages;
            this.entries = entries;
            this.begun = new boolean[entries.length];
        }

        @Override
        public @Nullable Packet next() {
            while (ready.isEmpty()) {
                OggPage page = pages.next();
                if (page == null) {
                    return null;
                }
                int track = streams.indexOf(link.streamOf(page));
                if (track >= 0) {
                    for (TimedPacket packet : clock.add(page)) {
                        offer(track, packet);
                    }
                }
            }
            return ready.poll();
        }

        private void offer(int track, TimedPacket packet) {
            Mapping.Frame frame = packet.frame();
            begun[track] |= frame.keyframe() && packet.end() > entries[track];
            if (begun[track] && (frame.payload().size() > 0 || tracks.get(track).codec() == Codec.THEORA)) {
                long ticks = streams.get(track).rate().denominator();
                ready.add(new Packet(
                        track,
                        packet.start() * ticks,
                        packet.presentationTime() * ticks,
                        packet.duration() * ticks,
                        frame.keyframe(),
                        frame.payload()));
            }
        }
    }
}
