package dev.anxstudio.server.project.members;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.db.Columns;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.http.Authorizer;
import dev.anxstudio.server.http.HttpError;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored roles. */
public final class MemberStore {
    private final Database database;

    record Member(String id, String username, String name, Role role) {}

    public MemberStore(Database database) {
        this.database = database;
    }

    /** A person's highest role in a project, as a member or by a link that still holds; null if they have none. */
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

    /** Sets an account's role, or with null removes it. A project is never left without an owner. */
    public void set(String project, String person, @Nullable Role role) {
        database.change(handle -> {
            handle.select(
                            "SELECT id FROM projects WHERE id = ?"
                                    + database.dialect().forUpdate(),
                            project)
                    .mapTo(String.class)
                    .list();
            handle.execute("DELETE FROM members WHERE project = ? AND person = ?", project, person);
            if (role != null) {
                handle.execute(
                        "INSERT INTO members (project, person, role) VALUES (?, ?, ?)", project, person, role.label());
            }
            if (handle.select("SELECT person FROM members WHERE project = ? AND role = 'owner'", project)
                    .mapTo(String.class)
                    .list()
                    .isEmpty()) {
                throw HttpError.conflict("a project needs an owner; make someone else one first");
            }
        });
    }

    /** Takes away all of a person's access: as a member, and by the links that they have opened. */
    void remove(String project, String person) {
        database.change(handle -> {
            set(project, person, null);
            handle.execute(
                    "DELETE FROM guests WHERE person = ? AND link IN (SELECT id FROM guest_links WHERE project = ?)",
                    person,
                    project);
        });
    }

    List<Member> of(String project) {
        return database.read(handle -> handle.select(
                        "SELECT p.id, p.username, p.name, m.role FROM members m JOIN people p ON p.id = m.person"
                                + " WHERE m.project = ? ORDER BY p.username",
                        project)
                .map((row, context) -> new Member(
                        row.getString("id"),
                        row.getString("username"),
                        row.getString("name"),
                        Role.labelled(row.getString("role"))))
                .list());
    }
}
