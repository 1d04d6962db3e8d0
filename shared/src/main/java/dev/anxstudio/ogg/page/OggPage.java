package dev.anxstudio.ogg.page;

import dev.anxstudio.media.Payload;
import java.util.Arrays;

/**
 * One Ogg page.
 *
 * @param granule the codec's position after the last packet that ends here, or {@link #NO_GRANULE} if none does
 * @param lacing the sizes of the body's segments; one under 255 ends a packet
 * @param offset where the page lies in the file it came from, or -1 for a new page
 * @param verbatim whether the bytes before the body in its source are still this page's header
 */
public record OggPage(
        int flags, long granule, int serial, int sequence, byte[] lacing, Payload body, long offset, boolean verbatim) {
    public static final String CAPTURE_PATTERN = "OggS";
    public static final long NO_GRANULE = -1;
    public static final int MAX_SEGMENTS = 255;
    public static final int FULL_SEGMENT = 255;

    static final int CONTINUED = 1;
    static final int FIRST = 2;
    static final int LAST = 4;
    static final int FIXED_HEADER_SIZE = 27;
    static final int CHECKSUM_AT = 22;
    static final int MAX_SIZE = FIXED_HEADER_SIZE + MAX_SEGMENTS + MAX_SEGMENTS * FULL_SEGMENT;

    /** Whether the body begins inside a packet. */
    public boolean isContinued() {
        return (flags & CONTINUED) != 0;
    }

    /** Whether it begins its stream. */
    public boolean isFirst() {
        return (flags & FIRST) != 0;
    }

    /** Whether it ends its stream. */
    public boolean isLast() {
        return (flags & LAST) != 0;
    }

    public int size() {
        return FIXED_HEADER_SIZE + lacing.length + body.size();
    }

    /** Where the next page begins in the file that this one came from, provided no segments were taken off. */
    public long endOffset() {
        return offset + size();
    }

    public boolean endsAPacket() {
        return completeSegments() > 0;
    }

    /** Whether a packet runs on into the next page. */
    public boolean endsInsideAPacket() {
        return completeSegments() < lacing.length;
    }

    /** Whether its granule position can be turned into a time. */
    public boolean isTimed() {
        return granule >= 0 && endsAPacket();
    }

    /** This page at another place in another stream, flagged as the first if it has the sequence number 0. */
    public OggPage renumbered(int newSerial, int newSequence) {
        return changed((flags & ~FIRST) | (newSequence == 0 ? FIRST : 0), granule, newSerial, newSequence);
    }

    /**
     * What to add to a stream's sequence numbers so that this page, the first of its data, follows the header pages.
     * One that begins inside a packet, as in a cut or a broadcast joined late, must follow a gap.
     */
    public int shiftToFollow(int headerPages) {
        return headerPages + (isContinued() ? 1 : 0) - sequence;
    }

    public OggPage withGranule(long newGranule) {
        return changed(flags, newGranule, serial, sequence);
    }

    public OggPage withoutEnd() {
        return changed(flags & ~LAST, granule, serial, sequence);
    }

    /** This page as the last of its stream, less any packet that would run on. */
    public OggPage asLast() {
        return segments(0, completeSegments()).changed(flags | LAST, granule, serial, sequence);
    }

    /** This page without the first {@code count} packets that end on it. */
    public OggPage withoutPackets(int count) {
        int segment = 0;
        for (int left = count; left > 0 && segment < lacing.length; segment++) {
            left -= (lacing[segment] & 0xFF) < FULL_SEGMENT ? 1 : 0;
        }
        return segments(segment, lacing.length);
    }

    static int sum(byte[] lacing, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += lacing[i] & 0xFF;
        }
        return sum;
    }

    private int completeSegments() {
        int count = lacing.length;
        while (count > 0 && (lacing[count - 1] & 0xFF) == FULL_SEGMENT) {
            count--;
        }
        return count;
    }

    private OggPage segments(int from, int to) {
        if (to - from == lacing.length) {
            return this;
        }
        Payload kept = body.slice(sum(lacing, 0, from), sum(lacing, from, to));
        int keptFlags = from > 0 ? flags & ~CONTINUED : flags;
        return new OggPage(
                keptFlags, granule, serial, sequence, Arrays.copyOfRange(lacing, from, to), kept, offset, false);
    }

    private OggPage changed(int newFlags, long newGranule, int newSerial, int newSequence) {
        if (newFlags == flags && newGranule == granule && newSerial == serial && newSequence == sequence) {
            return this;
        }
        return new OggPage(newFlags, newGranule, newSerial, newSequence, lacing, body, offset, false);
    }
}
