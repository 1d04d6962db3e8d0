package dev.anxstudio.server.importing;

import dev.anxstudio.document.Document;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.server.accounts.Person;
import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.http.Authorizer;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.server.project.ProjectStore;
import dev.anxstudio.server.project.collection.CollectionStore;
import dev.anxstudio.server.project.collection.CollectionTemplate;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.project.log.ProjectLog;
import dev.anxstudio.server.project.media.MediaFile;
import dev.anxstudio.server.project.media.MediaLibrary;
import dev.anxstudio.server.project.media.UploadStore;
import dev.anxstudio.server.project.members.MemberStore;
import dev.anxstudio.server.tasks.TaskScheduler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Where imported recordings go: an account's projects, perhaps in a collection. It works beside running servers as another node would. */
public final class ImportTarget implements AutoCloseable {
    private final TaskScheduler scheduler = new TaskScheduler();
    private final DataFolder data;
    private final Person owner;
    private final EventBus events;
    private final LogRegistry logs;
    private final MediaLibrary media;
    private final UploadStore uploads;
    private final ProjectStore projects;
    private final CollectionStore collections;
    private final ImportedStore imported;
    private @Nullable String collection;
    private CollectionTemplate template = CollectionTemplate.NONE;

    public ImportTarget(Database database, DataFolder data, Limits limits, Person owner) {
        this.data = data;
        this.owner = owner;
        events = new EventBus(database);
        logs = new LogRegistry(database, events, scheduler, limits);
        media = new MediaLibrary(database, data);
        uploads = new UploadStore(database, data, media, limits);
        projects = new ProjectStore(database, logs, new MemberStore(database), media, events);
        collections = new CollectionStore(database, events);
        imported = new ImportedStore(database, owner.id());
    }

    /** Chooses the owner's collection that has this name or id, or else makes one; says whether it made one. */
    public boolean useCollection(String name) {
        List<CollectionStore.CollectionEntry> named = collections.of(owner.id()).stream()
                .filter(entry ->
                        entry.name().equalsIgnoreCase(name) || entry.id().equals(name))
                .toList();
        if (named.size() > 1) {
            throw InputException.malformed(
                    Location.NONE,
                    owner.username() + " has several collections of that name; give the id of one: "
                            + String.join(
                                    ", ",
                                    named.stream()
                                            .map(CollectionStore.CollectionEntry::id)
                                            .toList()));
        } else if (named.size() == 1 && !named.get(0).role().includes(Role.EDITOR)) {
            throw InputException.malformed(
                    Location.NONE,
                    owner.username() + " is a " + named.get(0).role().label()
                            + " in that collection, and adding to it takes an editor");
        }
        collection = named.isEmpty()
                ? collections.create(name, owner.id())
                : named.get(0).id();
        template = CollectionTemplate.of(collection, collections, logs);
        return named.isEmpty();
    }

    @Override
    public void close() {
        scheduler.close();
        events.close();
    }

    DataFolder data() {
        return data;
    }

    ImportedStore imported() {
        return imported;
    }

    /** The originals are stored first, and all else in one transaction: an interruption leaves a whole project or none. */
    void create(Project start, List<Path> recordings, Map<String, String> files, Problems problems) throws IOException {
        Path first = recordings.get(0);
        long modified = Files.getLastModifiedTime(first).toMillis();
        Project filled = template.applyTo(start, problems);
        List<MediaFile> stored = uploads.storeCopies(recordings, owner.id());
        projects.create(filled, owner.id(), id -> {
            imported.add(new ImportedStore.Imported(
                    id,
                    first.toString(),
                    stored.get(0).size(),
                    modified,
                    stored.get(0).hash(),
                    files));
            stored.forEach(file -> media.attach(id, file));
            collections.move(id, collection);
        });
    }

    /** Edits a project in the owner's name. An edit with the id of an earlier one is not made again. */
    void edit(String project, String id, long bytes, BiConsumer<Edit, Document> action) {
        Authorizer.ProjectAccess access = collections.members().access(project, owner.id());
        if (access == null || !access.role().includes(Role.EDITOR)) {
            throw HttpError.forbidden(owner.username() + " may no longer edit its project");
        }
        media.quota().requireRoom(project, bytes);
        ProjectLog log = logs.of(project);
        Project now = log.current().project();
        Operation operation = Edit.make(now, id, "Import clips", edit -> action.accept(edit, now.document()));
        HttpError refusal = log.submit(List.of(operation), new Author(owner.id(), owner.name()), access.role())
                .get(0)
                .refusal();
        if (refusal != null) {
            throw refusal;
        }
    }
}
