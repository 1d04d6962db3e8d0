package dev.anxstudio.client.worker.studio;

import dev.anxstudio.client.browser.Promise;
import java.util.Arrays;

/** Mixes channels into one. Where they cancel, as with a microphone wired the wrong way round, it gives the first. */
final class Downmix implements SoundSink {
    /** Unrelated channels add up to the sum of their energies. Less than this share of it is cancellation. */
    private static final double CANCELLED = 0.1;

    private final SoundSink mono;
    private float[] first = new float[0];
    private float[] sum = new float[0];
    private double energy;

    /** The mix arrives as channel 0, with the number of channels that it was made from. */
    Downmix(SoundSink mono) {
        this.mono = mono;
    }

    @Override
    public void add(int channel, int channels, double seconds, double sampleRate, float[] samples, int count) {
        if (channel == 0) {
            first = Arrays.copyOf(samples, count);
            sum = new float[count];
            energy = 0;
        }
        for (int i = 0; i < count; i++) {
            sum[i] += samples[i];
            energy += samples[i] * samples[i];
        }
        if (channel == channels - 1) {
            double mixed = 0;
            for (int i = 0; i < count; i++) {
                mixed += sum[i] * sum[i];
                sum[i] /= channels;
            }
            mono.add(0, channels, seconds, sampleRate, mixed < CANCELLED * energy ? first : sum, count);
        }
    }

    @Override
    public Promise<Boolean> ready() {
        return mono.ready();
    }
}
