package dev.anxstudio.client.studio.live;

/** The pauses between attempts to reach a server. They double up to a limit. */
public final class Backoff {
    private static final int FIRST_MS = 500;
    private static final int LONGEST_MS = 15_000;

    private int pauseMs = FIRST_MS;

    /** {@code chance}, from 0 to 1, is the jitter that keeps clients from all reconnecting at once. */
    public int nextMs(double chance) {
        int pause = (int) (pauseMs * (1 + chance) / 2);
        pauseMs = Math.min(LONGEST_MS, 2 * pauseMs);
        return pause;
    }

    public void reset() {
        pauseMs = FIRST_MS;
    }
}
