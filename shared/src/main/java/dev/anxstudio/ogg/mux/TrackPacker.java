package dev.anxstudio.ogg.mux;

import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Track;
import dev.anxstudio.ogg.mapping.Mapping;
import dev.anxstudio.ogg.mapping.Mapping.Frame;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.Paginator;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays one track's packets out in pages. Each video frame gets its own, so that every frame has a time and a cut can
 * start on any keyframe. Sound shares pages, which end at each gap, because only a page's end has a time.
 */
final class TrackPacker {
    private static final int AUDIO_PAGE_SIZE = 8 << 10;
    private static final Rational AUDIO_PAGE_SECONDS = Rational.of(1, 2);

    /** Ogg's sound codecs can state a start other than 0 only on a first page that holds their first packets. */
    private static final int OPENING_PACKETS = 2;

    private final Track track;
    private final PageQueue queue;
    private final Mapping mapping;
    private final Mapping.GranuleWriter granules;
    private final Paginator paginator;
    private final List<OggPage> pages = new ArrayList<>();
    private final long shift;
    private final long offset;
    private final long pageUnits;
    private long count;
    private long lastStart = Long.MIN_VALUE;
    private long lastEnd = Long.MIN_VALUE;
    private long pageStart;

    /** Adds {@code shift} units to each time. */
    TrackPacker(Track track, PageQueue queue, long shift) {
        this.track = track;
        this.queue = queue;
        this.mapping = queue.stream().mapping();
        this.granules = mapping.granuleWriter();
        this.paginator = queue.paginator(pages::add);
        this.shift = shift;
        this.offset = queue.stream().offset();
        this.pageUnits = queue.stream().unitAt(AUDIO_PAGE_SECONDS);
    }

    /** A track's ticks in its mapping's units. */
    static long units(Track track, Mapping mapping, long ticks) {
        Rational rate = mapping.timing().rate();
        if (rate.denominator() == 1 && rate.numerator() == track.timescale()) {
            return ticks;
        }
        return track.seconds(ticks).times(rate).round();
    }

    void add(Packet packet) {
        long start = units(track, mapping, packet.decodeTime()) + shift;
        long end = units(track, mapping, packet.decodeTime() + packet.duration()) + shift;
        if (mapping.kind() == Mapping.Kind.VIDEO) {
            addPicture(packet, Math.max(start, lastStart + 1), end);
            return;
        }
        Long trim = track.end();
        if (trim == null || packet.decodeTime() < trim || count == 0) {
            addSound(packet, start, trim == null ? end : Math.min(end, units(track, mapping, trim) + shift));
        }
    }

    void flush() {
        paginator.flush();
        if (!pages.isEmpty()) {
            queue.addPackets(pages, pageStart, lastEnd, true);
            pages.clear();
        }
    }

    private void addPicture(Packet packet, long start, long end) {
        long delay = Math.max(0, units(track, mapping, packet.presentationTime()) + shift - start);
        Frame frame = new Frame(Math.max(1, end - start), delay, packet.keyframe(), packet.payload());
        paginator.add(mapping.wrap(frame), granules.granule(start + offset, frame));
        paginator.flush();
        queue.addPackets(pages, start + delay, start + delay + frame.duration(), packet.keyframe());
        pages.clear();
        lastStart = start;
    }

    private void addSound(Packet packet, long start, long end) {
        long from = Math.max(start, lastStart);
        Frame frame = new Frame(Math.max(0, Math.max(end, lastEnd) - from), 0, true, packet.payload());
        Payload wrapped = mapping.wrap(frame);
        boolean full = paginator.pendingSize() >= AUDIO_PAGE_SIZE || lastEnd - pageStart >= pageUnits;
        if (from != lastEnd || full || count == OPENING_PACKETS || !paginator.fits(wrapped.size())) {
            flush();
            pageStart = from;
        }
        paginator.add(wrapped, granules.granule(from + offset, frame));
        count++;
        lastStart = from;
        lastEnd = from + frame.duration();
    }
}
