package dev.anxstudio.client.studio.model;

import dev.anxstudio.client.worker.studio.PeakMeter;
import java.util.HashMap;
import java.util.Map;

/** The waveform of sound whose length is not known yet, kept in blocks that are added as it goes on. */
public final class GrowingWaveform {
    /** A multiple of the {@link PeakMeter}'s chunks, so that none lies in two blocks. */
    private static final int BLOCK_SECONDS = 600;

    private static final int BLOCK_PEAKS = BLOCK_SECONDS * PeakMeter.PER_SECOND;

    private final Map<Integer, Waveform> blocks = new HashMap<>();
    private final PeakMeter meter = new PeakMeter(
            (first, pairs) -> blocks.computeIfAbsent(first / BLOCK_PEAKS, number -> new Waveform(BLOCK_SECONDS))
                    .add(first % BLOCK_PEAKS, pairs));

    /** Takes in samples, the last of which sounded just before {@code end}. */
    public void add(double end, double sampleRate, float[] samples) {
        meter.add(end - samples.length / sampleRate, sampleRate, samples, samples.length);
        meter.flush();
    }

    /** The greatest magnitude between two times, as a share of full scale. */
    public double peak(double from, double to) {
        double peak = 0;
        for (int number = (int) (from / BLOCK_SECONDS); number * BLOCK_SECONDS < to; number++) {
            Waveform block = blocks.get(number);
            if (block != null) {
                double start = from - number * BLOCK_SECONDS;
                double end = to - number * BLOCK_SECONDS;
                peak = Math.max(peak, block.loudest() * Math.max(block.high(start, end), -block.low(start, end)));
            }
        }
        return peak;
    }

    /** The greatest magnitude so far; 0 before there is any sound. */
    public double loudest() {
        double loudest = 0;
        for (Waveform block : blocks.values()) {
            loudest = Math.max(loudest, block.loudest());
        }
        return loudest;
    }
}
