package dev.anxstudio.client.studio.store;

import dev.anxstudio.client.browser.IndexedDb;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.io.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.teavm.jso.core.JSObjects;

/** The journals in IndexedDB, as {@link StoreSchema} lays them out. */
record IndexedDbJournals(StoreSchema schema) implements JournalDatabase {

    @Override
    public Promise<JournalContents> read(String project) {
        record Requests(IndexedDb.Request summary, IndexedDb.Request entries) {}
        return schema.read(
                        transaction -> new Requests(
                                transaction.objectStore(StoreSchema.PROJECTS).get(StoreSchema.key(project)),
                                transaction.objectStore(StoreSchema.JOURNAL).getAll(IndexedDb.keysUnder(project))),
                        StoreSchema.PROJECTS,
                        StoreSchema.JOURNAL)
                .map(requests -> {
                    if (JSObjects.isUndefined(requests.summary().getResult())) {
                        throw InputException.notFound(
                                "this browser has no such project; it was deleted, or made in another browser");
                    }
                    List<PlainObject> records =
                            StoreSchema.records(requests.entries().getResult());
                    records.sort(Comparator.comparingDouble(record -> record.number("order")));
                    List<JournalEntry> entries = new ArrayList<>();
                    records.forEach(record -> entries.add(JournalEntry.of(record)));
                    return JournalContents.of(revision(requests.summary()), entries);
                });
    }

    @Override
    public Promise<Optional<JournalEntry>> readFold(String project, String id) {
        return schema.read(
                        transaction -> transaction
                                .objectStore(StoreSchema.JOURNAL)
                                .get(StoreSchema.journalKey(project, JournalEntry.FOLD, id)),
                        StoreSchema.JOURNAL)
                .map(request -> JSObjects.isUndefined(request.getResult())
                        ? Optional.empty()
                        : Optional.of(JournalEntry.of((PlainObject) request.getResult())));
    }

    @Override
    public Promise<JournalUpdate> write(JournalWrite write) {
        return schema.write(transaction -> begin(transaction, write), StoreSchema.PROJECTS, StoreSchema.JOURNAL)
                .chain(update -> update);
    }

    private static Promise<JournalUpdate> begin(IndexedDb.Transaction transaction, JournalWrite write) {
        Promise<JournalUpdate> result = new Promise<>();
        IndexedDb.Store projects = transaction.objectStore(StoreSchema.PROJECTS);
        Stores stores = new Stores(write.project(), projects, transaction.objectStore(StoreSchema.JOURNAL));
        IndexedDb.Request summary = projects.get(StoreSchema.key(write.project()));
        summary.addEventListener("success", event -> {
            JournalUpdate update = write.applyTo(stores, revision(summary));
            if (update == null) {
                transaction.abort();
            } else {
                result.complete(update);
            }
        });
        return result;
    }

    private static double revision(IndexedDb.Request summary) {
        return JSObjects.isUndefined(summary.getResult()) ? 0 : ((PlainObject) summary.getResult()).number("revision");
    }

    private record Stores(String project, IndexedDb.Store projects, IndexedDb.Store journal) implements Transaction {
        @Override
        public void put(JournalEntry entry, double order) {
            journal.put(
                    entry.toMessage().with("order", order), StoreSchema.journalKey(project, entry.kind(), entry.id()));
        }

        @Override
        public void remove(JournalEntry entry) {
            journal.delete(StoreSchema.journalKey(project, entry.kind(), entry.id()));
        }

        @Override
        public void removeAll(String kind) {
            journal.delete(IndexedDb.keysUnder(project, kind));
        }

        @Override
        public void putSummary(ProjectSummary summary, double revision) {
            projects.put(summary.toMessage().with("revision", revision), StoreSchema.key(project));
        }
    }
}
