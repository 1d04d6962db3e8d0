package dev.anxstudio.server.project.members;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.db.Columns;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.HttpError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored guest links, and who has opened them. */
final class GuestLinkStore {
    private final Database database;

    record Link(
            String id,
            String project,
            String title,
            Role role,
            String label,
            @Nullable Long expires,
            int guests) {}

    GuestLinkStore(Database database) {
        this.database = database;
    }

    void add(String secret, String project, Role role, String label, @Nullable Long expires) {
        database.execute(
                "INSERT INTO guest_links (id, secret_hash, project, role, label, created, expires)"
                        + " VALUES (?, ?, ?, ?, ?, ?, CAST(? AS BIGINT))",
                Secrets.newId(),
                Secrets.hash(secret),
                project,
                role.label(),
                label,
                System.currentTimeMillis(),
                expires);
    }

    Link find(String secret) {
        return select("l.secret_hash = ?", Secrets.hash(secret)).stream()
                .findFirst()
                .orElseThrow(() -> HttpError.notFound("this link has expired or was revoked; ask for a new one"));
    }

    List<Link> of(String project) {
        return select("l.project = ?", project);
    }

    void admit(Link link, String person) {
        database.execute("INSERT INTO guests (link, person) VALUES (?, ?) ON CONFLICT DO NOTHING", link.id(), person);
    }

    void revoke(String project, String id) {
        if (database.execute("DELETE FROM guest_links WHERE project = ? AND id = ?", project, id) == 0) {
            throw HttpError.notFound("the project has no such link");
        }
    }

    private List<Link> select(String condition, String value) {
        return database.read(handle -> handle.select(
                        "SELECT l.*, p.title, (SELECT COUNT(*) FROM guests g WHERE g.link = l.id) AS guests"
                                + " FROM guest_links l JOIN projects p ON p.id = l.project WHERE " + condition
                                + " AND p.trashed IS NULL AND (l.expires IS NULL OR l.expires > ?) ORDER BY l.created",
                        value,
                        System.currentTimeMillis())
                .map((row, context) -> new Link(
                        row.getString("id"),
                        row.getString("project"),
                        row.getString("title"),
                        Role.labelled(row.getString("role")),
                        row.getString("label"),
                        Columns.time(row, "expires"),
                        row.getInt("guests")))
                .list());
    }
}
