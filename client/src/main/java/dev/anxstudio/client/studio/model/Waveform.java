package dev.anxstudio.client.studio.model;

import dev.anxstudio.client.worker.studio.PeakMeter;

/**
 * One channel's peaks, as {@link PeakMeter} measures them. Coarser copies are kept beside them, so that drawing a pixel
 * costs the same at every zoom.
 */
public final class Waveform {
    /** How many peaks of one level make one of the next. */
    private static final int FACTOR = 8;

    private static final int LEVELS = 5;

    /** A day takes 100 MB. Sound after it is not drawn, whatever length a file claims. */
    static final int MAX_SECONDS = 86_400;

    /** Quieter recordings are not magnified further, so that silence looks silent. */
    private static final int QUIETEST = 24;

    /** Pairs of lowest and highest: all of the finest level, then all of the next, and so on. */
    private final byte[] peaks;

    /** Where each level starts among the peaks, and where the last one ends. */
    private final int[] levels;

    private int loudest = QUIETEST;

    /** Silence, until peaks are added. */
    public Waveform(double seconds) {
        levels = levelsFor(seconds);
        peaks = new byte[levels[LEVELS]];
    }

    /** A whole one, from the {@link #bytes} of one of the same length. They are not copied. */
    public Waveform(double seconds, byte[] bytes) {
        levels = levelsFor(seconds);
        peaks = bytes;
        findLoudest();
    }

    /** Takes in pairs of lowest and highest, the first of which is peak number {@code first}. */
    public void add(int first, byte[] pairs) {
        int length = Math.min(pairs.length, levels[1] - 2 * first);
        if (length <= 0) {
            return;
        }
        for (int i = 0; i < length; i += 2) {
            widen(2 * first + i, pairs[i], pairs[i + 1]);
        }
        int from = first;
        int to = first + length / 2 - 1;
        for (int level = 1; level < LEVELS; level++) {
            from /= FACTOR;
            to /= FACTOR;
            for (int peak = from; peak <= to; peak++) {
                summarise(level, peak);
            }
        }
        findLoudest();
    }

    /** All that it holds, to be stored. */
    public byte[] bytes() {
        return peaks;
    }

    /** The magnitude that {@link #low} and {@link #high} count as 1, as a share of full scale. */
    public double loudest() {
        return (double) (loudest * loudest) / (Byte.MAX_VALUE * Byte.MAX_VALUE);
    }

    /** The lowest sample between two of the media's times, where the recording's loudest is -1. */
    public double low(double from, double to) {
        return -extreme(from, to, 0, -1);
    }

    /** The highest sample between two of the media's times, where the recording's loudest is 1. */
    public double high(double from, double to) {
        return extreme(from, to, 1, 1);
    }

    private static int[] levelsFor(double seconds) {
        int[] starts = new int[LEVELS + 1];
        int count = (int) Math.ceil(Math.min(seconds, MAX_SECONDS) * PeakMeter.PER_SECOND) + 1;
        for (int level = 0; level < LEVELS; level++) {
            starts[level + 1] = starts[level] + 2 * count;
            count = count / FACTOR + 1;
        }
        return starts;
    }

    private void findLoudest() {
        for (int i = levels[LEVELS - 1]; i < levels[LEVELS]; i++) {
            loudest = Math.max(loudest, Math.abs(peaks[i]));
        }
    }

    private double extreme(double from, double to, int side, int sign) {
        int first = (int) Math.max(0, from * PeakMeter.PER_SECOND);
        int last = Math.max(first, (int) Math.ceil(to * PeakMeter.PER_SECOND) - 1);
        int level = 0;
        while (level < LEVELS - 1 && last - first >= 2 * FACTOR) {
            first /= FACTOR;
            last /= FACTOR;
            level++;
        }
        int count = (levels[level + 1] - levels[level]) / 2;
        int peak = 0;
        for (int i = first; i <= last && i < count; i++) {
            peak = Math.max(peak, sign * peaks[levels[level] + 2 * i + side]);
        }
        // Peaks are stored as square roots.
        return (double) (peak * peak) / (loudest * loudest);
    }

    /** Works a peak out from those of the level below. */
    private void summarise(int level, int peak) {
        int start = levels[level - 1] + 2 * FACTOR * peak;
        int end = Math.min(levels[level], start + 2 * FACTOR);
        byte low = 0;
        byte high = 0;
        for (int i = start; i < end; i++) {
            byte value = peaks[i];
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        peaks[levels[level] + 2 * peak] = low;
        peaks[levels[level] + 2 * peak + 1] = high;
    }

    private void widen(int at, byte low, byte high) {
        if (low < peaks[at]) {
            peaks[at] = low;
        }
        if (high > peaks[at + 1]) {
            peaks[at + 1] = high;
        }
    }
}
