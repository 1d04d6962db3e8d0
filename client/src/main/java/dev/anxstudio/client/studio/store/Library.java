package dev.anxstudio.client.studio.store;

import dev.anxstudio.client.browser.Database;
import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.Message;
import dev.anxstudio.edit.Replica;
import dev.anxstudio.edit.Snapshot;
import dev.anxstudio.io.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.crypto.Crypto;
import org.teavm.jso.typedarrays.Uint8Array;

/** The projects that this browser holds. */
public final class Library {
    private static final int NAME_LENGTH = 10;

    private final Schema schema = new Schema();
    private final MediaShelf shelf = new MediaShelf(schema);

    public MediaShelf shelf() {
        return shelf;
    }

    /** The most recently edited first. */
    public Later<List<Summary>> list() {
        return schema.read(
                        transaction -> transaction.objectStore(Schema.PROJECTS).getAll(), Schema.PROJECTS)
                .map(request -> {
                    List<Summary> projects = new ArrayList<>();
                    Schema.records(request.getResult()).forEach(record -> projects.add(Summary.of(record)));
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
        Contents contents = new Contents(0, Replica.Stored.of(snapshot), new HashMap<>());
        StoredProject project = new StoredProject(id, this, contents);
        project.journal().replaced(snapshot);
        return project;
    }

    public Later<StoredProject> open(String id) {
        return read(id).map(contents -> new StoredProject(id, this, contents));
    }

    /** Deletes a project, and the media that no other project uses. */
    public Later<Boolean> delete(Summary project) {
        return schema.write(
                        transaction -> {
                            transaction.objectStore(Schema.PROJECTS).delete(Schema.key(project.id()));
                            Database.Store journal = transaction.objectStore(Schema.JOURNAL);
                            journal.delete(Database.keysUnder(project.id()));
                            journal.delete(Database.keysUnder(Schema.foldsOf(project.id())));
                            return true;
                        },
                        Schema.PROJECTS,
                        Schema.JOURNAL)
                .chain(deleted -> list())
                .chain(others -> {
                    List<String> unused = new ArrayList<>(project.media());
                    others.forEach(other -> unused.removeAll(other.media()));
                    return shelf.discard(unused);
                });
    }

    Schema schema() {
        return schema;
    }

    Later<Contents> read(String id) {
        record Requests(Database.Request summary, Database.Request entries) {}
        return schema.read(
                        transaction -> new Requests(
                                transaction.objectStore(Schema.PROJECTS).get(Schema.key(id)),
                                transaction.objectStore(Schema.JOURNAL).getAll(Database.keysUnder(id))),
                        Schema.PROJECTS,
                        Schema.JOURNAL)
                .map(requests -> {
                    if (JSObjects.isUndefined(requests.summary().getResult())) {
                        throw InputException.notFound("this browser has no such project");
                    }
                    List<Message> records = Schema.records(requests.entries().getResult());
                    records.sort(Comparator.comparingDouble(record -> record.number("order")));
                    List<Entry> entries = new ArrayList<>();
                    records.forEach(record -> entries.add(Entry.of(record)));
                    return Contents.of(((Message) requests.summary().getResult()).number("revision"), entries);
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
