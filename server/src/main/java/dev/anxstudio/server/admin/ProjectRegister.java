package dev.anxstudio.server.admin;

import dev.anxstudio.server.db.Columns;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.Description;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Every project on the server, as far as an administrator may know of it. A title is private work, and is not here. */
record ProjectRegister(Database database) {
    record ProjectOwner(String id, String username, String name, boolean disabled) {}

    record RegisteredProject(
            String id,
            List<ProjectOwner> owners,

            @Description("Bytes of media, annotations and history")
            long size,

            long created,
            long modified,

            @Description("When it was moved to the trash") @Nullable
            Long trashed,

            @Description("Where it is published") @Nullable String slug) {}

    /** The largest first. */
    List<RegisteredProject> all() {
        Map<String, List<ProjectOwner>> owners = owners();
        return database.read(handle -> handle.select("""
                SELECT p.id, p.created, p.modified, p.trashed, b.slug,
                    (SELECT COALESCE(SUM(size), 0) FROM media WHERE project = p.id)
                    + (SELECT COALESCE(SUM(OCTET_LENGTH(body)), 0) FROM snapshots WHERE project = p.id)
                    + (SELECT COALESCE(SUM(OCTET_LENGTH(body)), 0) FROM commits WHERE project = p.id) AS bytes
                FROM projects p LEFT JOIN publications b ON b.project = p.id ORDER BY bytes DESC, p.id""")
                .map((row, context) -> new RegisteredProject(
                        row.getString("id"),
                        owners.getOrDefault(row.getString("id"), List.of()),
                        row.getLong("bytes"),
                        row.getLong("created"),
                        row.getLong("modified"),
                        Columns.time(row, "trashed"),
                        row.getString("slug")))
                .list());
    }

    boolean has(String project) {
        return Secrets.isId(project)
                && database.read(handle -> handle.select("SELECT 1 FROM projects WHERE id = ?", project)
                        .mapTo(Integer.class)
                        .findOne()
                        .isPresent());
    }

    /** The projects that have no owner but this person. */
    List<String> ownedOnlyBy(String person) {
        return database.read(handle -> handle.select(
                        "SELECT project FROM members WHERE role = 'owner' GROUP BY project HAVING COUNT(*) = 1 AND MIN(person) = ?",
                        person)
                .mapTo(String.class)
                .list());
    }

    List<String> soleCollectionOwners() {
        return database.read(handle -> handle.select(
                        "SELECT MIN(person) FROM collection_members WHERE role = 'owner' GROUP BY collection HAVING COUNT(*) = 1")
                .mapTo(String.class)
                .list());
    }

    private Map<String, List<ProjectOwner>> owners() {
        return database.read(handle -> handle.select(
                        "SELECT m.project, p.id, p.username, p.name, p.disabled FROM members m JOIN people p ON p.id = m.person"
                                + " WHERE m.role = 'owner' ORDER BY p.username")
                .map((row, context) -> Map.entry(
                        row.getString("project"),
                        new ProjectOwner(
                                row.getString("id"),
                                row.getString("username"),
                                row.getString("name"),
                                Columns.flag(row, "disabled"))))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList()))));
    }
}
