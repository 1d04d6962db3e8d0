package dev.anxstudio.client.worker.studio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * About eight seconds of one channel's windows. A call of the speech model costs much the same for one window as for
 * several, but each window needs the state after the one before. So it hears several stretches side by side.
 *
 * <p>They are short because the model's state adapts to a voice and a room: for many seconds after those change, it takes
 * other speech for background.
 */
final class SpeechStretch {
    static final int WINDOWS = 256;

    /** The model starts each stretch knowing nothing, so it first hears this many windows of the stretch before. */
    static final int LEAD_IN = 32;

    final int channel;
    private final List<float[]> windows;
    private final int leadIn;
    private final int first;
    private final float[] pairs = new float[2 * WINDOWS];

    /** {@code first} is the index of its first window. */
    SpeechStretch(int channel, int first) {
        this(channel, first, List.of());
    }

    private SpeechStretch(int channel, int first, List<float[]> before) {
        this.channel = channel;
        this.first = first;
        windows = new ArrayList<>(before);
        leadIn = before.size();
    }

    /** Adds a window. If this stretch is full, or there is a gap before the window, that begins the one that is returned. */
    SpeechStretch add(int index, float[] window) {
        int count = windows.size() - leadIn;
        if (index != first + count) {
            return new SpeechStretch(channel, index).add(index, window);
        }
        if (count == WINDOWS) {
            return new SpeechStretch(channel, index, windows.subList(windows.size() - LEAD_IN, windows.size()))
                    .add(index, window);
        }
        double sum = 0;
        for (float sample : window) {
            sum += sample * sample;
        }
        pairs[2 * count + 1] = (float) (sum / window.length);
        windows.add(window);
        return this;
    }

    int first() {
        return first;
    }

    /** How many windows the model is to hear, with the lead-in. */
    int steps() {
        return windows.size();
    }

    float[] window(int step) {
        return windows.get(step);
    }

    void setProbability(int step, float probability) {
        if (step >= leadIn && step < windows.size()) {
            pairs[2 * (step - leadIn)] = probability;
        }
    }

    /** The probability and the mean square of each of its own windows. */
    float[] pairs() {
        return Arrays.copyOf(pairs, 2 * (windows.size() - leadIn));
    }
}
