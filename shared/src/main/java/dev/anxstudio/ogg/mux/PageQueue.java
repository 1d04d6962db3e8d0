package dev.anxstudio.ogg.mux;

import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.page.OggPage;
import dev.anxstudio.ogg.page.Paginator;
import dev.anxstudio.ogg.skeleton.KeyIndex;
import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The pages of one stream that are waiting to be written, and its index so far. */
final class PageQueue {
    private final LogicalStream stream;
    private final Backlog backlog;
    private final @Nullable IndexBuilder index;
    private final ArrayDeque<Slot> slots = new ArrayDeque<>();

    /** The waiting slots on which a packet ends. Each is written together with the unfinished ones before it. */
    private final ArrayDeque<Slot> stops = new ArrayDeque<>();

    private @Nullable Slot newest;
    private @Nullable Slot carriedFrom;
    private @Nullable Slot unfinishedFrom;
    private int sequenceShift;
    private double order;
    private boolean closed;

    /** A waiting page. */
    static final class Slot {
        OggPage page;
        double order;
        long outputOffset;

        /** Where a packet begins that ends on this page and from which decoding can start; null if none does. */
        @Nullable
        Slot entry;

        long entryTime;

        Slot(OggPage page) {
            this.page = page;
        }
    }

    /** How much waits in all the queues of one page source. */
    static final class Backlog {
        long bytes;
        int pages;
    }

    PageQueue(LogicalStream stream, Backlog backlog, boolean indexed) {
        this.stream = stream;
        this.backlog = backlog;
        this.index = indexed ? new IndexBuilder(stream) : null;
    }

    LogicalStream stream() {
        return stream;
    }

    boolean isIndexed() {
        return index != null;
    }

    boolean isClosed() {
        return closed;
    }

    /** A paginator whose pages follow this stream's headers. */
    Paginator paginator(Consumer<OggPage> output) {
        return new Paginator(stream.serial(), stream.headerPages().size(), output);
    }

    /** Adds a page of any serial number. Its sequence number is moved to follow the headers; later gaps stay. */
    void addPage(OggPage page) {
        if (newest == null) {
            sequenceShift = page.shiftToFollow(stream.headerPages().size());
        }
        OggPage fitted = page.renumbered(stream.serial(), page.sequence() + sequenceShift);
        Slot slot = new Slot(page.endsAPacket() ? fitted : fitted.withGranule(OggPage.NO_GRANULE));
        order = page.isTimed() ? stream.orderOf(page) : order;
        slot.order = order;
        slots.add(slot);
        if (page.endsAPacket() || !page.endsInsideAPacket()) {
            stops.add(slot);
        }
        carriedFrom = unfinishedFrom;
        if (page.endsAPacket() || !page.isContinued()) {
            unfinishedFrom = slot;
        }
        newest = slot;
        closed = page.isLast();
        backlog.bytes += page.size();
        backlog.pages++;
    }

    /** Adds pages that hold whole packets, which are presented from {@code start} to {@code end}. */
    void addPackets(List<OggPage> pages, long start, long end, boolean keyframe) {
        for (int i = 0; i < pages.size(); i++) {
            addPage(pages.get(i));
        }
        notePacket(start, end, keyframe, pages.size() > 1);
    }

    /** Records a packet that ends on the newest page, and whether it was carried over from an earlier one. */
    void notePacket(long start, long end, boolean keyframe, boolean carriedOver) {
        if (index == null || newest == null) {
            return;
        }
        index.cover(start, end);
        if (keyframe && newest.entry == null) {
            newest.entry = carriedOver ? carriedFrom : newest;
            newest.entryTime = start;
        }
    }

    /** Ends the stream: an unfinished packet is dropped, and the last waiting page of audio or video is flagged. */
    void close() {
        Slot last = stops.peekLast();
        while (!slots.isEmpty() && !slots.getLast().equals(last)) {
            release(slots.removeLast());
        }
        if (last != null && !stream.isSparse()) {
            last.page = last.page.asLast();
        }
        closed = true;
    }

    /** Whether more must be read to know this queue's next page, and whether that page is its last. */
    boolean needsPages() {
        return !closed && stops.size() < (stream.isSparse() ? 1 : 2);
    }

    /** The page that ends the next group; null if none is waiting. */
    @Nullable
    Slot nextStop() {
        return stops.peek();
    }

    /** Takes the next page, which is to be written at {@code outputOffset}. */
    Slot take(long outputOffset) {
        Slot slot = slots.remove();
        release(slot);
        if (slot.equals(stops.peek())) {
            stops.remove();
        }
        slot.outputOffset = outputOffset;
        if (index != null && slot.entry != null) {
            index.add(slot.entry.outputOffset, slot.entryTime);
            slot.entry = null;
        }
        return slot;
    }

    /** Records the page that closes a sparse stream. */
    void noteClosingPage(OggPage page, long outputOffset) {
        if (index != null && page.isTimed()) {
            long time = stream.mapping().units(page.granule());
            index.cover(time, time);
            index.add(outputOffset, time);
        }
    }

    @Nullable
    KeyIndex index() {
        return index == null ? null : index.build();
    }

    private void release(Slot slot) {
        backlog.bytes -= slot.page.size();
        backlog.pages--;
    }
}
