package dev.anxstudio.server.accounts;

import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.http.RateLimit;
import java.time.Duration;
import java.util.function.Supplier;

/** Limits guesses at passwords and links. Only failures count, and a guess past the limit is not even tried. */
public final class AttemptLimiter {
    private final RateLimit failures;

    AttemptLimiter(Limits limits) {
        failures = new RateLimit("failed attempts", limits.signInsPerMinute(), Duration.ofMinutes(1));
    }

    /** Makes an attempt, which counts against the client's address if it throws. */
    public <T> T from(Call call, Supplier<T> attempt) {
        return counted("address " + call.clientAddress(), attempt);
    }

    /** Makes an attempt that also counts against an account, from wherever it comes. */
    <T> T on(String username, Call call, Supplier<T> attempt) {
        return from(call, () -> counted("account " + Secrets.hash(PersonStore.normalised(username)), attempt));
    }

    private <T> T counted(String key, Supplier<T> attempt) {
        failures.take(key);
        T result = attempt.get();
        failures.refund(key);
        return result;
    }
}
