package dev.anxstudio.client.studio.store;

import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.RejectedOperation;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A project's journal, read back.
 *
 * @param begunInVersion1 whether release 0.1 stored the project, and so may have it open
 */
record JournalContents(double revision, Replica.Stored stored, Map<String, String> settings, boolean begunInVersion1) {
    /** The entries come in the order in which they were written. */
    static JournalContents of(double revision, List<JournalEntry> entries) {
        boolean ownSnapshot = entries.stream().anyMatch(entry -> entry.kind().equals(JournalEntry.SNAPSHOT));
        String snapshotKind = ownSnapshot ? JournalEntry.SNAPSHOT : Version1Journal.SNAPSHOT;
        String commitKind = ownSnapshot ? JournalEntry.COMMIT : Version1Journal.COMMIT;
        boolean begunInVersion1 = false;
        Snapshot snapshot = Snapshot.EMPTY;
        List<Commit> commits = new ArrayList<>();
        List<Operation> pending = new ArrayList<>();
        List<RejectedOperation> refused = new ArrayList<>();
        Map<String, String> settings = new HashMap<>();
        for (JournalEntry entry : entries) {
            String kind = entry.kind();
            begunInVersion1 |= kind.equals(Version1Journal.SNAPSHOT) && !entry.equals(Version1Journal.UNREADABLE);
            if (kind.equals(snapshotKind)) {
                snapshot = Snapshot.fromJson(entry.text());
            } else if (kind.equals(commitKind)) {
                commits.add(Commit.fromJson(entry.text()));
            } else if (kind.equals(JournalEntry.OPERATION) || kind.equals(Version1Journal.OPERATION)) {
                pending.add(Operation.fromJson(entry.text()));
            } else if (kind.equals(JournalEntry.REFUSAL) || kind.equals(Version1Journal.REFUSAL)) {
                refused.add(RejectedOperation.fromJson(entry.text()));
            } else if (kind.equals(JournalEntry.SETTING)) {
                settings.put(entry.id(), entry.text());
            }
        }
        commits.sort(Comparator.comparingInt(Commit::sequence));
        Replica.Stored stored = new Replica.Stored(snapshot, commits, pending, refused);
        if (ownSnapshot) {
            return new JournalContents(revision, stored, settings, begunInVersion1);
        }
        settings.put(FoldedOperations.IN_SNAPSHOT, settings.getOrDefault(FoldedOperations.COUNT, "0"));
        return new JournalContents(revision, stored.withoutPlaceInLog(), settings, begunInVersion1);
    }

    /** These contents with operations before the pending ones. */
    JournalContents after(List<Operation> earlier) {
        List<Operation> pending = new ArrayList<>(earlier);
        pending.addAll(stored.pending());
        Replica.Stored longer = new Replica.Stored(stored.snapshot(), stored.commits(), pending, stored.refused());
        return new JournalContents(revision, longer, settings, begunInVersion1);
    }

    int count(String setting) {
        return Integer.parseInt(settings.getOrDefault(setting, "0"));
    }
}
