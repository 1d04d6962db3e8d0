package dev.anxstudio.server.accounts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.http.RateLimit;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** Limits guesses at passwords and links. Only refusals count, not successes or the server's own failures. */
public final class AttemptLimiter {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

    private final RateLimit failures;
    private final Cache<String, Lock> turns = Caffeine.newBuilder().weakValues().build();

    AttemptLimiter(Limits limits) {
        failures = new RateLimit("failed attempts", limits.signInsPerMinute(), Duration.ofMinutes(1));
    }

    /**
     * Looks up a link. Its secret is too long to guess, so a good one always works; bad ones are counted apart from
     * passwords. A class that opens a revoked link can then still open the new one, or sign in.
     */
    public <T> T from(Call call, Supplier<T> lookup) {
        return counted("links " + call.clientAddress(), lookup);
    }

    /** Tries a password, unless the client's address or the account is past its limit. */
    <T> T on(String username, Call call, Supplier<T> attempt) {
        String account = "account " + Secrets.hash(PersonStore.normalised(username));
        return inTurn("address " + call.clientAddress(), () -> inTurn(account, attempt));
    }

    /** Attempts with one key wait for each other, so that guesses sent at once get no more tries than others. */
    private <T> T inTurn(String key, Supplier<T> attempt) {
        Lock turn = turns.get(key, absent -> new ReentrantLock(true));
        if (!acquire(turn)) {
            throw new HttpError(503, "too many are signing in at once; try again shortly");
        }
        try {
            failures.requireRoom(key);
            return counted(key, attempt);
        } finally {
            turn.unlock();
        }
    }

    private static boolean acquire(Lock turn) {
        try {
            return turn.tryLock(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private <T> T counted(String key, Supplier<T> attempt) {
        try {
            return attempt.get();
        } catch (HttpError e) {
            if (!e.isTransient()) {
                failures.take(key);
            }
            throw e;
        }
    }
}
