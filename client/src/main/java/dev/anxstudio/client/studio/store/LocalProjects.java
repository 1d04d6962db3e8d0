package dev.anxstudio.client.studio.store;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.IndexedDb;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.crypto.Crypto;
import org.teavm.jso.typedarrays.Uint8Array;

/** The projects that this browser holds. */
public final class LocalProjects {
    private static final int NAME_LENGTH = 10;

    private final StoreSchema schema = new StoreSchema();
    private final MediaStore mediaStore = new MediaStore(schema);

    public MediaStore mediaStore() {
        return mediaStore;
    }

    /** The most recently edited first. */
    public Promise<List<ProjectSummary>> list() {
        return schema.read(
                        transaction ->
                                transaction.objectStore(StoreSchema.PROJECTS).getAll(),
                        StoreSchema.PROJECTS)
                .map(request -> {
                    List<ProjectSummary> projects = new ArrayList<>();
                    StoreSchema.records(request.getResult()).forEach(record -> projects.add(ProjectSummary.of(record)));
                    projects.sort(Comparator.comparingDouble(project -> -project.updated()));
                    return projects;
                });
    }

    /** A new project. It is usable at once, even if it then turns out that it cannot be stored. */
    public StoredProject create(Snapshot snapshot) {
        return create(randomName(), snapshot);
    }

    /** The same, under an id that a server has given it. */
    public StoredProject create(String id, Snapshot snapshot) {
        Device.askToKeepStorage();
        JournalContents contents = new JournalContents(0, Replica.Stored.of(snapshot), new HashMap<>());
        StoredProject project = new StoredProject(id, this, contents);
        project.journal().replaced(snapshot);
        return project;
    }

    public Promise<StoredProject> open(String id) {
        return read(id).map(contents -> new StoredProject(id, this, contents));
    }

    /** Deletes a project, and the media that no other project uses. */
    public Promise<Boolean> delete(ProjectSummary project) {
        return schema.write(
                        transaction -> {
                            transaction.objectStore(StoreSchema.PROJECTS).delete(StoreSchema.key(project.id()));
                            IndexedDb.Store journal = transaction.objectStore(StoreSchema.JOURNAL);
                            journal.delete(IndexedDb.keysUnder(project.id()));
                            journal.delete(IndexedDb.keysUnder(StoreSchema.foldsOf(project.id())));
                            return true;
                        },
                        StoreSchema.PROJECTS,
                        StoreSchema.JOURNAL)
                .chain(deleted -> list())
                .chain(others -> {
                    List<String> unused = new ArrayList<>(project.media());
                    others.forEach(other -> unused.removeAll(other.media()));
                    return mediaStore.discard(unused);
                });
    }

    StoreSchema schema() {
        return schema;
    }

    Promise<JournalContents> read(String id) {
        record Requests(IndexedDb.Request summary, IndexedDb.Request entries) {}
        return schema.read(
                        transaction -> new Requests(
                                transaction.objectStore(StoreSchema.PROJECTS).get(StoreSchema.key(id)),
                                transaction.objectStore(StoreSchema.JOURNAL).getAll(IndexedDb.keysUnder(id))),
                        StoreSchema.PROJECTS,
                        StoreSchema.JOURNAL)
                .map(requests -> {
                    if (JSObjects.isUndefined(requests.summary().getResult())) {
                        throw InputException.notFound("this browser has no such project");
                    }
                    List<PlainObject> records =
                            StoreSchema.records(requests.entries().getResult());
                    records.sort(Comparator.comparingDouble(record -> record.number("order")));
                    List<JournalEntry> entries = new ArrayList<>();
                    records.forEach(record -> entries.add(JournalEntry.of(record)));
                    return JournalContents.of(
                            ((PlainObject) requests.summary().getResult()).number("revision"), entries);
                });
    }

    static String randomName() {
        Uint8Array random = new Uint8Array(NAME_LENGTH);
        Crypto.current().getRandomValues(random);
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < NAME_LENGTH; i++) {
            name.append(Character.forDigit(random.get(i) % Character.MAX_RADIX, Character.MAX_RADIX));
        }
        return name.toString();
    }
}
