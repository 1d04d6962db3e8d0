package dev.anxstudio.server.project.broadcast;

import dev.anxstudio.edit.item.Author;
import dev.anxstudio.server.http.HttpError;
import java.io.InputStream;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An encoder or a studio that sends a stream, however that is carried.
 *
 * @param body ends when the broadcast is over, and fails if the source has dropped
 * @param grace how long to wait for it then
 * @param admitted whether it may still edit the project
 */
record BroadcastSource(String project, Author author, InputStream body, Duration grace, BooleanSupplier admitted) {
    private static final int DEFAULT_GRACE_SECONDS = 60;
    private static final int MAX_GRACE_SECONDS = 3600;

    /** Reads the parameter {@code grace}. */
    static Duration graceOf(@Nullable String seconds) {
        if (seconds != null && (!seconds.matches("[0-9]{1,4}") || Integer.parseInt(seconds) > MAX_GRACE_SECONDS)) {
            throw HttpError.badRequest("\"grace\" must be whole seconds, from 0 to " + MAX_GRACE_SECONDS);
        }
        return Duration.ofSeconds(seconds == null ? DEFAULT_GRACE_SECONDS : Integer.parseInt(seconds));
    }
}
