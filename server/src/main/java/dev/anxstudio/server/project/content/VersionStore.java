package dev.anxstudio.server.project.content;

import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.HttpError;
import java.util.List;

/** The stored names for points in projects' logs. */
record VersionStore(Database database) {

    record Version(String id, int sequence, String name, String author, long created) {}

    Version add(String project, int sequence, String name, String author) {
        Version version = new Version(Secrets.newId(), sequence, name, author, System.currentTimeMillis());
        database.execute(
                "INSERT INTO versions (id, project, sequence, name, author, created) VALUES (?, ?, ?, ?, ?, ?)",
                version.id(),
                project,
                sequence,
                name,
                author,
                version.created());
        return version;
    }

    /** The latest first. */
    List<Version> of(String project) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM versions WHERE project = ? ORDER BY sequence DESC, created DESC", project)
                .map((row, context) -> new Version(
                        row.getString("id"),
                        row.getInt("sequence"),
                        row.getString("name"),
                        row.getString("author"),
                        row.getLong("created")))
                .list());
    }

    void remove(String project, String id) {
        if (database.execute("DELETE FROM versions WHERE project = ? AND id = ?", project, id) == 0) {
            throw HttpError.notFound("the project has no such version");
        }
    }
}
