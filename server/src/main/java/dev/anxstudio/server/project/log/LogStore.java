package dev.anxstudio.server.project.log;

import dev.anxstudio.edit.ItemKind;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.server.db.Columns;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.text.json.Json;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The stored commits and snapshots. */
record LogStore(Database database) {
    /** Beside the latest, one snapshot is kept in each stretch of this many commits, for reading history. */
    private static final int COMMITS_PER_KEPT_SNAPSHOT = 5_000;

    private static final int IDS_PER_QUERY = 500;
    private static final int COMMITS_PER_QUERY = 1_000;
    private static final int MAX_TITLE_LENGTH = 300;
    private static final int SURELY_READABLE_LENGTH = 5_000_000;

    /** Adds the project's row and the start of its log. */
    void create(String project, Project start) {
        long now = System.currentTimeMillis();
        String body = readable(Snapshot.of(start).toJson());
        database.change(handle -> {
            handle.execute(
                    "INSERT INTO projects (id, title, folded_title, created, modified, sequence) VALUES (?, ?, ?, ?, ?, 0)",
                    project,
                    title(start),
                    FoldedTitle.of(title(start)),
                    now,
                    now);
            handle.execute("INSERT INTO snapshots (project, sequence, body) VALUES (?, 0, ?)", project, body);
        });
    }

    /** The sequence of the last commit. */
    int sequence(Handle handle, String project) {
        return handle.select("SELECT sequence FROM projects WHERE id = ?", project)
                .mapTo(Integer.class)
                .findOne()
                .orElseThrow(LogStore::missing);
    }

    /** Makes this transaction the log's only writer, and gives the sequence of the last commit. */
    int lock(Handle handle, String project) {
        String sql = "SELECT sequence, trashed FROM projects WHERE id = ?"
                + database.dialect().forUpdate();
        return handle.select(sql, project)
                .map((row, context) -> {
                    if (Columns.time(row, "trashed") != null) {
                        throw HttpError.trashed();
                    }
                    return row.getInt("sequence");
                })
                .findOne()
                .orElseThrow(LogStore::missing);
    }

    /** Returns the number of characters stored. */
    int append(Handle handle, String project, List<Commit> commits, Project after) {
        PreparedBatch batch =
                handle.prepareBatch("INSERT INTO commits (project, sequence, operation, body) VALUES (?, ?, ?, ?)");
        int size = 0;
        for (Commit commit : commits) {
            String body = readable(commit.toJson());
            batch.add(project, commit.sequence(), commit.operation().id(), body);
            size += body.length();
        }
        batch.execute();
        Commit last = commits.get(commits.size() - 1);
        handle.execute(
                "UPDATE projects SET sequence = ?, modified = ?, title = ?, folded_title = ? WHERE id = ?",
                last.sequence(),
                last.time(),
                title(after),
                FoldedTitle.of(title(after)),
                project);
        // One's own edit is no news, if one had seen all before it.
        if (commits.stream().allMatch(commit -> commit.author().equals(last.author()))) {
            handle.execute(
                    "UPDATE visits SET sequence = ? WHERE person = ? AND project = ? AND sequence = ?",
                    last.sequence(),
                    last.author().id(),
                    project,
                    commits.get(0).sequence() - 1);
        }
        return size;
    }

    /** The commits after {@code from}, up to and including {@code to}. */
    List<Commit> commits(Handle handle, String project, int from, int to) {
        return handle.select(
                        "SELECT * FROM commits WHERE project = ? AND sequence > ? AND sequence <= ?"
                                + " ORDER BY sequence",
                        project,
                        from,
                        to)
                .map((row, context) -> commit(row))
                .list();
    }

    /** The sequence at which the history was last erased; 0 if it never was. */
    int erased(Handle handle, String project) {
        return handle.select("SELECT erased FROM projects WHERE id = ?", project)
                .mapTo(Integer.class)
                .findOne()
                .orElseThrow(LogStore::missing);
    }

    /** Makes {@code start}, which follows {@code erasure}, all that is left. The ids stay, so that no edit is made twice. */
    void erase(Handle handle, String project, Commit erasure, Snapshot start) {
        handle.execute("UPDATE commits SET body = '' WHERE project = ? AND body <> ''", project);
        handle.execute("DELETE FROM snapshots WHERE project = ?", project);
        handle.execute("DELETE FROM versions WHERE project = ?", project);
        append(handle, project, List.of(erasure), start.project());
        handle.execute(
                "INSERT INTO snapshots (project, sequence, body) VALUES (?, ?, ?)",
                project,
                start.sequence(),
                readable(start.toJson()));
        handle.execute("UPDATE projects SET erased = ? WHERE id = ?", start.sequence(), project);
    }

    /** The {@code src} of each import that an edit has changed or removed. */
    List<String> formerImports(Handle handle, String project) {
        return handle
                .select("SELECT * FROM commits WHERE project = ? AND body LIKE '%\"imports\"%'", project)
                .map((row, context) -> commit(row))
                .list()
                .stream()
                .flatMap(commit -> commit.operation().changes().stream())
                .filter(change -> change.subject() == ItemKind.DOCUMENT)
                .flatMap(change -> change.before().get("imports").items().stream())
                .map(element -> element.get("src").asString(""))
                .distinct()
                .toList();
    }

    /** One that was erased reads as an edit that changed nothing. */
    private static Commit commit(ResultSet row) throws SQLException {
        String body = row.getString("body");
        return body.isEmpty()
                ? new Commit(
                        row.getInt("sequence"),
                        Author.LOCAL,
                        0,
                        new Operation(row.getString("operation"), "", List.of(), 1))
                : Commit.fromJson(body);
    }

    /** The sequence of each of these operations that is in the log. */
    Map<String, Integer> sequencesOf(Handle handle, String project, List<String> operations) {
        Map<String, Integer> found = new HashMap<>();
        for (int from = 0; from < operations.size(); from += IDS_PER_QUERY) {
            handle.createQuery("SELECT operation, sequence FROM commits"
                            + " WHERE project = :project AND operation IN (<operations>)")
                    .bind("project", project)
                    .bindList("operations", operations.subList(from, Math.min(operations.size(), from + IDS_PER_QUERY)))
                    .map((row, context) -> Map.entry(row.getString("operation"), row.getInt("sequence")))
                    .forEach(entry -> found.put(entry.getKey(), entry.getValue()));
        }
        return found;
    }

    /** The latest stored snapshot that is no later than {@code sequence}. */
    Snapshot snapshotBefore(Handle handle, String project, int sequence) {
        return handle.select(
                        "SELECT body FROM snapshots WHERE project = ? AND sequence <= ? ORDER BY sequence DESC LIMIT 1",
                        project,
                        sequence)
                .mapTo(String.class)
                .findOne()
                .map(Snapshot::fromJson)
                .orElseThrow(LogStore::missing);
    }

    /** Replays the log from a snapshot up to and including {@code sequence}. */
    Snapshot advance(Handle handle, String project, Snapshot start, int sequence) {
        Snapshot state = start;
        for (int from = start.sequence(); from < sequence; from += COMMITS_PER_QUERY) {
            state = state.after(commits(handle, project, from, Math.min(sequence, from + COMMITS_PER_QUERY)));
        }
        return state;
    }

    void save(String project, Snapshot snapshot) {
        String body = readable(snapshot.toJson());
        int sequence = snapshot.sequence();
        database.change(handle -> {
            handle.execute(
                    "INSERT INTO snapshots (project, sequence, body) SELECT id, ?, ? FROM projects WHERE id = ?"
                            + " AND erased <= ?" + database.dialect().forUpdate() + " ON CONFLICT DO NOTHING",
                    sequence,
                    body,
                    project,
                    sequence);
            handle.execute(
                    "DELETE FROM snapshots WHERE project = ? AND sequence < ? AND sequence >"
                            + " (SELECT MIN(sequence) FROM snapshots WHERE project = ? AND sequence >= ?)",
                    project,
                    sequence,
                    project,
                    sequence - sequence % COMMITS_PER_KEPT_SNAPSHOT);
        });
    }

    /** Refuses to store what is too large to be read again. Shorter texts cannot pass the parser's limit. */
    private static String readable(String json) {
        if (json.length() > SURELY_READABLE_LENGTH) {
            Json.parse(json);
        }
        return json;
    }

    private static String title(Project project) {
        String title = project.document().head().title().text().replaceAll("[\\p{Cntrl}\\s]+", " ");
        return title.codePoints()
                .limit(MAX_TITLE_LENGTH)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString()
                .strip();
    }

    private static HttpError missing() {
        return HttpError.notFound("there is no such project");
    }
}
