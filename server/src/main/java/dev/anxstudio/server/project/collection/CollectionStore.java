package dev.anxstudio.server.project.collection;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.project.log.FoldedTitle;
import dev.anxstudio.server.project.members.AccessScope;
import dev.anxstudio.server.project.members.MemberStore;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The stored collections, and which projects they hold. */
public record CollectionStore(Database database, EventBus events) {
    /** A template counts while it is out of the trash and an owner of the collection may read it. */
    private static final String TEMPLATES = """
            SELECT t.collection, p.id, p.title FROM collection_templates t JOIN projects p ON p.id = t.project
            WHERE p.trashed IS NULL AND t.collection = ? AND EXISTS (
                SELECT 1 FROM grants g WHERE g.project = p.id AND (g.expires IS NULL OR g.expires > ?) AND g.person IN (
                    SELECT person FROM collection_members m WHERE m.collection = t.collection AND m.role = 'owner'))""";

    /** A collection as one person sees it. */
    public record CollectionEntry(
            String id,
            String name,
            @Description("The caller's") Role role,
            long created,

            @Description("How many it holds, apart from those in the trash")
            int projects) {}

    /** A project's id and title. */
    public record TitledProject(String id, String title) {}

    /** Makes a collection and returns its id. */
    public String create(String name, String owner) {
        String id = Secrets.newId();
        database.change(handle -> {
            handle.execute(
                    "INSERT INTO collections (id, name, created) VALUES (?, ?, ?)",
                    id,
                    name,
                    System.currentTimeMillis());
            members().set(id, owner, Role.OWNER);
        });
        return id;
    }

    public MemberStore members() {
        return new MemberStore(database, AccessScope.COLLECTION);
    }

    /** Those in which a person has a role, by name. */
    public List<CollectionEntry> of(String person) {
        Map<String, CollectionEntry> highest = new HashMap<>();
        database.read(handle -> handle.select(
                                "SELECT c.*, g.role, (SELECT COUNT(*) FROM projects p WHERE p.collection = c.id AND p.trashed IS NULL)"
                                        + " AS projects FROM collection_grants g JOIN collections c ON c.id = g.collection"
                                        + " WHERE g.person = ? AND (g.expires IS NULL OR g.expires > ?)",
                                person,
                                System.currentTimeMillis())
                        .map((row, context) -> new CollectionEntry(
                                row.getString("id"),
                                row.getString("name"),
                                Role.labelled(row.getString("role")),
                                row.getLong("created"),
                                row.getInt("projects")))
                        .list())
                .forEach(entry -> highest.merge(
                        entry.id(), entry, (one, other) -> one.role().includes(other.role()) ? one : other));
        return highest.values().stream()
                .sorted(Comparator.comparing((CollectionEntry entry) -> FoldedTitle.of(entry.name()))
                        .thenComparing(CollectionEntry::created))
                .toList();
    }

    /** The collections that have no owner but this person. */
    public List<String> ownedOnlyBy(String person) {
        return column(
                "SELECT collection FROM collection_members WHERE role = 'owner' GROUP BY collection HAVING COUNT(*) = 1 AND MIN(person) = ?",
                person);
    }

    /** Its projects stay, with their own members. */
    public void delete(String id) {
        List<String> people = column("SELECT DISTINCT person FROM collection_grants WHERE collection = ?", id);
        database.execute("DELETE FROM collections WHERE id = ?", id);
        people.forEach(person -> events.publish(ChangeEvent.personChanged(person)));
    }

    /** Puts a project in a collection, or with null in none. The caller announces the change of access. */
    public void move(String project, @Nullable String collection) {
        database.execute("UPDATE projects SET collection = ? WHERE id = ?", collection, project);
    }

    /** Null if it has none. */
    public @Nullable TitledProject template(String id) {
        return projects(TEMPLATES, id, System.currentTimeMillis()).stream()
                .findFirst()
                .orElse(null);
    }

    void setTemplate(String id, @Nullable String project) {
        if (project == null) {
            database.execute("DELETE FROM collection_templates WHERE collection = ?", id);
        } else {
            database.execute(
                    "INSERT INTO collection_templates (collection, project) VALUES (?, ?)"
                            + " ON CONFLICT (collection) DO UPDATE SET project = excluded.project",
                    id,
                    project);
        }
    }

    void rename(String id, String name) {
        database.execute("UPDATE collections SET name = ? WHERE id = ?", name, id);
    }

    /** Those that are not in the trash, the oldest first. */
    List<TitledProject> projectsIn(String id) {
        return projects(
                "SELECT id, title FROM projects WHERE collection = ? AND trashed IS NULL ORDER BY created, id", id);
    }

    private List<TitledProject> projects(String sql, Object... values) {
        return database.read(handle -> handle.select(sql, values)
                .map((row, context) -> new TitledProject(row.getString("id"), row.getString("title")))
                .list());
    }

    private List<String> column(String sql, String value) {
        return database.read(
                handle -> handle.select(sql, value).mapTo(String.class).list());
    }
}
