package dev.anxstudio.containers.matroska;

import dev.anxstudio.media.Codec;
import java.util.ArrayDeque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Derives a video track's decode times, which Matroska does not store. They are the presentation times in rising order,
 * delayed by as many frames as the encoder reorders; and earlier still wherever it later reorders more.
 */
final class DecodeTimes {
    static final int MAX_REORDERING = 16;

    private final int reordering;
    private final int lookahead;
    private final ArrayDeque<PendingFrame> waiting = new ArrayDeque<>();
    private final PriorityQueue<Long> unused = new PriorityQueue<>();
    private @Nullable PendingFrame previous;
    private long earliest = Long.MIN_VALUE;
    private long frameTicks;

    DecodeTimes(MatroskaTrack track, int maxLookahead) {
        Codec codec = track.track().codec();
        reordering = track.reordering();
        lookahead = codec == Codec.H264 || codec == Codec.HEVC ? maxLookahead : 0;
        frameTicks = track.frameTicks() > 0 ? track.frameTicks() : track.track().timescale() / 25;
    }

    /** The most frames that come before one of these and are shown after it. */
    static int reordering(List<Block> blocks) {
        int most = 0;
        for (int i = 0; i < blocks.size(); i++) {
            int later = 0;
            for (int j = Math.max(0, i - MAX_REORDERING); j < i; j++) {
                later += blocks.get(j).time() > blocks.get(i).time() ? 1 : 0;
            }
            most = Math.max(most, later);
        }
        return most;
    }

    void add(PendingFrame frame) {
        waiting.add(frame);
        if (waiting.size() > lookahead) {
            placeOldest();
        }
    }

    /** Settles every frame without waiting for more. */
    void flush() {
        while (!waiting.isEmpty()) {
            placeOldest();
        }
        if (previous != null) {
            previous.duration = previous.duration > 0 ? previous.duration : frameTicks;
            previous.settled = true;
            previous = null;
        }
    }

    private void placeOldest() {
        PendingFrame frame = waiting.element();
        if (earliest == Long.MIN_VALUE) {
            for (int i = 1; i <= reordering; i++) {
                unused.add(frame.time - i * frameTicks);
            }
        }
        unused.add(frame.time);
        long decodeTime = unused.remove();
        int distance = 0;
        for (PendingFrame later : waiting) {
            decodeTime = Math.min(decodeTime, later.time - distance++);
        }
        waiting.remove();
        frame.decodeTime = Math.max(decodeTime, earliest);
        earliest = frame.decodeTime + 1;
        if (previous != null) {
            previous.duration = frame.decodeTime - previous.decodeTime;
            previous.settled = true;
            frameTicks = previous.duration;
        }
        previous = frame;
    }
}
