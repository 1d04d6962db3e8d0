package dev.anxstudio.edit.sync;

import dev.anxstudio.edit.FormatVersion;
import dev.anxstudio.edit.Operation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an editor and the server say to each other over a project's WebSocket, one JSON text to a frame. */
public sealed interface SyncMessage {

    /** The messages themselves are those of version 1. Each operation in them states its own version. */
    default String toJson() {
        return FormatVersion.write(SyncMessageJson.write(this).put("v", 1));
    }

    static SyncMessage fromJson(String text) {
        return SyncMessageJson.read(FormatVersion.read(text, 1));
    }

    /**
     * The editor's first message: how much of the log it has, and the ids of its pending operations.
     *
     * @param reads the latest version of operations that it understands
     */
    record Hello(int sequence, String lastOperation, List<String> pending, int reads) implements SyncMessage {
        public Hello(int sequence, String lastOperation, List<String> pending) {
            this(sequence, lastOperation, pending, FormatVersion.VERSION);
        }
    }

    /** Operations to commit, in order. The editor sends no more until each is committed, settled or refused. */
    record Submit(List<Operation> operations) implements SyncMessage {}

    /** The editor has moved its playhead or changed its selection. */
    record Moved(PeerPosition place) implements SyncMessage {}

    /**
     * The answer to {@link Hello}. It brings the editor up to date, by a snapshot if it was far behind.
     *
     * @param settled those of the pending operations that are in the log already
     * @param maxBytes the longest message that the server takes
     */
    record Welcome(Peer you, @Nullable Snapshot snapshot, List<Commit> commits, List<String> settled, int maxBytes)
            implements SyncMessage {}

    /** The next entries of the log, sent to everyone once they are durable. To their author it is the receipt. */
    record Committed(List<Commit> commits) implements SyncMessage {}

    /** These operations were sent again, and had been committed before. */
    record Settled(List<String> operationIds) implements SyncMessage {}

    record Refused(String operationId, String reason) implements SyncMessage {}

    /** Those who came or moved, and the connections that ended. It also comes empty, as a sign of life. */
    record Peers(List<Peer> present, List<String> gone) implements SyncMessage {}

    /**
     * The project's broadcast, for an editor who asked for it. Times are seconds on the document's axis.
     *
     * @param state {@code on-air}, {@code waiting} for the source to return, {@code finishing}, or {@code off}
     */
    record OnAir(String state, double start, double present) implements SyncMessage {}

    /**
     * The server's last message on a connection.
     *
     * @param retry whether connecting again may help, as after a full disk but not after a revocation
     */
    record Closed(String reason, boolean retry) implements SyncMessage {}
}
