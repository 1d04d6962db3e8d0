package dev.anxstudio.client.studio.transfer;

/** Sizes the requests of a transfer to take about a second each, so that progress shows and a break costs little. */
final class ChunkSizer {
    static final int SMALLEST = 64 << 10;
    static final int LARGEST = 32 << 20;

    private static final double AIM_MS = 1000;

    private int size = 4 * SMALLEST;

    /** Where the chunk that begins at {@code offset} ends, exclusive. */
    double end(double offset, double total) {
        return Math.min(total, offset + size);
    }

    void took(double milliseconds) {
        if (milliseconds < AIM_MS / 2) {
            size = Math.min(LARGEST, 2 * size);
        } else if (milliseconds > 2 * AIM_MS) {
            size = Math.max(SMALLEST, size / 2);
        }
    }
}
