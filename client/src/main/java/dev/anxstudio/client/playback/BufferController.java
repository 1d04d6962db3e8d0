package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.MediaElement;
import dev.anxstudio.client.browser.MediaSource;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.WorkerClient;
import dev.anxstudio.client.worker.jobs.ReadChunk;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSArray;

/**
 * Keeps a media element supplied with one part of a recording, a window around the playhead at a time. Each part has
 * a media source of its own, because the links of a chain need not agree in codecs or even in having a picture.
 */
final class BufferController {
    private static final int AHEAD_SECONDS = 30;
    private static final int AHEAD_SECONDS_PAUSED = 4;
    /** Just after a seek, the processor is better spent on decoding than on reading further. */
    private static final double AHEAD_SECONDS_CATCHING_UP = 0.5;

    private static final int BEHIND_SECONDS = 30;

    /** Dropping a keyframe drops the frames that depend on it, so the cut stays this far from the playhead. */
    private static final int BEHIND_SECONDS_WHEN_FULL = 2;

    /** The worker fills wider gaps than this; the playhead steps over the others. */
    private static final double GAP_SECONDS = 0.5;

    private static final int CHECK_MS = 250;
    private static final int FIRST_RETRY_MS = 500;
    private static final int LAST_RETRY_MS = 8000;

    /** Gives the playhead, and is told of failures. */
    interface Listener {
        /** The playhead, on the recording's own axis. */
        double position();

        void connectionChanged(boolean lost);

        void failed(String reason);
    }

    private final MediaElement video;
    private final WorkerClient worker;
    private final PartInfo part;
    private final ReadChunk.Selection selection;
    private final @Nullable TheoraRenderer theora;
    private final Listener listener;
    private final MediaSource source = MediaSource.create();
    private final String url = source.createUrl();
    private final List<SourceBufferQueue> queues = new ArrayList<>();
    private final int timer;

    /** The time on the axis at which the element's clock reads 0. */
    private double zero;

    private double keptFrom;
    private double keptUntil;
    private double lastKeyframe;
    private final List<Double> keyframes = new ArrayList<>();
    private boolean restart;
    private boolean clearing;
    private boolean catchingUp;
    private boolean requesting;
    private boolean complete;
    private boolean closed;
    private int retryMs;

    BufferController(
            MediaElement video,
            WorkerClient worker,
            PartInfo part,
            ReadChunk.Selection selection,
            @Nullable TheoraRenderer theora,
            Listener listener) {
        this.video = video;
        this.worker = worker;
        this.part = part;
        this.selection = selection;
        this.theora = theora;
        this.listener = listener;
        timer = Window.setInterval(this::check, CHECK_MS);
        source.addEventListener("sourceopen", event -> update());
        video.setDisableRemotePlayback(true);
        video.setSrc(url);
    }

    PartInfo part() {
        return part;
    }

    double zero() {
        return zero;
    }

    /** Makes sure that what follows a time is there, or on its way. */
    void moveTo(double time) {
        if (theora == null && time >= keptFrom && time < keptUntil && isBuffered(time - zero)) {
            return;
        }
        keptFrom = time;
        keptUntil = time;
        restart = true;
        clearing = !queues.isEmpty();
        catchingUp = true;
        complete = false;
        keyframes.clear();
        for (SourceBufferQueue queue : queues) {
            queue.clear();
        }
        if (theora != null) {
            theora.clear();
        }
        update();
    }

    void close() {
        closed = true;
        Window.clearInterval(timer);
        LocalFile.revokeUrl(url);
    }

    private void update() {
        if (closed || video.hasFailed() || (queues.isEmpty() && !source.isOpen())) {
            return;
        }
        try {
            int backlog = 0;
            for (SourceBufferQueue queue : queues) {
                if (!queue.advance()) {
                    dropBefore(listener.position() - BEHIND_SECONDS_WHEN_FULL);
                }
                backlog = Math.max(backlog, queue.backlog());
            }
            if (complete && backlog == 0 && source.isOpen()) {
                source.endOfStream();
            }
            if (clearing && backlog == 0) {
                clearing = false;
                seekAgain();
            }
            if (!complete && !requesting && !clearing && (restart || (backlog <= 2 && needsMore()))) {
                requestChunk();
            }
        } catch (RuntimeException e) {
            fail(e);
        }
    }

    /**
     * Removal is asynchronous, so the element may have begun its seek on packets that are now gone. It would then go on
     * from the next keyframe, and show that picture for the time sought.
     */
    private void seekAgain() {
        video.setCurrentTime(video.getCurrentTime());
    }

    private boolean needsMore() {
        double ahead = video.isPaused() ? AHEAD_SECONDS_PAUSED : AHEAD_SECONDS;
        if (catchingUp) {
            ahead = AHEAD_SECONDS_CATCHING_UP;
        }
        return keptUntil < listener.position() + ahead;
    }

    private void requestChunk() {
        boolean fresh = restart;
        restart = false;
        requesting = true;
        Promise<ReadChunk.Chunk> reply = fresh
                ? worker.send(ReadChunk.FIRST, ReadChunk.Request.of(selection, keptFrom))
                : worker.send(ReadChunk.NEXT, Empty.create());
        reply.then(this::arrived, cause -> {
            if (!closed && BrowserException.of(cause).isNetworkError()) {
                restart |= fresh;
                retryLater();
            } else {
                fail(cause);
            }
        });
    }

    private void arrived(ReadChunk.Chunk chunk) {
        if (closed) {
            return;
        }

        if (retryMs > 0) {
            retryMs = 0;
            listener.connectionChanged(false);
        }
        requesting = false;
        if (!restart) {
            append(chunk);
        }
        update();
    }

    private void retryLater() {
        listener.connectionChanged(true);
        retryMs = Math.min(LAST_RETRY_MS, Math.max(FIRST_RETRY_MS, retryMs * 2));
        Window.setTimeout(
                () -> {
                    requesting = false;
                    update();
                },
                retryMs);
    }

    private void append(ReadChunk.Chunk chunk) {
        JSArray<ReadChunk.TrackSegments> arrived = chunk.getTracks();
        if (queues.isEmpty()) {
            zero = chunk.getZero();
            source.setDuration(part.end() - zero);
            for (int i = 0; i < arrived.getLength(); i++) {
                queues.add(new SourceBufferQueue(source, arrived.get(i).getType(), part.end() - zero, this::update));
            }
        }
        for (int i = 0; i < queues.size(); i++) {
            queues.get(i).append(arrived.get(i).getSegments());
        }
        if (theora != null) {
            theora.add(chunk);
        }
        if (chunk.getKeyframe() > lastKeyframe || keyframes.isEmpty()) {
            lastKeyframe = chunk.getKeyframe();
            keyframes.add(lastKeyframe);
        }
        keptUntil = chunk.getUntil();
        complete = chunk.isComplete();
    }

    private void check() {
        catchingUp &= requesting || restart;
        double position = listener.position();
        if (position - keptFrom > BEHIND_SECONDS * 1.5) {
            dropBefore(position - BEHIND_SECONDS);
        }
        if (video.getReadyState() >= MediaElement.HAVE_METADATA
                && video.getReadyState() < MediaElement.HAVE_FUTURE_DATA) {
            skipGap();
        }
        update();
    }

    /** Drops whole groups of pictures only: the browser would drop the rest of a group that lost its keyframe. */
    private void dropBefore(double time) {
        double cut = keptFrom;
        while (!keyframes.isEmpty() && keyframes.get(0) <= time) {
            cut = keyframes.remove(0);
        }
        if (cut > keptFrom) {
            keptFrom = cut;
            for (SourceBufferQueue queue : queues) {
                queue.dropBefore(cut - zero - 0.001);
            }
        }
    }

    private void skipGap() {
        double now = video.getCurrentTime();
        MediaElement.Ranges ranges = video.getBuffered();
        for (int i = 0; i < ranges.getLength(); i++) {
            if (ranges.start(i) > now && ranges.start(i) < now + GAP_SECONDS) {
                video.setCurrentTime(ranges.start(i) + 0.001);
                return;
            }
        }
    }

    private boolean isBuffered(double time) {
        return bufferedUntil(video, time) > time;
    }

    /** The end of the element's buffered range that holds a time, or that time if none does. */
    static double bufferedUntil(MediaElement video, double time) {
        MediaElement.Ranges ranges = video.getBuffered();
        for (int i = 0; i < ranges.getLength(); i++) {
            if (ranges.start(i) <= time && time < ranges.end(i)) {
                return ranges.end(i);
            }
        }
        return time;
    }

    private void fail(RuntimeException cause) {
        if (!closed) {
            listener.failed(String.valueOf(BrowserException.of(cause).getMessage()));
        }
    }
}
