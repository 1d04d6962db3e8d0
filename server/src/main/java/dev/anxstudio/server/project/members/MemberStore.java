package dev.anxstudio.server.project.members;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.db.Columns;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.http.Authorizer;
import dev.anxstudio.server.http.HttpError;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored roles in projects, or those in collections. */
public final class MemberStore {
    private final Database database;
    private final AccessScope scope;

    record Member(String id, String username, String name, Role role) {}

    public MemberStore(Database database) {
        this(database, AccessScope.PROJECT);
    }

    public MemberStore(Database database, AccessScope scope) {
        this.database = database;
        this.scope = scope;
    }

    /** A person's highest role in a project, as a member, by a link or from its collection; null if they have none. */
    public Authorizer.@Nullable ProjectAccess access(String project, String person) {
        List<Authorizer.ProjectAccess> all = database.read(handle -> handle.select(
                        "SELECT g.role, p.trashed FROM grants g JOIN projects p ON p.id = g.project"
                                + " WHERE g.project = ? AND g.person = ? AND (g.expires IS NULL OR g.expires > ?)",
                        project,
                        person,
                        System.currentTimeMillis())
                .map((row, context) -> new Authorizer.ProjectAccess(
                        Role.labelled(row.getString("role")), Columns.time(row, "trashed") != null))
                .list());
        return all.stream()
                .max(Comparator.comparing(Authorizer.ProjectAccess::role))
                .orElse(null);
    }

    /** A person's highest role in a collection; null if they have none. */
    public @Nullable Role roleInCollection(String collection, String person) {
        return database
                .read(handle -> handle.select(
                                "SELECT role FROM collection_grants WHERE collection = ? AND person = ? AND (expires IS NULL OR expires > ?)",
                                collection,
                                person,
                                System.currentTimeMillis())
                        .map((row, context) -> Role.labelled(row.getString("role")))
                        .list())
                .stream()
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** Sets an account's role, or with null removes it, and says whether that changed anything. An owner always remains. */
    public boolean set(String id, String person, @Nullable Role role) {
        String rows = scope.members + " WHERE " + scope.noun + " = ?";
        return database.write(handle -> {
            if (handle.select(
                            "SELECT id FROM " + scope.table() + " WHERE id = ?"
                                    + database.dialect().forUpdate(),
                            id)
                    .mapTo(String.class)
                    .list()
                    .isEmpty()) {
                throw HttpError.notFound("there is no such " + scope.noun);
            }
            int changed = handle.execute(
                    "DELETE FROM " + rows + " AND person = ? AND role <> ?",
                    id,
                    person,
                    role == null ? "" : role.label());
            if (role != null) {
                changed += handle.execute(
                        "INSERT INTO " + scope.members + " (" + scope.noun
                                + ", person, role, since) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                        id,
                        person,
                        role.label(),
                        System.currentTimeMillis());
            }
            if (handle.select("SELECT person FROM " + rows + " AND role = 'owner'", id)
                    .mapTo(String.class)
                    .list()
                    .isEmpty()) {
                throw HttpError.conflict("a " + scope.noun + " needs an owner; make someone else one first");
            }
            return changed > 0;
        });
    }

    AccessScope scope() {
        return scope;
    }

    /** Takes away a person's role as a member, and bars them from the links that they have opened. */
    void remove(String id, String person) {
        database.change(handle -> {
            set(id, person, null);
            new GuestLinkStore(database, scope).bar(id, person);
        });
    }

    /** As {@link #remove}, but their links would let them in again. False if they had no role here to give up. */
    boolean leave(String id, String person) {
        return database.write(handle -> {
            boolean wasGuest = new GuestLinkStore(database, scope).forget(id, person);
            return set(id, person, null) || wasGuest;
        });
    }

    boolean isInCollection(String id) {
        return database.read(
                handle -> handle.select("SELECT 1 FROM projects WHERE id = ? AND collection IS NOT NULL", id)
                        .mapTo(Integer.class)
                        .findOne()
                        .isPresent());
    }

    List<Member> of(String id) {
        return database.read(handle -> handle.select(
                        "SELECT p.id, p.username, p.name, m.role FROM " + scope.members
                                + " m JOIN people p ON p.id = m.person" + " WHERE m." + scope.noun
                                + " = ? ORDER BY p.username",
                        id)
                .map((row, context) -> new Member(
                        row.getString("id"),
                        row.getString("username"),
                        row.getString("name"),
                        Role.labelled(row.getString("role"))))
                .list());
    }
}
