package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.MediaElement;
import dev.anxstudio.client.browser.MediaSource;
import dev.anxstudio.client.worker.jobs.ReadChunk;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSArray;

/**
 * The stretch of an open-ended stream that a media element holds. Links follow each other in it without a pause, for
 * as long as they agree in having a picture and a sound.
 */
final class LiveBuffer {
    /** Years. With an infinite duration, an element would seek only in what has arrived. */
    private static final double DURATION_SECONDS = 1e8;

    /** The browser stalls up to this far before a gap. */
    private static final double STALL_SECONDS = 0.5;

    /** A chunk, the time from which its link can be played, and that link's tracks. */
    record Piece(ReadChunk.Chunk chunk, double from, PartInfo.Choice choice) {
        /** None for any other codec. */
        byte[][] theoraHeaders() {
            byte[][] headers = new byte[chunk.getTheoraHeaders().getLength()][];
            for (int i = 0; i < headers.length; i++) {
                headers[i] = chunk.getTheoraHeaders().get(i).toJavaArray();
            }
            return headers;
        }
    }

    private final MediaElement video;
    private final MediaLoader.Listener listener;
    private final MediaSource source = MediaSource.create();
    private final String url = source.createUrl();
    private final List<SourceBufferQueue> queues = new ArrayList<>();
    private final List<ReadChunk.Chunk> waiting = new ArrayList<>();
    private final List<Double> keyframes = new ArrayList<>();

    /** Theora is not in the element, so what may be sought again is kept here. */
    private final List<ReadChunk.Chunk> theoraChunks = new ArrayList<>();

    private final @Nullable TheoraRenderer theora;
    private final byte[][] theoraHeaders;
    private final PartInfo.Choice choice;
    private final double zero;
    private double linkZero;
    private double keptFrom;
    private double until;
    private boolean full;
    private boolean complete;
    private boolean closed;

    LiveBuffer(ElementMedia.Outputs outputs, Piece first, MediaLoader.Listener listener) {
        this.listener = listener;
        video = outputs.video();
        choice = first.choice();
        zero = first.chunk().getZero();
        linkZero = zero;
        keptFrom = first.from();
        theoraHeaders = first.theoraHeaders();
        theora = theoraHeaders.length > 0
                ? new TheoraRenderer(
                        outputs.canvas(),
                        video,
                        outputs.folder(),
                        listener::position,
                        listener::pictureShown,
                        failure -> listener.failed(String.valueOf(failure.getMessage())))
                : null;
        source.addEventListener("sourceopen", event -> update());
        video.setDisableRemotePlayback(true);
        video.setSrc(url);
    }

    /** Theora with other headers needs another decoder. */
    boolean accepts(Piece piece) {
        PartInfo.Choice other = piece.choice();
        return Arrays.deepEquals(theoraHeaders, piece.theoraHeaders())
                && (other.video() == null) == (choice.video() == null)
                && (other.audio() == null) == (choice.audio() == null);
    }

    void append(ReadChunk.Chunk chunk) {
        waiting.add(chunk);
        until = chunk.getUntil();
        if (keyframes.isEmpty() || chunk.getKeyframe() > keyframes.get(keyframes.size() - 1)) {
            keyframes.add(chunk.getKeyframe());
        }
        if (theora != null) {
            theoraChunks.add(chunk);
            theora.add(chunk);
        }
        update();
    }

    void finish() {
        complete = true;
        update();
    }

    /** The time at which the element's clock reads 0. */
    double zero() {
        return zero;
    }

    /** The browser may have dropped more than it was told to. */
    double start() {
        MediaElement.Ranges ranges = video.getBuffered();
        return ranges.getLength() == 0 ? keptFrom : Math.max(keptFrom, ranges.start(0) + zero);
    }

    double end() {
        return until;
    }

    /** Whether the browser has no room for what is waiting. */
    boolean isFull() {
        return full;
    }

    boolean isBusy() {
        return !waiting.isEmpty() || queues.stream().anyMatch(queue -> queue.backlog() > 8);
    }

    /** The video track that is drawn on the canvas, if one is. */
    PartInfo.@Nullable Stream drawn() {
        return theora == null ? null : choice.video();
    }

    boolean showsCurrentPicture() {
        return theora == null || theora.isCurrent();
    }

    /** Prepares the canvas for a seek. */
    void moveTo(double time) {
        if (theora != null) {
            theora.clear();
            theoraChunks.subList(firstTheoraChunkFor(time), theoraChunks.size()).forEach(theora::add);
        }
    }

    void timeAdvanced() {
        if (theora != null) {
            theora.update();
        }
    }

    /** Drops whole groups of pictures only: the browser would drop the rest of a group that lost its keyframe. */
    void dropBefore(double time) {
        double cut = keptFrom;
        while (!keyframes.isEmpty() && keyframes.get(0) <= time) {
            cut = keyframes.remove(0);
        }
        if (cut > keptFrom) {
            keptFrom = cut;
            theoraChunks.subList(0, firstTheoraChunkFor(cut)).clear();
            for (SourceBufferQueue queue : queues) {
                queue.dropBefore(cut - zero - 0.001);
            }
            update();
        }
    }

    /** Steps over what was lost while the connection was down. */
    void skipGap() {
        double now = video.getCurrentTime();
        if (video.getReadyState() < MediaElement.HAVE_METADATA
                || video.getReadyState() >= MediaElement.HAVE_FUTURE_DATA
                || BufferController.bufferedUntil(video, now) > now + STALL_SECONDS) {
            return;
        }
        MediaElement.Ranges ranges = video.getBuffered();
        for (int i = 0; i < ranges.getLength(); i++) {
            if (ranges.start(i) > now) {
                video.setCurrentTime(ranges.start(i) + 0.001);
                return;
            }
        }
    }

    void update() {
        if (closed || video.hasFailed() || (queues.isEmpty() && !source.isOpen())) {
            return;
        }
        try {
            waiting.forEach(this::enqueue);
            waiting.clear();
            int backlog = 0;
            full = false;
            for (SourceBufferQueue queue : queues) {
                full |= !queue.advance();
                backlog += queue.backlog();
            }
            if (complete && backlog == 0 && source.isOpen()) {
                source.endOfStream();
            }
        } catch (RuntimeException e) {
            listener.failed(String.valueOf(e.getMessage()));
        }
    }

    void close() {
        closed = true;
        LocalFile.revokeUrl(url);
        if (theora != null) {
            theora.close();
        }
    }

    private void enqueue(ReadChunk.Chunk chunk) {
        JSArray<ReadChunk.TrackSegments> tracks = chunk.getTracks();
        if (queues.isEmpty()) {
            source.setDuration(DURATION_SECONDS);
            for (int i = 0; i < tracks.getLength(); i++) {
                queues.add(new SourceBufferQueue(source, tracks.get(i).getType(), DURATION_SECONDS, this::update));
            }
        }
        for (int i = 0; i < queues.size(); i++) {
            if (chunk.getZero() != linkZero) {
                queues.get(i).shift(chunk.getZero() - zero);
            }
            queues.get(i).append(tracks.get(i).getSegments());
        }
        linkZero = chunk.getZero();
    }

    /** The chunk that has the last keyframe up to a time. */
    private int firstTheoraChunkFor(double time) {
        int first = 0;
        for (int i = 1; i < theoraChunks.size() && theoraChunks.get(i).getKeyframe() <= time; i++) {
            first = theoraChunks.get(i).getKeyframe() > theoraChunks.get(first).getKeyframe() ? i : first;
        }
        return first;
    }
}
