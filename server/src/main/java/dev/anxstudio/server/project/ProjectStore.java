package dev.anxstudio.server.project;

import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.Columns;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.project.listing.VisitStore;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.project.media.MediaFile;
import dev.anxstudio.server.project.media.MediaLibrary;
import dev.anxstudio.server.project.media.ReplacedMedia;
import dev.anxstudio.server.project.members.MemberStore;
import dev.anxstudio.server.tasks.TaskScheduler;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The stored projects, and their creation, trashing, recovery and deletion. */
public final class ProjectStore {
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private final Database database;
    private final LogRegistry logs;
    private final MemberStore members;
    private final MediaLibrary media;
    private final EventBus events;

    /** What has happened to a project. Its edits are reported by {@link LogRegistry#listen}. */
    public enum Event {
        CREATED,
        TRASHED,
        RECOVERED,
        DELETED
    }

    /** Is called for an event on the node where it happened, once it is durable. */
    public interface Listener {
        void happened(String project, Event event);
    }

    record Entry(
            String id,
            String title,
            Role role,
            long created,
            long modified,
            int sequence,
            int erased,
            @Nullable Long trashed) {}

    public ProjectStore(Database database, LogRegistry logs, MemberStore members, MediaLibrary media, EventBus events) {
        this.database = database;
        this.logs = logs;
        this.members = members;
        this.media = media;
        this.events = events;
    }

    public void listen(Listener listener) {
        listeners.add(listener);
    }

    /** Deletes for good what has been in the trash for longer than this. */
    public void emptyTrash(Duration age) {
        long before = System.currentTimeMillis() - age.toMillis();
        database.read(handle -> handle.select("SELECT id FROM projects WHERE trashed < ?", before)
                        .mapTo(String.class)
                        .list())
                .forEach(this::delete);
    }

    /**
     * Makes a project and returns its id.
     *
     * @param furnish is given the id within the same transaction, to add what else the project begins with
     */
    public String create(Project start, String owner, Consumer<String> furnish) {
        String id = Secrets.newId();
        database.change(handle -> {
            logs.create(id, start);
            members.set(id, owner, Role.OWNER);
            new VisitStore(database).record(owner, id);
            furnish.accept(id);
            media.quota().requireRoomFor(owner, 0);
        });
        announce(id, Event.CREATED);
        return id;
    }

    /** As {@link #create}, for one that shares the media of the project {@code original}. */
    String createCopy(Project start, String owner, String original) {
        List<MediaFile> files = new ReplacedMedia(media, logs).others(original);
        return create(start, owner, id -> media.copy(original, id, files));
    }

    /** A person's projects that are in the trash, or those that are not; the last changed first. */
    List<Entry> of(String person, boolean trashed) {
        return select(trashed ? "p.trashed IS NOT NULL" : "p.trashed IS NULL", person, System.currentTimeMillis());
    }

    Optional<Entry> find(String person, String id) {
        return select("g.project = ?", person, System.currentTimeMillis(), id).stream()
                .findFirst();
    }

    /** Only owners see those in the trash. The values begin with the person and the present time. */
    private List<Entry> select(String condition, Object... values) {
        List<Entry> grants = database.read(handle -> handle.select(
                        "SELECT p.*, g.role FROM grants g JOIN projects p ON p.id = g.project"
                                + " WHERE g.person = ? AND (g.expires IS NULL OR g.expires > ?) AND " + condition
                                + " AND (p.trashed IS NULL OR g.role = 'owner') ORDER BY p.modified DESC, p.id",
                        values)
                .map((row, context) -> new Entry(
                        row.getString("id"),
                        row.getString("title"),
                        Role.labelled(row.getString("role")),
                        row.getLong("created"),
                        row.getLong("modified"),
                        row.getInt("sequence"),
                        row.getInt("erased"),
                        Columns.time(row, "trashed")))
                .list());
        Map<String, Entry> highest = new LinkedHashMap<>();
        for (Entry grant : grants) {
            highest.merge(grant.id(), grant, (one, other) -> one.role().includes(other.role()) ? one : other);
        }
        return List.copyOf(highest.values());
    }

    /** Deletes a project for good, without its waiting in the trash. */
    public void destroy(String id) {
        trash(id);
        delete(id);
    }

    void trash(String id) {
        database.execute("UPDATE projects SET trashed = ? WHERE id = ?", System.currentTimeMillis(), id);
        announce(id, Event.TRASHED);
    }

    void recover(String id) {
        if (database.execute("UPDATE projects SET trashed = NULL WHERE id = ? AND trashed IS NOT NULL", id) == 0) {
            throw notInTrash();
        }
        announce(id, Event.RECOVERED);
    }

    void delete(String id) {
        if (database.execute("DELETE FROM projects WHERE id = ? AND trashed IS NOT NULL", id) == 0) {
            throw notInTrash();
        }
        announce(id, Event.DELETED);
        TaskScheduler.attempt("remove unused media", media::sweep);
    }

    private static HttpError notInTrash() {
        return HttpError.conflict("the project is not in the trash");
    }

    private void announce(String id, Event event) {
        events.publish(ChangeEvent.accessChanged(id));
        for (Listener listener : listeners) {
            TaskScheduler.attempt("follow a change to a project", () -> listener.happened(id, event));
        }
    }
}
