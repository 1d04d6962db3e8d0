package dev.anxstudio.client.studio.store;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.IndexedDb;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Import;
import dev.anxstudio.edit.sync.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The projects that this browser holds. */
public final class LocalProjects {
    private final StoreSchema schema = new StoreSchema();
    private final JournalDatabase journals = new IndexedDbJournals(schema);
    private final TabServices tab = new BrowserTab();
    private final MediaStore mediaStore = new MediaStore(schema);

    /** Whether a browser made this id. Those that a server gives are longer. */
    public static boolean isLocalId(String id) {
        return id.length() == BrowserTab.NAME_LENGTH;
    }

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
        return create(tab.randomName(), snapshot);
    }

    /** The same, under an id that a server has given it. */
    public StoredProject create(String id, Snapshot snapshot) {
        Device.askToKeepStorage();
        return StoredProject.create(id, snapshot, journals, tab);
    }

    public Promise<StoredProject> open(String id) {
        return StoredProject.open(id, journals, tab);
    }

    /** Makes a project forget every file but those of these imports, and deletes those that no other project uses. */
    public Promise<Boolean> forgetMedia(StoredProject project, List<Import> kept) {
        Map<String, MediaInfo> forgotten = project.mediaExcept(kept);
        List<String> unused = new ArrayList<>();
        forgotten.values().forEach(info -> unused.add(info.fingerprint()));
        for (Import item : kept) {
            MediaInfo info = project.media(item);
            unused.removeIf(fingerprint -> info != null && fingerprint.equals(info.fingerprint()));
        }
        return list().chain(all -> {
                    all.stream()
                            .filter(other -> !other.id().equals(project.id()))
                            .forEach(other -> unused.removeAll(other.media()));
                    return mediaStore.discard(unused);
                })
                .map(done -> {
                    forgotten.keySet().forEach(name -> project.set(name, ""));
                    return done;
                });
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
}
