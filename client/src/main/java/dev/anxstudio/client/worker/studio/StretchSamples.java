package dev.anxstudio.client.worker.studio;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.worker.jobs.ReadStretch;

/** Collects the samples of a stretch in rows, at the rate of its first sound. Where there is no sound they are zero. */
final class StretchSamples implements SoundSink {
    /** They take 128 MB. */
    private static final double MAX_SAMPLES = 32e6;

    private final double from;
    private final double to;
    private final int only;
    private final int wantedRows;
    private float[][] rows = new float[0][];
    private double rate = 1;
    private boolean tooMany;

    /** Takes {@code only} one channel, or all; the last row is then the mean of those that have no row of their own. */
    StretchSamples(double from, double to, int only, int wantedRows) {
        this.from = from;
        this.to = to;
        this.only = only;
        this.wantedRows = wantedRows;
    }

    @Override
    public void add(int channel, int channels, double seconds, double sampleRate, float[] samples, int count) {
        if (rows.length == 0) {
            rate = sampleRate;
            tooMany = (to - from) * rate * wantedRows > MAX_SAMPLES;
            rows = new float[wantedRows][tooMany ? 0 : (int) ((to - from) * rate) + 2];
        }
        boolean all = only == ReadStretch.ALL_CHANNELS;
        if (!all && channel != only) {
            return;
        }
        int index = all ? Math.min(channel, wantedRows - 1) : 0;
        float share = all && index == wantedRows - 1 ? 1f / (channels - index) : 1;
        float[] row = rows[index];
        double first = Math.floor((seconds - start()) * rate + 0.5);
        double step = sampleRate / rate;
        int end = (int) Math.max(0, Math.min(row.length, first + Math.floor(count / step)));
        for (int i = (int) Math.max(0, Math.min(end, first)); i < end; i++) {
            row[i] += share * samples[(int) ((i - first) * step)];
        }
    }

    /** When the first sample sounds. */
    double start() {
        return Math.floor(from * rate) / rate;
    }

    double rate() {
        return rate;
    }

    float[][] rows() {
        if (tooMany) {
            throw new BrowserException("Error", "there are too many samples in view; zoom in");
        }
        return rows;
    }
}
