package dev.anxstudio.server.http;

import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Allows each key so many uses in a period, all at once or spread out: a token bucket. */
public final class RateLimit {
    private static final int MAX_KEYS = 100_000;

    private final String what;
    private final long periodNanos;
    private final long nanosPerUse;

    /** For each key, when its bucket will be full again. That is within a period, after which the key is forgotten. */
    private final Map<String, Long> fullAt;

    /** Makes a limit on {@code what}, a plural noun for the error message. */
    public RateLimit(String what, int uses, Duration period) {
        this.what = what;
        this.periodNanos = period.toNanos();
        this.nanosPerUse = periodNanos / uses;
        this.fullAt = Caffeine.newBuilder()
                .maximumSize(MAX_KEYS)
                .expireAfterWrite(period)
                .<String, Long>build()
                .asMap();
    }

    /**
     * Counts one use.
     *
     * @throws HttpError with status 429 if there is none left
     */
    public synchronized void take(String key) {
        long now = System.nanoTime();
        fullAt.put(key, now + debtAfterUse(key, now));
    }

    /** Throws as {@link #take} would, but counts nothing. */
    public synchronized void requireRoom(String key) {
        debtAfterUse(key, System.nanoTime());
    }

    private long debtAfterUse(String key, long now) {
        long debt = Math.max(0, fullAt.getOrDefault(key, now) - now) + nanosPerUse;
        if (debt > periodNanos) {
            throw HttpError.tooMany(what, TimeUnit.NANOSECONDS.toSeconds(debt - periodNanos) + 1);
        }
        return debt;
    }
}
