package dev.anxstudio.server.search;

import dev.anxstudio.document.Document;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.server.db.Database;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** Writes the search index. Only the clips that changed are touched, in short transactions that let edits through. */
public final class IndexWriter {
    private static final int BATCH_SIZE = 1000;

    private final Database database;

    public IndexWriter(Database database) {
        this.database = database;
    }

    /** Makes the index hold this document for this origin. Its version is stored last, so a crash leaves it stale. */
    public void put(ClipOrigin origin, Document document) {
        Map<String, Long> stored = new HashMap<>();
        database.read(handle -> handle.select("SELECT clip_key, digest FROM cache_clips WHERE origin = ?", origin.id())
                .map((row, context) -> stored.put(row.getString(1), row.getLong(2)))
                .list());
        List<ClipRow> changed = new ArrayList<>();
        for (ClipRow row : ClipRow.of(document, origin)) {
            Long digest = stored.remove(row.key());
            if (digest == null || digest != row.digest()) {
                changed.add(row);
            }
        }
        List<String> gone = new ArrayList<>(stored.keySet());
        int batches = Math.max(1, (Math.max(changed.size(), gone.size()) + BATCH_SIZE - 1) / BATCH_SIZE);
        for (int i = 0; i < batches; i++) {
            List<ClipRow> rows = batch(changed, i);
            List<String> keys = new ArrayList<>(batch(gone, i));
            rows.forEach(row -> keys.add(row.key()));
            String version = i == batches - 1 ? origin.version() : "";
            database.change(handle -> {
                describe(handle, origin, document, version);
                replace(handle, origin, keys, rows);
            });
        }
    }

    public void remove(ClipOrigin.Kind kind, String key) {
        database.execute("DELETE FROM cache_origins WHERE id = ?", ClipOrigin.idOf(kind, key));
    }

    /** The version of everything of one kind, by key. */
    Map<String, String> versions(ClipOrigin.Kind kind) {
        Map<String, String> versions = new HashMap<>();
        int prefix = ClipOrigin.idOf(kind, "").length();
        database.read(handle -> handle.select("SELECT id, version FROM cache_origins WHERE kind = ?", kind.label())
                .map((row, context) -> versions.put(row.getString(1).substring(prefix), row.getString(2)))
                .list());
        return versions;
    }

    /** The projects that were edited after they were indexed. */
    List<String> staleProjects() {
        return database.read(handle -> handle.select(
                        "SELECT p.id FROM projects p LEFT JOIN cache_origins o ON o.id = 'project:' || p.id"
                                + " WHERE p.trashed IS NULL AND COALESCE(o.version, '') <> CAST(p.sequence AS TEXT)")
                .mapTo(String.class)
                .list());
    }

    private static <T> List<T> batch(List<T> items, int number) {
        return items.subList(
                Math.min(items.size(), number * BATCH_SIZE), Math.min(items.size(), (number + 1) * BATCH_SIZE));
    }

    /** Writing the origin's row also locks it, which keeps two nodes from adding one clip twice. */
    private static void describe(Handle handle, ClipOrigin origin, Document document, String version) {
        String title = ClipRow.clean(document.head().title().text());
        handle.execute(
                "INSERT INTO cache_origins (id, kind, project, address, page, title, clips, modified, version, revision)"
                        + " VALUES (?, ?, CAST(? AS TEXT), ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET address = excluded.address,"
                        + " page = excluded.page, title = excluded.title, clips = excluded.clips,"
                        + " modified = excluded.modified, version = excluded.version, revision = excluded.revision",
                origin.id(),
                origin.kind().label(),
                origin.project(),
                origin.address(),
                origin.page(),
                title.isBlank()
                        ? PercentEncoding.decode(origin.address().replaceFirst(".*/", ""))
                                .replace('\0', ' ')
                        : title,
                document.clips().size(),
                origin.modified(),
                version,
                ThreadLocalRandom.current().nextLong());
    }

    private static void replace(Handle handle, ClipOrigin origin, List<String> keys, List<ClipRow> rows) {
        if (!keys.isEmpty()) {
            PreparedBatch deletes = handle.prepareBatch("DELETE FROM cache_clips WHERE origin = ? AND clip_key = ?");
            keys.forEach(key -> deletes.add(origin.id(), key));
            deletes.execute();
        }
        if (rows.isEmpty()) {
            return;
        }
        PreparedBatch inserts = handle.prepareBatch(
                "INSERT INTO cache_clips (origin, clip_key, digest, clip_id, track, start_time, end_time, title, body,"
                        + " target, target_host, image, speaker) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
        for (ClipRow row : rows) {
            inserts.add(
                    origin.id(),
                    row.key(),
                    row.digest(),
                    row.id(),
                    row.track(),
                    row.start(),
                    row.end() == null ? -1 : row.end(),
                    row.title(),
                    row.body(),
                    row.target(),
                    row.targetHost(),
                    row.image(),
                    row.speaker());
        }
        inserts.execute();
    }
}
