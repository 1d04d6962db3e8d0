package dev.anxstudio.server.importing;

import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.text.json.Json;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Which files one account's projects were imported from. A row is made with its project, and goes with it. */
record ImportedStore(Database database, String person) {
    /**
     * A project's first recording.
     *
     * @param files the names of all files that went into the project: an annotation file's with its hash, a recording's with none
     */
    record Imported(String project, String path, long size, long modified, String hash, Map<String, String> files) {}

    List<Imported> all() {
        return database.read(handle -> handle.select(
                        "SELECT * FROM imported_recordings WHERE person = ? ORDER BY path", person)
                .map((row, context) -> new Imported(
                        row.getString("project"),
                        row.getString("path"),
                        row.getLong("size"),
                        row.getLong("modified"),
                        row.getString("hash"),
                        files(row.getString("annotations"))))
                .list());
    }

    void add(Imported entry) {
        int added = database.execute(
                "INSERT INTO imported_recordings (project, person, path, size, modified, hash, annotations)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                entry.project(),
                person,
                entry.path(),
                entry.size(),
                entry.modified(),
                entry.hash(),
                Json.of(entry.files()).toString());
        if (added == 0) {
            throw HttpError.conflict("another import has just made a project of it");
        }
    }

    void update(Imported entry) {
        database.execute(
                "UPDATE imported_recordings SET path = ?, modified = ?, annotations = ? WHERE project = ?",
                entry.path(),
                entry.modified(),
                Json.of(entry.files()).toString(),
                entry.project());
    }

    private static Map<String, String> files(String json) {
        Map<String, String> files = new TreeMap<>();
        Json.parse(json).members().forEach((name, hash) -> files.put(name, hash.asString()));
        return files;
    }
}
