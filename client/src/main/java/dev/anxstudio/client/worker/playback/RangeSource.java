package dev.anxstudio.client.worker.playback;

import dev.anxstudio.io.ByteSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A file on a host that answers range requests. A random read fetches little, so that bisection is cheap. Sequential
 * reads fetch more each time, as long as responses come quickly enough that a seek need not wait behind one.
 */
final class RangeSource implements ByteSource {
    static final int SMALLEST_REQUEST = 64 << 10;
    static final int LARGEST_REQUEST = 1 << 20;
    static final int MAX_KEPT = 8 << 20;

    private static final int GROWTH = 4;
    private static final int QUICK_MS = 250;
    private static final int SLOW_MS = 1500;
    private static final int ATTEMPTS = 3;

    /** Makes one request. */
    interface Host {
        /** The bytes of a range that lies within the file; null or too few if the connection failed. */
        byte @Nullable [] fetch(long position, int count);
    }

    private record Span(long start, byte[] bytes, double milliseconds) {
        long end() {
            return start + bytes.length;
        }
    }

    private final long length;
    private final Host host;
    private final DoubleSupplier clock;

    /** Most recently used last. */
    private final List<Span> spans = new ArrayList<>();

    private int kept;

    private int expected;
    private boolean quick = true;

    /** {@code clock} gives milliseconds. */
    RangeSource(long length, Host host, DoubleSupplier clock) {
        this.length = length;
        this.host = host;
        this.clock = clock;
    }

    /** Takes bytes that were fetched some other way. */
    void keep(long position, byte[] bytes) {
        add(new Span(position, bytes, 0));
    }

    /** Says how much will be read from where the next request begins. A quick connection then gets it in one. */
    void expect(double bytes) {
        expected = (int) Math.min(LARGEST_REQUEST, bytes);
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public void read(long position, byte[] into, int offset, int count) {
        requireRange(position, count);
        int done = 0;
        while (done < count) {
            Span span = spanAt(position + done);
            int within = (int) (position + done - span.start);
            int step = Math.min(count - done, span.bytes.length - within);
            System.arraycopy(span.bytes, within, into, offset + done, step);
            done += step;
        }
    }

    private Span spanAt(long position) {
        int size = quick ? Math.max(SMALLEST_REQUEST, expected) : SMALLEST_REQUEST;
        long limit = length;
        for (int i = spans.size() - 1; i >= 0; i--) {
            Span span = spans.get(i);
            if (position < span.start) {
                limit = Math.min(limit, span.start);
            } else if (position < span.end()) {
                if (i < spans.size() - 1) {
                    spans.add(spans.remove(i));
                }
                return span;
            } else if (position - span.end() < SMALLEST_REQUEST) {
                size = Math.max(size, sizeAfter(span));
            }
        }
        Span fetched = add(fetch(position, (int) Math.min(size, limit - position)));
        expected = 0;
        quick = fetched.milliseconds < QUICK_MS;
        return fetched;
    }

    private static int sizeAfter(Span previous) {
        int size = previous.bytes.length;
        if (previous.milliseconds < QUICK_MS) {
            return Math.min(LARGEST_REQUEST, size * GROWTH);
        }
        return previous.milliseconds > SLOW_MS ? size / GROWTH : size;
    }

    private Span fetch(long position, int count) {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            double before = clock.getAsDouble();
            int asked = attempt == 0 ? count : Math.min(count, SMALLEST_REQUEST);
            byte[] bytes = host.fetch(position, asked);
            if (bytes != null && bytes.length > 0) {
                return new Span(position, bytes, clock.getAsDouble() - before);
            }
        }
        throw new UncheckedIOException("The connection was lost.", new IOException());
    }

    private Span add(Span span) {
        spans.add(span);
        kept += span.bytes.length;
        while (kept > MAX_KEPT && spans.size() > 1) {
            kept -= spans.remove(0).bytes.length;
        }
        return span;
    }
}
