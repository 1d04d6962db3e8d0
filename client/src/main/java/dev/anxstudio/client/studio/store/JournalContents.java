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

/** A project's journal, read back. */
record JournalContents(double revision, Replica.Stored stored, Map<String, String> settings) {
    /** The entries come in the order in which they were written. */
    static JournalContents of(double revision, List<JournalEntry> entries) {
        Snapshot snapshot = Snapshot.EMPTY;
        List<Commit> commits = new ArrayList<>();
        List<Operation> pending = new ArrayList<>();
        List<RejectedOperation> refused = new ArrayList<>();
        Map<String, String> settings = new HashMap<>();
        for (JournalEntry entry : entries) {
            switch (entry.kind()) {
                case JournalEntry.SNAPSHOT -> snapshot = Snapshot.fromJson(entry.text());
                case JournalEntry.COMMIT -> commits.add(Commit.fromJson(entry.text()));
                case JournalEntry.OPERATION -> pending.add(Operation.fromJson(entry.text()));
                case JournalEntry.REFUSAL -> refused.add(RejectedOperation.fromJson(entry.text()));
                default -> settings.put(entry.id(), entry.text());
            }
        }
        commits.sort(Comparator.comparingInt(Commit::sequence));
        return new JournalContents(revision, new Replica.Stored(snapshot, commits, pending, refused), settings);
    }
}
