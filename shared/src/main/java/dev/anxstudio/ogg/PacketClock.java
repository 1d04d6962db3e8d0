package dev.anxstudio.ogg;

import dev.anxstudio.media.Payload;
import dev.anxstudio.ogg.mapping.Mapping;
import dev.anxstudio.ogg.mapping.Mapping.Frame;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PacketAssembler;
import dev.anxstudio.ogg.page.PacketAssembler.Assembled;
import dev.anxstudio.ogg.skeleton.SkeletonFlavour;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Gives the packets of a link their times. Ogg states only where each page ends, so the times are counted back from
 * there. The last page of an audio stream may end early to trim it, and so is counted forward from the page before.
 */
public final class PacketClock {
    private static final long UNKNOWN = Long.MIN_VALUE;
    private static final Frame NO_FRAME = new Frame(1, 0, false, Payload.of(new byte[0]));

    private final OggLink link;
    private final Map<Integer, StreamClock> clocks = new HashMap<>();

    public PacketClock(OggLink link) {
        this.link = link;
        for (LogicalStream stream : link.streams()) {
            clocks.put(stream.serial(), new StreamClock(stream));
        }
    }

    /** Takes the next data page, of any stream, and returns the packets that end on it. */
    public List<TimedPacket> add(OggPage page) {
        return Objects.requireNonNull(clocks.get(page.serial())).add(page);
    }

    private final class StreamClock {
        private final LogicalStream stream;
        private final Mapping mapping;
        private final Mapping.FrameReader reader;
        private final PacketAssembler assembler = new PacketAssembler();

        /** Where the packets so far end, in granule time. */
        private long reached = UNKNOWN;

        StreamClock(LogicalStream stream) {
            this.stream = stream;
            this.mapping = stream.mapping();
            this.reader = mapping.frameReader();
        }

        List<TimedPacket> add(OggPage page) {
            List<Assembled> packets = assembler.add(page);
            if (packets.isEmpty() || isClosingPacket(page)) {
                reached = page.isTimed() ? UNKNOWN : reached;
                return List.of();
            }
            Frame[] frames = new Frame[packets.size()];
            long total = 0;
            for (int i = 0; i < frames.length; i++) {
                frames[i] = reader.read(packets.get(i).payload(), page.granule());
                total += frames[i].duration();
            }
            long end = page.isTimed() ? mapping.end(page.granule(), frames[frames.length - 1]) : UNKNOWN;
            long time = startOf(page, packets.get(0).firstPage(), end, total, frames[0]);
            reached = end == UNKNOWN ? time + total : end;
            List<TimedPacket> timed = new ArrayList<>(frames.length);
            for (int i = 0; i < frames.length; i++) {
                long room = Math.max(0, reached - time);
                long duration = i == frames.length - 1 ? room : Math.min(frames[i].duration(), room);
                timed.add(new TimedPacket(
                        time - stream.offset(),
                        duration,
                        frames[i],
                        packets.get(i).firstPage()));
                time += frames[i].duration();
            }
            return timed;
        }

        private long startOf(OggPage page, OggPage firstPage, long end, long total, Frame first) {
            boolean trims = page.isLast() && mapping.kind() == Mapping.Kind.AUDIO;
            if (end != UNKNOWN && !trims && !mapping.stretchesFrames()) {
                return end - total;
            }
            if (reached == UNKNOWN) {
                boolean lostPacket = page.isContinued() && firstPage.offset() == page.offset();
                if (lostPacket && end != UNKNOWN) {
                    return end - total;
                }
                reached = reachedBefore(firstPage, first);
            }
            if (end == UNKNOWN) {
                return reached;
            }
            return trims ? Math.max(reached, end - total) : Math.min(reached, end - total);
        }

        private long reachedBefore(OggPage page, Frame first) {
            long granule = link.granuleBefore(page);
            if (granule == 0 && mapping.kind() == Mapping.Kind.AUDIO) {
                return -mapping.allowance(first.duration());
            }
            return mapping.end(granule, NO_FRAME);
        }

        /** Annodex 2.0 ends each stream with an empty packet that is no frame. */
        private boolean isClosingPacket(OggPage page) {
            return page.isLast() && page.body().size() == 0 && link.head().flavour() == SkeletonFlavour.ANNODEX_2;
        }
    }
}
