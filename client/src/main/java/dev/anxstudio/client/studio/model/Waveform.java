package dev.anxstudio.client.studio.model;

import dev.anxstudio.client.worker.PeakMeter;

/**
 * A recording's peaks, as {@link PeakMeter} measures them. Coarser copies are kept beside them, so that drawing a pixel
 * costs the same at every zoom.
 */
public final class Waveform {
    /** How many peaks of one level make one of the next. */
    private static final int FACTOR = 8;

    private static final int LEVELS = 5;

    /** A day takes 100 MB. Sound after it is not drawn, whatever length a file claims. */
    private static final int MAX_SECONDS = 86_400;

    /** Quieter recordings are not magnified further, so that silence looks silent. */
    private static final int QUIETEST = 24;

    /** For each level, pairs of lowest and highest. */
    private final byte[][] levels = new byte[LEVELS][];

    private int loudest = QUIETEST;
    private double progress;

    public Waveform(double seconds) {
        int count = (int) Math.ceil(Math.min(seconds, MAX_SECONDS) * PeakMeter.PER_SECOND) + 1;
        for (int level = 0; level < LEVELS; level++) {
            levels[level] = new byte[2 * count];
            count = count / FACTOR + 1;
        }
    }

    /** Takes in pairs of lowest and highest, the first of which is peak number {@code first}. */
    public void add(int first, byte[] pairs) {
        byte[] finest = levels[0];
        int length = Math.min(pairs.length, finest.length - 2 * first);
        if (length <= 0) {
            return;
        }
        if (progress == 0) {
            System.arraycopy(pairs, 0, finest, 2 * first, length);
        } else {
            for (int i = 0; i < length; i += 2) {
                widen(finest, 2 * first + i, pairs[i], pairs[i + 1]);
            }
        }
        int from = first;
        int to = first + length / 2 - 1;
        progress = Math.max(progress, (to + 1.0) / (finest.length / 2.0));
        for (int level = 1; level < LEVELS; level++) {
            from /= FACTOR;
            to /= FACTOR;
            for (int peak = from; peak <= to; peak++) {
                summarise(level, peak);
            }
        }
        for (byte peak : levels[LEVELS - 1]) {
            loudest = Math.max(loudest, Math.abs(peak));
        }
    }

    /** Everything that was added, for {@link #add} to take in again. */
    public byte[] pairs() {
        return levels[0];
    }

    /** How much has arrived, from 0 to 1. */
    public double progress() {
        return progress;
    }

    /** The lowest sample between two of the media's times, where the recording's loudest is -1. */
    public double low(double from, double to) {
        return -extreme(from, to, 0, -1);
    }

    /** The highest sample between two of the media's times, where the recording's loudest is 1. */
    public double high(double from, double to) {
        return extreme(from, to, 1, 1);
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
        byte[] peaks = levels[level];
        int peak = 0;
        for (int i = first; i <= last && 2 * i < peaks.length; i++) {
            peak = Math.max(peak, sign * peaks[2 * i + side]);
        }
        // Peaks are stored as square roots.
        return (double) (peak * peak) / (loudest * loudest);
    }

    /** Works a peak out from those of the level below. */
    private void summarise(int level, int peak) {
        byte[] finer = levels[level - 1];
        int end = Math.min(finer.length, 2 * FACTOR * (peak + 1));
        byte low = 0;
        byte high = 0;
        for (int i = 2 * FACTOR * peak; i < end; i++) {
            byte value = finer[i];
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        levels[level][2 * peak] = low;
        levels[level][2 * peak + 1] = high;
    }

    private static void widen(byte[] peaks, int at, byte low, byte high) {
        if (low < peaks[at]) {
            peaks[at] = low;
        }
        if (high > peaks[at + 1]) {
            peaks[at + 1] = high;
        }
    }
}
