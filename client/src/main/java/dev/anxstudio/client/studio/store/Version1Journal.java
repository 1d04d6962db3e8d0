package dev.anxstudio.client.studio.store;

import dev.anxstudio.edit.FormatVersion;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.text.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * The entries of release 0.1, whose tabs may still be open on the same database. Such a tab cannot read version 2, and
 * the snapshots and commits that it stores lack the tracks' structure. So each release has kinds of its own. The older
 * passes over the newer's, and cannot overwrite them. The newer takes in the older's operations, and starts from its
 * snapshot until it has one of its own.
 */
final class Version1Journal {
    static final String SNAPSHOT = "snapshot";
    static final String COMMIT = "commit";
    static final String OPERATION = "operation";
    static final String REFUSAL = "refusal";

    /** Makes release 0.1 ask for an update, where it would show a project that it never had as empty. */
    static final JournalEntry UNREADABLE = new JournalEntry(SNAPSHOT, "", FormatVersion.write(Json.object()));

    private Version1Journal() {}

    /** What lets an older tab go on after a fold has taken its operations away. */
    static JournalEntry snapshot(Snapshot folded) {
        return new JournalEntry(SNAPSHOT, "", folded.toVersion1Json());
    }

    /** An operation or a refusal that is removed may be one that an older tab stored. */
    static @Nullable JournalEntry counterpart(JournalEntry removal) {
        return switch (removal.kind()) {
            case JournalEntry.OPERATION -> new JournalEntry(OPERATION, removal.id(), "");
            case JournalEntry.REFUSAL -> new JournalEntry(REFUSAL, removal.id(), "");
            default -> null;
        };
    }
}
