package dev.anxstudio.ogg.mux;

import dev.anxstudio.ogg.LogicalStream;
import dev.anxstudio.ogg.skeleton.KeyIndex;
import java.util.Arrays;

/**
 * Collects one stream's keypoints. A sparse stream keeps all, so that its packets can be fetched alone. Audio and video
 * keep one a second, and fewer as the stream grows, so that the index has a bounded size.
 */
final class IndexBuilder {
    private static final int MAX_KEYPOINTS = 16_384;

    private final LogicalStream stream;
    private long[] offsets = new long[16];
    private long[] times = new long[16];
    private int count;
    private long spacing;
    private long first = Long.MAX_VALUE;
    private long last;

    IndexBuilder(LogicalStream stream) {
        this.stream = stream;
        this.spacing = stream.isSparse() ? 0 : Math.max(1, stream.rate().floor());
    }

    /** Records that the stream is presented over these units. */
    void cover(long start, long end) {
        first = Math.min(first, Math.max(0, start));
        last = Math.max(last, end);
    }

    /** Offers a page from which a packet that is presented at {@code unit} can be decoded, given its preroll. */
    void add(long offset, long unit) {
        long time =
                Math.max(0, count == 0 ? unit : unit + stream.mapping().timing().prerollUnits());
        if (count > 0 && (offset <= offsets[count - 1] || time - times[count - 1] < spacing)) {
            return;
        }
        if (count == MAX_KEYPOINTS && spacing > 0) {
            halve();
        }
        if (count == offsets.length) {
            offsets = Arrays.copyOf(offsets, count * 2);
            times = Arrays.copyOf(times, count * 2);
        }
        offsets[count] = offset;
        times[count++] = time;
    }

    KeyIndex build() {
        long ticksPerUnit = stream.rate().denominator();
        long[] ticks = new long[count];
        for (int i = 0; i < count; i++) {
            ticks[i] = times[i] * ticksPerUnit;
        }
        return new KeyIndex(
                stream.serial(),
                stream.rate().numerator(),
                Math.min(first, last) * ticksPerUnit,
                last * ticksPerUnit,
                Arrays.copyOf(offsets, count),
                ticks);
    }

    private void halve() {
        count /= 2;
        for (int i = 1; i < count; i++) {
            offsets[i] = offsets[2 * i];
            times[i] = times[2 * i];
        }
        spacing *= 2;
    }
}
