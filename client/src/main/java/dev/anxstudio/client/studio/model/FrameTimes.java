package dev.anxstudio.client.studio.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** When each frame of a video is shown, in the media's own seconds. They need not be evenly spaced. */
public final class FrameTimes {
    /** The step, in seconds, where there is no video. */
    public static final double SOUND_STEP = 0.01;

    private final double[] times;

    /** The times are in order, and there is at least one. */
    public FrameTimes(double[] times) {
        this.times = times;
    }

    /**
     * The start of the frame {@code count} frames on from the one that shows at {@code time}, or back if negative.
     * Before the first and after the last frame, it is null.
     */
    public @Nullable Double step(double time, int count) {
        int index = indexAt(time) + count;
        return index < 0 || index >= times.length ? null : times[index];
    }

    /** The starts of the frames in a range, or none if there are more than {@code limit}. */
    public double[] within(TimeRange span, int limit) {
        int first = Math.max(0, indexAt(span.start()));
        int end = indexAt(span.end()) + 1;
        return end - first > limit ? new double[0] : Arrays.copyOfRange(times, first, end);
    }

    private int indexAt(double time) {
        int found = Arrays.binarySearch(times, time + Seconds.TOLERANCE);
        return found >= 0 ? found : -found - 2;
    }
}
