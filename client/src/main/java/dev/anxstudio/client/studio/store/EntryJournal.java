package dev.anxstudio.client.studio.store;

import dev.anxstudio.edit.Commit;
import dev.anxstudio.edit.Journal;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Refusal;
import dev.anxstudio.edit.Snapshot;
import java.util.List;
import java.util.function.Consumer;

/** Turns what a replica reports into entries to write. */
record EntryJournal(Consumer<Entry> writes) implements Journal {
    @Override
    public void added(Operation operation) {
        writes.accept(new Entry(Entry.OPERATION, operation.id(), operation.toJson()));
    }

    @Override
    public void committed(List<Commit> commits) {
        for (Commit commit : commits) {
            writes.accept(new Entry(Entry.COMMIT, Integer.toString(commit.sequence()), commit.toJson()));
        }
    }

    @Override
    public void settled(List<String> operationIds) {
        operationIds.forEach(id -> writes.accept(new Entry(Entry.OPERATION, id, "")));
    }

    @Override
    public void replaced(Snapshot snapshot) {
        writes.accept(new Entry(Entry.SNAPSHOT, "", snapshot.toJson()));
    }

    @Override
    public void refused(Refusal refusal) {
        writes.accept(new Entry(Entry.REFUSAL, refusal.operation().id(), refusal.toJson()));
    }

    @Override
    public void dismissed(String operationId) {
        writes.accept(new Entry(Entry.REFUSAL, operationId, ""));
    }
}
