package dev.anxstudio.client.worker.studio;

import dev.anxstudio.client.browser.Promise;

/** Takes decoded sound a block at a time, and each block's channels in order. */
interface SoundSink {
    /** Takes {@code count} samples, the first of which sounds at {@code seconds}. The array is used again afterwards. */
    void add(int channel, int channels, double seconds, double sampleRate, float[] samples, int count);

    /** Pending while the sink is behind. Decoding waits for it, so that sound does not pile up in memory. */
    default Promise<Boolean> ready() {
        return Promise.done(true);
    }
}
