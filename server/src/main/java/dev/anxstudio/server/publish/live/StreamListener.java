package dev.anxstudio.server.publish.live;

import dev.anxstudio.annodex.live.LiveStreamWriter;
import io.javalin.http.Context;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.eclipse.jetty.ee10.servlet.HttpOutput;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.io.EndPoint;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One open-ended reply. It has no thread: whoever has news for it, or finds its socket ready, writes as much as the
 * socket takes. It holds at most one segment, and reads the next only when that is gone.
 */
final class StreamListener implements WriteListener {
    private static final Logger LOG = LoggerFactory.getLogger(StreamListener.class);

    /** One who joined at the present is dropped after lagging for this long; anyone, after taking nothing for this long. */
    static final long MAX_LAG_MILLIS = 20_000;

    private static final long KEEP_ALIVE_MILLIS = 8_000;
    private static final long ACCESS_CHECK_MILLIS = 2_000;

    /** One who began in the past and is further behind than this many segments is served by a thread of the pool, not that of all listeners. */
    private static final int NEAR_THE_PRESENT = 4;

    private final ArrayDeque<ByteBuffer> pending = new ArrayDeque<>();
    private final AtomicInteger calls = new AtomicInteger();
    private final CompletableFuture<Void> done = new CompletableFuture<>();
    private final LiveFeed feed;
    private final SegmentCache segments;
    private final AudienceClips clips;
    private final Admission admission;
    private final LiveStreamWriter writer;
    private final AsyncContext exchange;
    private final HttpOutput output;
    private final EndPoint socket;
    private volatile int nextSegment;
    private volatile long keptUpAt = System.currentTimeMillis();
    private volatile boolean ready;

    /** Whether the socket has refused the last write. Only then is a delay the listener's own. */
    private volatile boolean blocked;

    private long wroteAt = keptUpAt;
    private long checkedAt;
    private boolean idle;
    private boolean finished;

    /**
     * On what terms a listener is served.
     *
     * @param firstSegment the number of the one to begin with
     * @param atPresent whether it asked for the present, as opposed to a past that it may take at its own pace
     * @param holds whether it may go on listening, which is asked only while its audience is restricted
     */
    record Admission(LiveStreamWriter.Entrance entrance, int firstSegment, boolean atPresent, BooleanSupplier holds) {}

    /** The request must be asynchronous already. */
    StreamListener(Context context, LiveFeed feed, SegmentCache segments, AudienceClips clips, Admission admission)
            throws IOException {
        this.feed = feed;
        this.segments = segments;
        this.clips = clips;
        this.admission = admission;
        this.nextSegment = admission.firstSegment();
        this.writer = new LiveStreamWriter(admission.entrance(), clips.latest(), pending::add);
        this.exchange = context.req().getAsyncContext();
        this.output = (HttpOutput) context.res().getOutputStream();
        this.socket = ServletContextRequest.getServletContextRequest(context.req())
                .getConnectionMetaData()
                .getConnection()
                .getEndPoint();
    }

    /** Begins to write. The result is complete when the reply is. */
    CompletableFuture<Void> start() {
        output.setWriteListener(this);
        return done;
    }

    AudienceClips clips() {
        return clips;
    }

    /** There may be news. This never waits for the listener. */
    void wake() {
        long now = System.currentTimeMillis();
        if (clips.isWithdrawn() || (blocked && now - keptUpAt > MAX_LAG_MILLIS) || !isStillAdmitted(now)) {
            drop();
        } else if (ready && (admission.atPresent() || feed.broadcast().segments() - nextSegment <= NEAR_THE_PRESENT)) {
            pump();
        } else if (ready && !blocked) {
            try {
                exchange.start(this::pump);
            } catch (IllegalStateException replyIsOver) {
                drop();
            }
        }
    }

    /** Breaks the reply off, so that it cannot be taken for whole. */
    void drop() {
        if (feed.listeners().remove(this)) {
            socket.close();
            done.complete(null);
        }
    }

    @Override
    public void onWritePossible() {
        ready = true;
        pump();
    }

    @Override
    public void onError(Throwable failure) {
        drop();
    }

    private boolean isStillAdmitted(long now) {
        if (!clips.isRestricted() || now - checkedAt < ACCESS_CHECK_MILLIS) {
            return true;
        }
        checkedAt = now;
        return admission.holds().getAsBoolean();
    }

    /** If another thread is writing already, it is left to go round once more. */
    private void pump() {
        if (calls.getAndIncrement() > 0) {
            return;
        }
        for (int served = 1; served > 0; served = calls.addAndGet(-served)) {
            try {
                write();
            } catch (IOException | RuntimeException e) {
                LOG.debug("a listener was dropped", e);
                drop();
            }
        }
    }

    private void write() throws IOException {
        while (!done.isDone()) {
            blocked = !output.isReady();
            if (blocked) {
                return;
            }
            keptUpAt = idle ? System.currentTimeMillis() : keptUpAt;
            idle = false;
            ByteBuffer next = pending.poll();
            if (next != null) {
                output.write(next);
                wroteAt = System.currentTimeMillis();
                keptUpAt = admission.atPresent() ? keptUpAt : wroteAt;
            } else if (finished) {
                feed.listeners().remove(this);
                done.complete(null);
            } else if (!produce()) {
                idle = true;
                return;
            }
        }
    }

    /** False if the listener has all that there is. */
    private boolean produce() {
        boolean over = feed.isOver();
        writer.update(clips.latest());
        if (nextSegment < feed.broadcast().segments()) {
            SegmentCache.Loaded segment = segments.get(feed.broadcast().id(), nextSegment);
            if (segment.listed().isHeaders()) {
                writer.nextLink(segment.pages().asHeaders(), nextSegment);
            } else {
                writer.write(segment.pages());
            }
            nextSegment = segment.listed().number() + 1;
        } else if (over) {
            writer.finish();
            finished = true;
        } else if (System.currentTimeMillis() - wroteAt > KEEP_ALIVE_MILLIS) {
            writer.keepAlive();
        }
        return !pending.isEmpty();
    }
}
