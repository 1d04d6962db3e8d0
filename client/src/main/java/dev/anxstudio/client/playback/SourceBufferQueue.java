package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.MediaSource;
import dev.anxstudio.client.worker.jobs.ReadChunk;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.core.JSArray;

/** One source buffer, and the segments and removals that are queued for it. */
final class SourceBufferQueue {
    /** A byte stream without times of its own: each segment has to be told where it goes. */
    private static final String UNTIMED = "audio/mpeg";

    private final MediaSource.Buffer buffer;
    private final double end;
    private final List<Runnable> waiting = new ArrayList<>();
    private String type;
    private double offset;

    /** {@code end} is the element's time past which nothing is kept; {@code updated} runs after each change. */
    SourceBufferQueue(MediaSource source, String type, double end, Runnable updated) {
        this.buffer = source.addSourceBuffer(MediaSource.spelling(type));
        this.type = type;
        this.end = end;
        buffer.addEventListener("updateend", event -> updated.run());
    }

    void append(JSArray<ReadChunk.Segment> segments) {
        for (int i = 0; i < segments.getLength(); i++) {
            ReadChunk.Segment segment = segments.get(i);
            waiting.add(() -> appendNow(segment));
        }
    }

    /** Moves the segments that are appended from now on by so many seconds. */
    void shift(double seconds) {
        waiting.add(() -> {
            offset = seconds;
            buffer.abort();
            buffer.setTimestampOffset(seconds);
        });
    }

    /** Drops what lies before a time, ahead of any segment that waits for room. */
    void dropBefore(double time) {
        waiting.add(0, () -> buffer.remove(0, time));
    }

    void clear() {
        waiting.clear();
        dropBefore(Double.POSITIVE_INFINITY);
    }

    int backlog() {
        return waiting.size() + (buffer.isUpdating() ? 1 : 0);
    }

    /** Starts the next change, if the buffer is free. Returns false if the browser has no room for it yet. */
    boolean advance() {
        if (buffer.isUpdating() || waiting.isEmpty()) {
            return true;
        }
        try {
            waiting.get(0).run();
        } catch (RuntimeException e) {
            if (BrowserException.of(e).isStorageFull()) {
                return false;
            }
            throw e;
        }
        waiting.remove(0);
        return advance();
    }

    private void appendNow(ReadChunk.Segment segment) {
        String wanted = segment.getType();
        if (!wanted.equals(type)) {
            if (!MediaSource.canChangeType() || !MediaSource.supports(wanted)) {
                throw new BrowserException("Error", "This browser cannot play a gap in this sound.");
            }
            buffer.changeType(MediaSource.spelling(wanted));
            if (type.equals(UNTIMED)) {
                buffer.setMode("segments");
                buffer.setTimestampOffset(offset);
            }
            type = wanted;
        }
        if (type.equals(UNTIMED)) {
            buffer.abort();
            buffer.setTimestampOffset(offset + segment.getStart());
        }
        buffer.setAppendWindowEnd(end);
        buffer.appendBuffer(segment.getBytes());
    }
}
