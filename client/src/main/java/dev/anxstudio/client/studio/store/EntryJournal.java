package dev.anxstudio.client.studio.store;

import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.RejectedOperation;
import dev.anxstudio.edit.sync.Snapshot;
import java.util.List;
import java.util.function.Consumer;

/** Turns what a replica reports into entries to write. */
record EntryJournal(Consumer<JournalEntry> writes) implements Journal {
    @Override
    public void added(Operation operation) {
        writes.accept(new JournalEntry(JournalEntry.OPERATION, operation.id(), operation.toJson()));
    }

    @Override
    public void committed(List<Commit> commits) {
        for (Commit commit : commits) {
            writes.accept(new JournalEntry(JournalEntry.COMMIT, Integer.toString(commit.sequence()), commit.toJson()));
        }
    }

    @Override
    public void settled(List<String> operationIds) {
        operationIds.forEach(id -> writes.accept(new JournalEntry(JournalEntry.OPERATION, id, "")));
    }

    @Override
    public void replaced(Snapshot snapshot) {
        writes.accept(new JournalEntry(JournalEntry.SNAPSHOT, "", snapshot.toJson()));
    }

    /** Release 0.1 keeps a snapshot and commits of its own, which this replaces. */
    @Override
    public void erased(Snapshot snapshot) {
        writes.accept(Version1Journal.snapshot(snapshot));
    }

    @Override
    public void refused(RejectedOperation refusal) {
        writes.accept(new JournalEntry(JournalEntry.REFUSAL, refusal.operation().id(), refusal.toJson()));
    }

    @Override
    public void dismissed(String operationId) {
        writes.accept(new JournalEntry(JournalEntry.REFUSAL, operationId, ""));
    }
}
