package dev.anxstudio.client.worker.studio;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Changes the rate of a stream of samples, without delaying it. A windowed sinc first removes what the lower rate cannot
 * hold, which would otherwise fold back as noise.
 */
final class Resampler {
    /** The filter's reach to each side, in samples at the lower rate. Its cost rivals the speech model's, so it is short. */
    private static final int REACH = 10;

    /** The filter is tabled for this many positions between two input samples. */
    private static final int PHASES = 256;

    /** Where the filter passes half, as a share of the highest frequency that the lower rate holds. */
    private static final double CUTOFF = 0.88;

    private final double step;
    private final int half;
    private final float[][] filters = new float[PHASES + 1][];
    private final DoubleConsumer output;
    private float[] held;
    private int heldCount;

    /** Where in {@link #held} the next output's filter begins. */
    private double position;

    Resampler(double inputRate, double outputRate, DoubleConsumer output) {
        this.output = output;
        step = inputRate / outputRate;
        half = step == 1 ? 1 : (int) Math.ceil(REACH * Math.max(1, step));
        heldCount = half - 1;
        held = new float[heldCount];
    }

    void add(float[] samples, int count) {
        if (held.length < heldCount + count) {
            held = Arrays.copyOf(held, heldCount + count);
        }
        System.arraycopy(samples, 0, held, heldCount, count);
        heldCount += count;
        float[] input = held;
        for (; (int) position + 2 * half <= heldCount; position += step) {
            int first = (int) position;
            float[] filter = filter((int) ((position - first) * PHASES + 0.5));
            double sum = 0;
            for (int i = 0; i < filter.length; i++) {
                sum += filter[i] * input[first + i];
            }
            output.accept(sum);
        }
        int used = (int) position;
        System.arraycopy(held, used, held, 0, heldCount - used);
        heldCount -= used;
        position -= used;
    }

    /** Gives the last samples, as if silence followed. */
    void finish() {
        add(new float[half], half);
    }

    /** Made when it is first needed: a whole ratio of rates needs only one. */
    private float[] filter(int phase) {
        if (filters[phase] == null) {
            filters[phase] = step == 1 ? new float[] {1, 0} : lowPass((double) phase / PHASES);
        }
        return filters[phase];
    }

    private float[] lowPass(double fraction) {
        double band = CUTOFF / Math.max(1, step);
        float[] taps = new float[2 * half];
        for (int i = 0; i < taps.length; i++) {
            double angle = Math.PI * (i - (half - 1) - fraction);
            double sinc = angle == 0 ? band : Math.sin(band * angle) / angle;
            double blackman = 0.42 + 0.5 * Math.cos(angle / half) + 0.08 * Math.cos(2 * angle / half);
            taps[i] = (float) (sinc * blackman);
        }
        return taps;
    }
}
