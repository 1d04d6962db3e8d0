package dev.anxstudio.ogg;

import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.PageReader;
import dev.anxstudio.ogg.skeleton.KeyIndex;
import dev.anxstudio.time.Rational;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The positions of a link's audio and video streams at one time (Skeleton section 3.3). The index, or else bisection,
 * gives a place shortly before it. The pages from there on are read until every stream has passed the time; if a
 * keyframe or preroll was not among them, the place is moved back.
 */
public final class OggSeeker {
    private static final int FIRST_STEP_BACK = 128 << 10;
    private static final int BISECTION_GRAIN = 32 << 10;

    /** Without an index, a stream that has no page within this many seconds is taken not to be playing. */
    private static final double LOOKAHEAD_SECONDS = 30;

    private final OggLink link;
    private final Rational time;
    private final Map<Integer, StreamPosition> positions = new HashMap<>();
    private long from;
    private long to;
    private double earliest = Double.MAX_VALUE;

    private OggSeeker(OggLink link, Rational time, long from) {
        this.link = link;
        this.time = time;
        this.from = from;
        this.to = from;
        for (LogicalStream stream : link.denseStreams()) {
            positions.put(stream.serial(), new StreamPosition(stream, link.index(stream), time));
        }
    }

    /** Finds from where each stream must be decoded to be presented from {@code time} on. */
    public static OggSeeker toStart(OggLink link, Rational time) {
        return find(link, time, position -> position.entry != null);
    }

    /** Finds up to where each stream must be decoded to be presented until {@code time}. */
    public static OggSeeker toEnd(OggLink link, Rational time) {
        return find(link, time, position -> position.seenEarlier);
    }

    /** An offset such that the audio and video pages before it lie before a time, found by bisection. */
    public static long offsetBefore(OggLink link, Rational time) {
        long low = link.dataStart();
        long high = link.end();
        while (high - low > BISECTION_GRAIN) {
            long middle = (low + high) >>> 1;
            PageReader pages = link.pages(middle);
            OggPage page = pages.next();
            while (page != null && (!page.isTimed() || link.streamOf(page).isSparse())) {
                page = pages.next();
            }
            if (page != null && secondsOf(link.streamOf(page), page) < time.toDouble()) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The offset of the first page that was read. */
    public long from() {
        return from;
    }

    /** The offset after the last page that was read. */
    public long to() {
        return to;
    }

    public StreamPosition position(LogicalStream stream) {
        return Objects.requireNonNull(positions.get(stream.serial()));
    }

    private static OggSeeker find(OggLink link, Rational time, Predicate<StreamPosition> found) {
        long from = firstGuess(link, time);
        for (long step = FIRST_STEP_BACK; ; step *= 2) {
            OggSeeker seek = new OggSeeker(link, time, from);
            seek.scan();
            boolean settled = true;
            for (StreamPosition position : seek.positions.values()) {
                settled &= found.test(position) || position.isOver() || seek.hasNothingEarlier(position, from);
            }
            if (settled || from <= link.dataStart()) {
                return seek;
            }
            from = Math.max(link.dataStart(), from - step);
        }
    }

    private static long firstGuess(OggLink link, Rational time) {
        long guess = link.end();
        for (LogicalStream stream : link.denseStreams()) {
            KeyIndex index = link.index(stream);
            if (index == null) {
                return offsetBefore(link, time);
            }
            if (!index.seconds(index.lastTime()).isBefore(time)) {
                guess = Math.min(guess, link.start() + index.offsets()[Math.max(0, index.countUpTo(time) - 1)]);
            }
        }
        return Math.max(guess, link.dataStart());
    }

    private static double secondsOf(LogicalStream stream, OggPage page) {
        return stream.orderOf(page) - stream.offset() / stream.rate().toDouble();
    }

    private void scan() {
        PacketClock clock = new PacketClock(link);
        PageReader pages = link.pages(from);
        boolean first = true;
        for (OggPage page = pages.next(); page != null; page = pages.next()) {
            from = first ? page.offset() : from;
            first = false;
            to = page.body().position() + page.body().size();
            StreamPosition position = positions.get(page.serial());
            if (position == null) {
                continue;
            }
            position.observe(page, clock.add(page));
            double now = page.isTimed() ? secondsOf(position.stream, page) : Double.NaN;
            earliest = now < earliest ? now : earliest;
            if (to >= link.headersEnd() && (allPassed() || now > time.toDouble() + LOOKAHEAD_SECONDS)) {
                return;
            }
        }
    }

    private boolean allPassed() {
        for (StreamPosition position : positions.values()) {
            if (!position.hasPassed()) {
                return false;
            }
        }
        return true;
    }

    private boolean hasNothingEarlier(StreamPosition position, long scanStart) {
        KeyIndex index = link.index(position.stream);
        if (index != null) {
            return scanStart <= link.start() + index.offsets()[0];
        }
        return !position.seenEarlier && earliest < time.toDouble() - LOOKAHEAD_SECONDS;
    }

    /** What was seen of one stream around the time. */
    public static final class StreamPosition {
        private final LogicalStream stream;
        private final long unit;
        private final long firstUnitAfter;
        private final boolean overByDescription;
        private final boolean notBegunByIndex;
        private @Nullable TimedPacket first;
        private @Nullable TimedPacket entry;
        private @Nullable OggPage lastNeeded;
        private long reached = Long.MIN_VALUE;
        private long presented = Long.MIN_VALUE;
        private boolean seenEarlier;
        private boolean ended;

        /** Some encoders end packets on pages that have no granule position, and a stream cannot stop on those. */
        private boolean needsTimedPage;

        StreamPosition(LogicalStream stream, @Nullable KeyIndex index, Rational time) {
            this.stream = stream;
            this.unit = stream.unitAt(time);
            this.firstUnitAfter = time.times(stream.rate()).ceil();
            Rational end = stream.presentationEnd();
            this.overByDescription = (end != null && end.isBefore(time))
                    || (index != null && index.seconds(index.lastTime()).isBefore(time));
            this.notBegunByIndex =
                    index != null && index.seconds(index.firstTime()).toDouble() > time.toDouble() + LOOKAHEAD_SECONDS;
        }

        /** The packet from which to decode; null if the stream has none near the time. */
        public @Nullable TimedPacket entry() {
            return entry == null ? first : entry;
        }

        /** The page on which the last packet ends that starts before the time; null if none was seen. */
        public @Nullable OggPage lastNeeded() {
            return lastNeeded;
        }

        /** Whether the stream has nothing left to present at the time. */
        public boolean isOver() {
            return overByDescription || (ended && presented <= unit);
        }

        private boolean hasPassed() {
            return (reached > unit && !needsTimedPage) || ended || overByDescription || notBegunByIndex;
        }

        private void observe(OggPage page, List<TimedPacket> packets) {
            long preroll = stream.mapping().timing().prerollUnits();
            for (TimedPacket packet : packets) {
                if (packet.frame().keyframe() && packet.presentationTime() + preroll <= unit) {
                    entry = packet;
                }
                if ((first == null ? packet.start() : reached) < firstUnitAfter) {
                    needsTimedPage = true;
                    seenEarlier = true;
                }
                first = first == null ? packet : first;
                reached = packet.end();
                presented = Math.max(presented, packet.presentationTime() + packet.duration());
            }
            if (needsTimedPage && page.isTimed()) {
                lastNeeded = page;
                needsTimedPage = false;
            }
            ended |= page.isLast();
        }
    }
}
