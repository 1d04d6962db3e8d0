package dev.anxstudio.client.worker.playback;

import dev.anxstudio.io.ByteSource;
import java.util.ArrayList;
import java.util.List;

/** A source some of whose ranges were fetched ahead, many at once, so that reading them needs no round trip. */
final class PrefetchedSource implements ByteSource {
    /** Holds the page of any clip without a long description; the rest of a larger page is read in the usual way. */
    static final int PAGE_GUESS = 2 << 10;

    /** A request's own headers cost about as much as the bytes between two ranges this close. */
    private static final int WORTH_JOINING = 2 << 10;

    private static final int MAX_RANGE = 1 << 20;
    private static final int MAX_TOTAL = 64 << 20;

    record Range(long position, int count) {}

    private record Span(long position, byte[] bytes) {}

    private final ByteSource source;

    /** In order of position. A {@code TreeMap} would weigh on the widget's script. */
    private final List<Span> fetched = new ArrayList<>();

    PrefetchedSource(ByteSource source) {
        this.source = source;
    }

    /** The ranges to fetch for pages that begin at rising offsets. */
    List<Range> rangesFor(long[] offsets) {
        List<Range> ranges = new ArrayList<>();
        for (int i = 0; i < offsets.length && i < MAX_TOTAL / (PAGE_GUESS + WORTH_JOINING); i++) {
            long start = offsets[i];
            long end = Math.min(length(), start + PAGE_GUESS);
            Range last = ranges.isEmpty() ? null : ranges.get(ranges.size() - 1);
            if (last != null
                    && start >= last.position
                    && start <= last.position + last.count + WORTH_JOINING
                    && last.count < MAX_RANGE) {
                ranges.set(ranges.size() - 1, new Range(last.position, (int) (end - last.position)));
            } else if (start >= 0 && start < end) {
                ranges.add(new Range(start, (int) (end - start)));
            }
        }
        return ranges;
    }

    void keep(long position, byte[] bytes) {
        fetched.add(countUpTo(position), new Span(position, bytes));
    }

    /** How many spans begin at or before a position. */
    private int countUpTo(long position) {
        int low = 0;
        int high = fetched.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (fetched.get(middle).position <= position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public long length() {
        return source.length();
    }

    @Override
    public void read(long position, byte[] into, int offset, int count) {
        int index = countUpTo(position) - 1;
        Span before = index < 0 ? null : fetched.get(index);
        if (before != null && position + count <= before.position + before.bytes.length) {
            System.arraycopy(before.bytes, (int) (position - before.position), into, offset, count);
        } else {
            source.read(position, into, offset, count);
        }
    }
}
