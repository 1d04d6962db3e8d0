package dev.anxstudio.ogg.page;

import dev.anxstudio.media.Payload;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Laces one stream's packets into new pages. */
public final class Paginator {
    private final int serial;
    private final Consumer<OggPage> output;
    private final byte[] lacing = new byte[OggPage.MAX_SEGMENTS];
    private final List<Payload> parts = new ArrayList<>();
    private int segments;
    private int size;
    private int sequence;
    private boolean continued;
    private long granule = OggPage.NO_GRANULE;

    /** The page with the sequence number 0 is flagged as the first of its stream. */
    public Paginator(int serial, int firstSequence, Consumer<OggPage> output) {
        this.serial = serial;
        this.sequence = firstSequence;
        this.output = output;
    }

    /** Pages for packets that each begin a page, as headers do, numbered from 0. */
    public static List<OggPage> headerPages(int serial, List<byte[]> packets) {
        List<OggPage> pages = new ArrayList<>();
        Paginator paginator = new Paginator(serial, 0, pages::add);
        for (byte[] packet : packets) {
            paginator.add(Payload.of(packet), 0);
            paginator.flush();
        }
        return pages;
    }

    /** A page that ends its stream with one packet of less than 255 bytes. */
    public static OggPage lastPage(int serial, int sequence, long granule, byte[] packet) {
        byte[] lacing = {(byte) packet.length};
        return new OggPage(OggPage.LAST, granule, serial, sequence, lacing, Payload.of(packet), -1, false);
    }

    /** The bytes of packets that are on no page yet. */
    public int pendingSize() {
        return size;
    }

    /** Whether a packet of this size would end on the page now being filled. */
    public boolean fits(int packetSize) {
        return segments + packetSize / OggPage.FULL_SEGMENT < OggPage.MAX_SEGMENTS;
    }

    /** Adds a packet, passing on each page that it fills. */
    public void add(Payload packet, long packetGranule) {
        int done = 0;
        while (!fits(packet.size() - done)) {
            int full = OggPage.MAX_SEGMENTS - segments;
            append(packet.slice(done, full * OggPage.FULL_SEGMENT), full);
            done += full * OggPage.FULL_SEGMENT;
            flush();
            continued = done > 0;
        }
        int rest = packet.size() - done;
        append(packet.from(done), rest / OggPage.FULL_SEGMENT);
        lacing[segments++] = (byte) (rest % OggPage.FULL_SEGMENT);
        granule = packetGranule;
    }

    /** Passes on the page now being filled, if it holds anything. */
    public void flush() {
        if (segments == 0) {
            return;
        }
        int flags = (continued ? OggPage.CONTINUED : 0) | (sequence == 0 ? OggPage.FIRST : 0);
        byte[] used = Arrays.copyOf(lacing, segments);
        output.accept(new OggPage(flags, granule, serial, sequence++, used, Payload.join(parts), -1, false));
        parts.clear();
        segments = 0;
        size = 0;
        continued = false;
        granule = OggPage.NO_GRANULE;
    }

    private void append(Payload part, int fullSegments) {
        Arrays.fill(lacing, segments, segments + fullSegments, (byte) OggPage.FULL_SEGMENT);
        segments += fullSegments;
        parts.add(part);
        size += part.size();
    }
}
