package dev.anxstudio.client.worker.studio;

import org.jspecify.annotations.Nullable;

/** Cuts one channel into the windows that the speech model takes. They keep to a grid from time 0, across any gap. */
final class SpeechWindows {
    static final int RATE = 16_000;
    static final int LENGTH = 512;

    /** Each window starts with this many samples of the one before. Without them the model hears no speech at all. */
    static final int CONTEXT = 64;

    /** A block this far from where the one before it ended is placed by its own time. */
    private static final double GAP_SECONDS = 0.01;

    private final Receiver receiver;
    private @Nullable Resampler resampler;
    private double inputRate;
    private double expectedSeconds;

    /** The number of the next sample, at {@link #RATE}. */
    private double position;

    private float[] window = new float[CONTEXT + LENGTH];
    private int index;
    private boolean begun;

    /** Is given windows in order, to keep. Those without any sound are left out. */
    interface Receiver {
        void accept(int index, float[] window);
    }

    SpeechWindows(Receiver receiver) {
        this.receiver = receiver;
    }

    void add(double seconds, double sampleRate, float[] samples, int count) {
        if (resampler == null || sampleRate != inputRate || Math.abs(seconds - expectedSeconds) > GAP_SECONDS) {
            if (resampler != null) {
                resampler.finish();
            }
            resampler = new Resampler(sampleRate, RATE, this::put);
            inputRate = sampleRate;
            expectedSeconds = seconds;
            position = Math.floor(seconds * RATE + 0.5);
        }
        resampler.add(samples, count);
        expectedSeconds += count / sampleRate;
    }

    void finish() {
        if (resampler != null) {
            resampler.finish();
        }
        moveTo(index + 1);
    }

    /** A sample before time 0, or in a window that has been given out, is dropped. */
    private void put(double sample) {
        double offset = position++ - (double) index * LENGTH;
        if (offset >= LENGTH) {
            moveTo(index + (int) (offset / LENGTH));
        }
        if (offset >= 0) {
            window[CONTEXT + (int) (offset % LENGTH)] = (float) sample;
            begun = true;
        }
    }

    private void moveTo(int next) {
        float[] following = new float[CONTEXT + LENGTH];
        if (next == index + 1) {
            System.arraycopy(window, LENGTH, following, 0, CONTEXT);
        }
        if (begun) {
            receiver.accept(index, window);
        }
        window = following;
        index = next;
        begun = false;
    }
}
