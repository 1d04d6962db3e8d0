package dev.anxstudio.client.worker.playback;

import dev.anxstudio.io.ByteSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A source some of whose ranges were fetched ahead, many at once, so that reading them needs no round trip. */
final class PrefetchedSource implements ByteSource {
    /** Holds the page of any clip without a long description; the rest of a larger page is read in the usual way. */
    static final int PAGE_GUESS = 2 << 10;

    /** A request's own headers cost about as much as the bytes between two ranges this close. */
    private static final int WORTH_JOINING = 2 << 10;

    private static final int MAX_RANGE = 1 << 20;
    private static final int MAX_TOTAL = 64 << 20;

    record Range(long position, int count) {}

    private final ByteSource source;
    private final TreeMap<Long, byte[]> fetched = new TreeMap<>();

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
        fetched.put(position, bytes);
    }

    @Override
    public long length() {
        return source.length();
    }

    @Override
    public void read(long position, byte[] into, int offset, int count) {
        Map.Entry<Long, byte[]> before = fetched.floorEntry(position);
        if (before != null && position + count <= before.getKey() + before.getValue().length) {
            System.arraycopy(before.getValue(), (int) (position - before.getKey()), into, offset, count);
        } else {
            source.read(position, into, offset, count);
        }
    }
}
