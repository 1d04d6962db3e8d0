package dev.anxstudio.server.http;

import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Allows each key so many uses in a period, all at once or spread out: a token bucket. */
public final class RateLimit {
    private static final int MAX_KEYS = 100_000;

    private final String what;
    private final long periodNanos;
    private final long nanosPerUse;

    /** For each key, when its bucket will be full again; the least recently used first. */
    private final Map<String, Long> fullAt = new LinkedHashMap<>(16, 0.75f, true);

    /** Makes a limit on {@code what}, a plural noun for the error message. */
    public RateLimit(String what, int uses, Duration period) {
        this.what = what;
        this.periodNanos = period.toNanos();
        this.nanosPerUse = periodNanos / uses;
    }

    /**
     * Counts one use.
     *
     * @throws HttpError with status 429 if there is none left
     */
    public synchronized void take(String key) {
        long now = System.nanoTime();
        long debt = Math.max(0, fullAt.getOrDefault(key, now) - now) + nanosPerUse;
        if (debt > periodNanos) {
            throw HttpError.tooMany(what, TimeUnit.NANOSECONDS.toSeconds(debt - periodNanos) + 1);
        }
        fullAt.put(key, now + debt);
        Iterator<Long> oldest = fullAt.values().iterator();
        if (oldest.next() - now < 0 || fullAt.size() > MAX_KEYS) {
            oldest.remove();
        }
    }

    /** Takes back a use that turned out not to count. */
    public synchronized void refund(String key) {
        fullAt.computeIfPresent(key, (same, time) -> time - nanosPerUse);
    }
}
