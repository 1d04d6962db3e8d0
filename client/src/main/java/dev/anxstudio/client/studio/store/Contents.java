package dev.anxstudio.client.studio.store;

import dev.anxstudio.edit.Commit;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Refusal;
import dev.anxstudio.edit.Replica;
import dev.anxstudio.edit.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A project's journal, read back. */
record Contents(double revision, Replica.Stored stored, Map<String, String> settings) {
    /** The entries come in the order in which they were written. */
    static Contents of(double revision, List<Entry> entries) {
        Snapshot snapshot = Snapshot.EMPTY;
        List<Commit> commits = new ArrayList<>();
        List<Operation> pending = new ArrayList<>();
        List<Refusal> refused = new ArrayList<>();
        Map<String, String> settings = new HashMap<>();
        for (Entry entry : entries) {
            switch (entry.kind()) {
                case Entry.SNAPSHOT -> snapshot = Snapshot.fromJson(entry.text());
                case Entry.COMMIT -> commits.add(Commit.fromJson(entry.text()));
                case Entry.OPERATION -> pending.add(Operation.fromJson(entry.text()));
                case Entry.REFUSAL -> refused.add(Refusal.fromJson(entry.text()));
                default -> settings.put(entry.id(), entry.text());
            }
        }
        commits.sort(Comparator.comparingInt(Commit::sequence));
        return new Contents(revision, new Replica.Stored(snapshot, commits, pending, refused), settings);
    }
}
