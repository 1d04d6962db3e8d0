package dev.anxstudio.ogg;

import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageReader;
import dev.anxstudio.ogg.skeleton.Fishead;
import dev.anxstudio.ogg.skeleton.KeyIndex;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out where a link's presentation starts and ends, from its index or from its first and last pages. */
final class LinkExtent {
    private static final int FIRST_TAIL_SIZE = 64 << 10;

    /** A stream with no page in this much of the tail ended before the others. */
    private static final int ENOUGH_TAIL = 1 << 20;

    private static final int MAX_OPENING_PAGES = 256;

    /** A stream that begins this close to 0 is taken to begin there. */
    private static final Rational SLACK = Rational.of(1);

    private LinkExtent() {}

    static Interval of(OggLink link) {
        Fishead head = link.head();
        Rational start = head.flavour().usesSkeleton()
                ? head.presentationTime().minus(head.timeline().basetime())
                : firstTime(link);
        List<LogicalStream> streams = link.denseStreams().isEmpty() ? link.streams() : link.denseStreams();
        Map<Integer, Rational> ends = endsByIndex(link, streams);
        for (long size = FIRST_TAIL_SIZE; ends.size() < streams.size(); size *= 4) {
            ends = endsInTail(link, streams, size);
            if (link.end() - size <= link.dataStart() || (size >= ENOUGH_TAIL && !ends.isEmpty())) {
                break;
            }
        }
        Rational end = start;
        for (LogicalStream stream : streams) {
            Rational reached = ends.getOrDefault(stream.serial(), start);
            Rational stated = stream.presentationEnd();
            end = end.max(stated == null ? reached : reached.min(stated));
        }
        return new Interval(start, end);
    }

    /** A recording of a live stream begins at the time that the broadcast had reached. */
    private static Rational firstTime(OggLink link) {
        PacketClock clock = new PacketClock(link);
        PageReader pages = link.pages(link.dataStart());
        Set<LogicalStream> waiting = new HashSet<>(link.denseStreams());
        Rational first = null;
        for (int i = 0; i < MAX_OPENING_PAGES && !waiting.isEmpty(); i++) {
            OggPage page = pages.next();
            if (page == null) {
                break;
            }
            LogicalStream stream = link.streamOf(page);
            List<TimedPacket> packets = clock.add(page);
            if (!packets.isEmpty() && waiting.remove(stream)) {
                Rational time = stream.seconds(packets.get(0).presentationTime());
                first = first == null ? time : first.min(time);
            }
        }
        return first == null || first.isBefore(SLACK) ? Rational.ZERO : first;
    }

    /** An index in the stream's own time unit is exact; one in milliseconds is not. */
    private static Map<Integer, Rational> endsByIndex(OggLink link, List<LogicalStream> streams) {
        Map<Integer, Rational> ends = new HashMap<>();
        for (LogicalStream stream : streams) {
            KeyIndex index = link.index(stream);
            if (index != null && index.timescale() == stream.rate().numerator()) {
                ends.put(stream.serial(), index.seconds(index.lastTime()));
            }
        }
        return ends;
    }

    private static Map<Integer, Rational> endsInTail(OggLink link, List<LogicalStream> streams, long size) {
        Map<Integer, Rational> ends = new HashMap<>();
        PacketClock clock = new PacketClock(link);
        PageReader pages = link.pages(link.end() - size);
        for (OggPage page = pages.next(); page != null; page = pages.next()) {
            LogicalStream stream = link.streamOf(page);
            long latest = Long.MIN_VALUE;
            for (TimedPacket packet : streams.contains(stream) ? clock.add(page) : List.<TimedPacket>of()) {
                if (packet.duration() > 0 || packet.frame().duration() == 0) {
                    latest = Math.max(latest, packet.presentationTime() + packet.duration());
                }
            }
            if (latest != Long.MIN_VALUE) {
                ends.merge(stream.serial(), stream.seconds(latest), Rational::max);
            }
        }
        return ends;
    }
}
