package dev.anxstudio.server.accounts;

import com.password4j.Argon2Function;
import com.password4j.types.Argon2;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.HttpError;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Argon2id with OWASP's parameters: 19 MiB, two passes, one lane. A stored hash records its parameters. */
final class Passwords {
    private static final Argon2Function ARGON2ID = Argon2Function.getInstance(19 * 1024, 2, 1, 32, Argon2.ID);
    private static final int SALT_BYTES = 16;
    private static final int MIN_LENGTH = 8;
    private static final int MAX_LENGTH = 1_000;

    /** Bounds the memory and the processor time that a flood of attempts can take. */
    private static final Semaphore PERMITS = new Semaphore(2, true);

    private Passwords() {}

    static String hash(String password) {
        if (password.length() < MIN_LENGTH || password.length() > MAX_LENGTH) {
            throw HttpError.badRequest("a password has " + MIN_LENGTH + " to " + MAX_LENGTH + " characters");
        }
        return withPermit(() -> salted(password));
    }

    /** With no hash it takes as long to fail, so the timing does not reveal which accounts exist. */
    static boolean matches(String password, @Nullable String hash) {
        if (hash == null) {
            withPermit(() -> salted(password));
            return false;
        }
        byte[] stored = hash.getBytes(StandardCharsets.US_ASCII);
        return withPermit(() -> Argon2Function.getInstanceFromHash(hash).check(bytes(password), stored));
    }

    private static String salted(String password) {
        return ARGON2ID.hash(bytes(password), Secrets.randomBytes(SALT_BYTES)).getResult();
    }

    /** Keyboards differ in how they compose accented letters. */
    private static byte[] bytes(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFKC).getBytes(StandardCharsets.UTF_8);
    }

    private static <T> T withPermit(Supplier<T> task) {
        PERMITS.acquireUninterruptibly();
        try {
            return task.get();
        } finally {
            PERMITS.release();
        }
    }
}
