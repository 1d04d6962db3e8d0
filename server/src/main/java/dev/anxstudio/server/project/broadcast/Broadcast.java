package dev.anxstudio.server.project.broadcast;

import dev.anxstudio.edit.item.Author;
import java.time.Duration;

/**
 * A stored broadcast. {@code start} and {@code present} are milliseconds on the document's axis.
 *
 * @param author whoever began it
 * @param holder the connection, or the attempt to finish, that may change it; empty if there is none
 * @param heard when that was last known to be alive
 * @param graceMillis how long to wait for a source that has dropped
 */
public record Broadcast(
        String id,
        String project,
        Author author,
        Phase phase,
        String holder,
        long heard,
        long graceMillis,
        long created,
        long start,
        long present,
        int segments,
        long size) {
    /** A holder that has not been heard for this long has died, and another may take its place. */
    static final Duration LEASE = Duration.ofSeconds(5);

    /** How far a broadcast has come. */
    public enum Phase {
        /** A source is sending, or may return. */
        OPEN,
        /** It takes no more media, and is being made an original. */
        FINISHING,
        /** It is an original. Its segments stay a little longer, for listeners who are behind. */
        ENDED
    }

    /** Whether there is anything to listen to: the first segment holds only headers. */
    public boolean hasMedia() {
        return segments > 1;
    }

    boolean isHeld() {
        return !holder.isEmpty() && !hasBeenSilentFor(LEASE.toMillis());
    }

    boolean hasBeenSilentFor(long millis) {
        return System.currentTimeMillis() - heard > millis;
    }
}
