package dev.anxstudio.client.worker.studio;

/**
 * Reduces sound to the lowest and highest sample of every two milliseconds. Each is stored in a byte as its square
 * root, which keeps detail in quiet recordings. Sound is placed by the time it comes with, never by counting, so gaps
 * in a recording do not shift what follows them.
 */
public final class PeakMeter {
    public static final int PER_SECOND = 500;

    private static final int CHUNK_PEAKS = 30 * PER_SECOND;

    private final Receiver receiver;
    private byte[] pairs = new byte[2 * CHUNK_PEAKS];

    /** The number of the chunk being filled; -1 for none. */
    private int chunk = -1;

    /** Takes finished chunks. One may come more than once, with different parts filled in. */
    public interface Receiver {
        void accept(int firstPeak, byte[] pairs);
    }

    public PeakMeter(Receiver receiver) {
        this.receiver = receiver;
    }

    /** Measures {@code count} samples of one channel, the first of which sounds at {@code seconds}. */
    public void add(double seconds, double sampleRate, float[] samples, int count) {
        int index = seconds >= 0 ? 0 : (int) Math.min(count, Math.ceil(-seconds * sampleRate));
        while (index < count) {
            int peak = (int) ((seconds + index / sampleRate) * PER_SECOND + 1e-6);
            int next = (int) Math.ceil(((peak + 1.0) / PER_SECOND - seconds) * sampleRate - 1e-6);
            int end = Math.min(count, Math.max(index + 1, next));
            float low = 0;
            float high = 0;
            for (; index < end; index++) {
                float sample = samples[index];
                if (sample > high) {
                    high = sample;
                } else if (sample < low) {
                    low = sample;
                }
            }
            store(peak, -compressed(-low), compressed(high));
        }
    }

    /** Hands over the chunk being filled. */
    public void flush() {
        if (chunk >= 0) {
            receiver.accept(chunk * CHUNK_PEAKS, pairs);
            pairs = new byte[pairs.length];
            chunk = -1;
        }
    }

    private void store(int peak, int low, int high) {
        if (peak / CHUNK_PEAKS != chunk) {
            flush();
            chunk = peak / CHUNK_PEAKS;
        }
        int at = 2 * (peak % CHUNK_PEAKS);
        pairs[at] = (byte) Math.min(pairs[at], low);
        pairs[at + 1] = (byte) Math.max(pairs[at + 1], high);
    }

    private static int compressed(float magnitude) {
        return (int) (Math.sqrt(Math.min(1, magnitude)) * Byte.MAX_VALUE + 0.5);
    }
}
