package dev.anxstudio.client.studio.model;

import org.jspecify.annotations.Nullable;

/** The order in which a recording's waveform is measured: in blocks, and from what is in view onwards. */
public final class MeasuringOrder {
    /** A whole number of the meter's chunks, which takes a fraction of a second to measure. */
    static final int BLOCK_SECONDS = 120;

    private final boolean[] taken;
    private int count;
    private int firstInView;

    public MeasuringOrder(double seconds) {
        taken = new boolean[Math.max(1, (int) Math.ceil(Math.min(seconds, Waveform.MAX_SECONDS) / BLOCK_SECONDS))];
    }

    public void setInView(TimeRange span) {
        firstInView = Math.max(0, Math.min(taken.length - 1, (int) (span.start() / BLOCK_SECONDS)));
    }

    /** The block to measure now; null when there is none left. */
    public @Nullable TimeRange take() {
        for (int i = 0; i < taken.length; i++) {
            int block = (firstInView + i) % taken.length;
            if (!taken[block]) {
                taken[block] = true;
                count++;
                return new TimeRange(block * BLOCK_SECONDS, (block + 1) * BLOCK_SECONDS);
            }
        }
        return null;
    }

    /** The share that was taken before the last block, from 0 to 1. */
    public double progress() {
        return Math.max(0, count - 1.0) / taken.length;
    }
}
