package dev.anxstudio.server.project.listing;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.project.log.FoldedTitle;
import dev.anxstudio.text.Strings;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;
import org.jspecify.annotations.Nullable;

/** Filters, sorts and pages a person's projects in the database. */
record ListStore(Database database) {
    private static final List<Role> LEVELS = List.of(Role.VIEWER, Role.COMMENTER, Role.EDITOR, Role.OWNER);

    /** The level is a place in {@link #LEVELS}. Only a project's owners and a collection's own people learn its name. */
    private static final String VISIBLE = """
             FROM (
                SELECT project, MAX(CASE role WHEN 'owner' THEN 3 WHEN 'editor' THEN 2 WHEN 'commenter' THEN 1 ELSE 0 END) AS level
                FROM grants WHERE person = :person AND (expires IS NULL OR expires > :now) GROUP BY project) g
            JOIN projects p ON p.id = g.project
            LEFT JOIN collections c ON c.id = p.collection AND (g.level = 3 OR c.id IN (
                SELECT collection FROM collection_grants WHERE person = :person AND (expires IS NULL OR expires > :now)))
            LEFT JOIN first_owners f ON f.project = p.id
            LEFT JOIN people o ON o.id = f.person
            WHERE p.trashed IS NULL
            """;

    record NamedId(String id, String name) {}

    record Row(
            String id,
            String title,
            Role role,
            @Nullable NamedId collection,
            @Nullable NamedId owner,
            long created,
            long modified,
            int sequence) {}

    List<Row> page(String person, ListQuery query) {
        String sql = "SELECT p.id, p.title, p.created, p.modified, p.sequence, g.level, c.id AS collection_id,"
                + " c.name AS collection_name, o.id AS owner_id, o.name AS owner_name";
        return database.read(handle -> filtered(
                        handle, sql, person, query, " ORDER BY " + order(query) + " LIMIT :limit OFFSET :offset")
                .bind("limit", query.limit())
                .bind("offset", query.offset())
                .map((row, context) -> new Row(
                        row.getString("id"),
                        row.getString("title"),
                        LEVELS.get(row.getInt("level")),
                        named(row, "collection"),
                        named(row, "owner"),
                        row.getLong("created"),
                        row.getLong("modified"),
                        row.getInt("sequence")))
                .list());
    }

    int count(String person, ListQuery query) {
        return database.read(handle -> filtered(handle, "SELECT COUNT(*)", person, query, "")
                .mapTo(Integer.class)
                .one());
    }

    /** The owners of all that a person can see, by name. */
    List<NamedId> owners(String person) {
        return database
                .read(handle -> handle.createQuery("SELECT DISTINCT o.id AS owner_id, o.name AS owner_name" + VISIBLE
                                + "AND o.id IS NOT NULL")
                        .bind("person", person)
                        .bind("now", System.currentTimeMillis())
                        .map((row, context) -> new NamedId(row.getString("owner_id"), row.getString("owner_name")))
                        .list())
                .stream()
                .sorted(Comparator.comparing(owner -> FoldedTitle.of(owner.name())))
                .toList();
    }

    /** The last commit that a person has seen of each of these projects that they have opened. */
    Map<String, Integer> seen(String person, List<String> projects) {
        return projects.isEmpty()
                ? Map.of()
                : database.read(handle -> handle.createQuery(
                                "SELECT project, sequence FROM visits WHERE person = :person AND project IN (<projects>)")
                        .bind("person", person)
                        .bindList("projects", projects)
                        .map((row, context) -> Map.entry(row.getString("project"), row.getInt("sequence")))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** Makes projects from before schema 7 fit for the list: their titles are folded, and they count as seen. */
    void upgrade() {
        database.change(handle -> {
            handle.execute(
                    "INSERT INTO visits (person, project, sequence) SELECT DISTINCT g.person, p.id, p.sequence"
                            + " FROM projects p JOIN grants g ON g.project = p.id WHERE p.folded_title IS NULL ON CONFLICT DO NOTHING");
            handle.select("SELECT id, title FROM projects WHERE folded_title IS NULL")
                    .map((row, context) -> new NamedId(row.getString("id"), row.getString("title")))
                    .list()
                    .forEach(project -> handle.execute(
                            "UPDATE projects SET folded_title = ? WHERE id = ? AND folded_title IS NULL",
                            FoldedTitle.of(project.name()),
                            project.id()));
        });
    }

    private static Query filtered(Handle handle, String select, String person, ListQuery query, String ending) {
        Map<String, Object> values = new HashMap<>(
                Map.of("person", person, "now", System.currentTimeMillis(), "from", query.from(), "to", query.to()));
        StringBuilder sql =
                new StringBuilder(select).append(VISIBLE).append("AND p.modified >= :from AND p.modified < :to");
        for (String word : Strings.words(FoldedTitle.of(query.title()))) {
            String name = "word" + values.size();
            sql.append(" AND p.folded_title LIKE :").append(name).append(" ESCAPE '!'");
            values.put(name, "%" + word.replaceAll("[!%_]", "!$0") + "%");
        }
        if (query.collection().equals(ListQuery.NO_COLLECTION)) {
            sql.append(" AND c.id IS NULL");
        } else if (!query.collection().isEmpty()) {
            sql.append(" AND c.id = :collection");
            values.put("collection", query.collection());
        }
        if (!query.owner().isEmpty()) {
            sql.append(" AND :owner IN (o.id, o.username)");
            values.put("owner", query.owner().toLowerCase(Locale.ROOT));
        }
        return handle.createQuery(sql + ending).bindMap(values);
    }

    /** It ends with the id, so that no project is on two pages. PostgreSQL is told to compare text as SQLite does. */
    private String order(ListQuery query) {
        String plain = database.dialect() == Dialect.POSTGRESQL ? " COLLATE \"C\"" : "";
        String direction = query.descending() ? " DESC" : "";
        String title = "p.folded_title" + plain;
        return switch (query.sort()) {
                    case MODIFIED -> "p.modified" + direction;
                    case CREATED -> "p.created" + direction;
                    case TITLE -> title + direction;
                    case COLLECTION -> "LOWER(c.name)" + plain + direction + " NULLS LAST, c.id, " + title;
                    case OWNER -> "LOWER(o.name)" + plain + direction + " NULLS LAST, o.id, " + title;
                }
                + ", p.id";
    }

    private static @Nullable NamedId named(ResultSet row, String prefix) throws SQLException {
        String id = row.getString(prefix + "_id");
        return id == null ? null : new NamedId(id, row.getString(prefix + "_name"));
    }
}
