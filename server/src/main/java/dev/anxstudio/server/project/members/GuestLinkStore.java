package dev.anxstudio.server.project.members;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.db.Columns;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.HttpError;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stored guest links of projects or of collections, and who has opened them. */
record GuestLinkStore(Database database, AccessScope scope) {
    /** {@code target} is the id of the project or collection that it leads to. */
    record Link(
            String id,
            AccessScope scope,
            String target,
            String title,
            Role role,
            String label,
            @Nullable Long expires,
            int guests) {}

    record Guest(
            String id,
            String name,

            @Description("Null if they have no account") @Nullable
            String username,

            @Description("The id of the link that they opened")
            String link,

            @Description("That link's") Role role) {}

    void add(String secret, String target, Role role, String label, @Nullable Long expires) {
        database.execute(
                "INSERT INTO " + scope.links + " (id, secret_hash, " + scope.noun + ", role, label, created, expires)"
                        + " VALUES (?, ?, ?, ?, ?, ?, CAST(? AS BIGINT))",
                Secrets.newId(),
                Secrets.hash(secret),
                target,
                role.label(),
                label,
                System.currentTimeMillis(),
                expires);
    }

    /** The link that has this secret, in either scope. */
    static Link find(Database database, String secret) {
        return Stream.of(AccessScope.values())
                .flatMap(scope ->
                        new GuestLinkStore(database, scope).select("secret_hash", Secrets.hash(secret)).stream())
                .findFirst()
                .orElseThrow(() -> HttpError.notFound("this link has expired or was revoked; ask for a new one"));
    }

    List<Link> of(String target) {
        return select(scope.noun, target);
    }

    /** Those who are in by a link that still holds, once for each such link. */
    List<Guest> guestsOf(String target) {
        return database.read(handle -> handle.select(
                        "SELECT p.id, p.name, p.username, g.link, l.role FROM " + scope.guests + " g JOIN "
                                + scope.links
                                + " l ON l.id = g.link JOIN people p ON p.id = g.person WHERE l." + scope.noun
                                + " = ? AND g.removed = 0 AND (l.expires IS NULL OR l.expires > ?) ORDER BY LOWER(p.name), p.created",
                        target,
                        System.currentTimeMillis())
                .map((row, context) -> new Guest(
                        row.getString("id"),
                        row.getString("name"),
                        row.getString("username"),
                        row.getString("link"),
                        Role.labelled(row.getString("role"))))
                .list());
    }

    void admit(Link link, String person) {
        database.change(handle -> {
            handle.execute(
                    "INSERT INTO " + scope.guests + " (link, person) VALUES (?, ?) ON CONFLICT DO NOTHING",
                    link.id(),
                    person);
            if (handle.select(
                                    "SELECT removed FROM " + scope.guests + " WHERE link = ? AND person = ?",
                                    link.id(),
                                    person)
                            .mapTo(Integer.class)
                            .one()
                    != 0) {
                throw HttpError.forbidden("an owner has removed you from this " + scope.noun + "; ask for a new link");
            }
        });
    }

    /** Ends what the links that a person has opened give them, for good. False if there are none. */
    boolean bar(String target, String person) {
        return database.execute("UPDATE " + scope.guests + " SET removed = 1" + openedBy(), person, target) > 0;
    }

    /** Makes it as if a person had not opened the links that let them in. False if there are none. */
    boolean forget(String target, String person) {
        return database.execute("DELETE FROM " + scope.guests + openedBy(), person, target) > 0;
    }

    void revoke(String target, String id) {
        if (database.execute("DELETE FROM " + scope.links + " WHERE " + scope.noun + " = ? AND id = ?", target, id)
                == 0) {
            throw HttpError.notFound("the " + scope.noun + " has no such link");
        }
    }

    private String openedBy() {
        return " WHERE person = ? AND removed = 0 AND link IN (SELECT id FROM " + scope.links + " WHERE " + scope.noun
                + " = ?)";
    }

    private List<Link> select(String column, String value) {
        return database.read(handle -> handle.select(
                        "SELECT l.*, t." + scope.titleColumn + " AS title, (SELECT COUNT(*) FROM " + scope.guests
                                + " g WHERE g.link = l.id AND g.removed = 0) AS guests FROM " + scope.links + " l JOIN "
                                + scope.table() + " t ON t.id = l." + scope.noun + " WHERE l." + column + " = ?"
                                + (scope == AccessScope.PROJECT ? " AND t.trashed IS NULL" : "")
                                + " AND (l.expires IS NULL OR l.expires > ?) ORDER BY l.created",
                        value,
                        System.currentTimeMillis())
                .map((row, context) -> new Link(
                        row.getString("id"),
                        scope,
                        row.getString(scope.noun),
                        row.getString("title"),
                        Role.labelled(row.getString("role")),
                        row.getString("label"),
                        Columns.time(row, "expires"),
                        row.getInt("guests")))
                .list());
    }
}
