package dev.anxstudio.server.project.broadcast;

import dev.anxstudio.edit.item.Author;
import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.Columns;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.server.db.Secrets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/**
 * The broadcasts and their lists of segments. Each change names the holder that it expects, so of several nodes only
 * one succeeds; and each is announced as an event.
 */
public record BroadcastStore(Database database, EventBus events) {
    private static final String SEGMENTS = "SELECT * FROM broadcast_segments WHERE broadcast = ?";

    /** The part of a file that its segments fill. */
    record FileExtent(String file, long size) {}

    /** The project's broadcast that has not ended; null if there is none. */
    public @Nullable Broadcast current(String project) {
        return first(select("project = ? AND phase <> 'ended'", project));
    }

    public BroadcastStatus statusOf(String project) {
        return BroadcastStatus.of(current(project));
    }

    public @Nullable Broadcast byId(String id) {
        return first(select("id = ?", id));
    }

    /** The segments with numbers from {@code from} up to, but not including, {@code to}. */
    public List<StoredSegment> segments(String id, int from, int to) {
        return selectSegments(" AND number >= ? AND number < ? ORDER BY number", id, from, to);
    }

    /** The last segment that a listener can begin with and be shown a time; for an earlier time, the first of all. */
    public @Nullable StoredSegment entryAt(String id, long time) {
        String joinable = " AND joinable = 1 AND start_time ";
        StoredSegment before = first(selectSegments(joinable + "<= ? ORDER BY start_time DESC LIMIT 1", id, time));
        return before != null ? before : first(selectSegments(joinable + "> ? ORDER BY start_time LIMIT 1", id, time));
    }

    List<Broadcast> all() {
        return select("1 = 1");
    }

    /** In the order of the recording. */
    List<FileExtent> files(String id) {
        return database.read(handle -> handle.select(
                        "SELECT file, MAX(start_byte + size) AS size FROM broadcast_segments WHERE broadcast = ?"
                                + " GROUP BY file ORDER BY MIN(number)",
                        id)
                .map((row, context) -> new FileExtent(row.getString("file"), row.getLong("size")))
                .list());
    }

    /** Null if the project has one already. */
    @Nullable
    Broadcast begin(String project, Author author, Duration grace, long start) {
        String id = Secrets.newId();
        long now = System.currentTimeMillis();
        database.execute(
                "INSERT INTO broadcasts (id, project, author, author_name, phase, holder, heard, grace, created,"
                        + " start_time, end_time, segments, size) VALUES (?, ?, ?, ?, 'open', ?, ?, ?, ?, ?, ?, 0, 0)"
                        + " ON CONFLICT DO NOTHING",
                id,
                project,
                author.id(),
                author.name(),
                Secrets.newId(),
                now,
                grace.toMillis(),
                now,
                start,
                start);
        return byId(id);
    }

    /** Gives it a new holder in this phase; null if it has changed hands since it was read. */
    @Nullable
    Broadcast takeOver(Broadcast seen, Broadcast.Phase phase, long graceMillis) {
        String holder = Secrets.newId();
        boolean taken = change(seen, "holder = ?, phase = ?, grace = ?", holder, label(phase), graceMillis);
        return taken ? byId(seen.id()) : null;
    }

    /** Lists segments that are on the disk, and renews the lease. False if the broadcast is no longer this holder's. */
    boolean append(Broadcast held, List<StoredSegment> segments, long present) {
        long size = segments.stream().mapToLong(StoredSegment::size).sum();
        boolean holds = database.write(handle -> {
            if (!update(
                    held, "segments = segments + ?, size = size + ?, end_time = ?", segments.size(), size, present)) {
                return false;
            }
            for (StoredSegment segment : segments) {
                handle.execute(
                        "INSERT INTO broadcast_segments (broadcast, number, link, file, start_byte, size, joinable,"
                                + " start_time) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                        held.id(),
                        segment.number(),
                        segment.link(),
                        segment.file(),
                        segment.position(),
                        segment.size(),
                        segment.joinable() ? 1 : 0,
                        segment.start());
            }
            return true;
        });
        if (holds && !segments.isEmpty()) {
            announce(held);
        }
        return holds;
    }

    void renew(Broadcast held) {
        update(held, "holder = holder");
    }

    void release(Broadcast held) {
        change(held, "holder = ''");
    }

    void end(Broadcast held) {
        change(held, "holder = '', phase = 'ended', author = '', author_name = ''");
    }

    void delete(Broadcast held) {
        database.execute("DELETE FROM broadcasts WHERE id = ? AND holder = ?", held.id(), held.holder());
        announce(held);
    }

    private boolean change(Broadcast seen, String assignments, Object... values) {
        boolean changed = update(seen, assignments, values);
        announce(seen);
        return changed;
    }

    private boolean update(Broadcast seen, String assignments, Object... values) {
        return database.write(handle -> {
            var statement = handle.createUpdate(
                    "UPDATE broadcasts SET " + assignments + ", heard = ? WHERE id = ? AND holder = ? AND phase = ?");
            int position = 0;
            for (List<?> part : List.of(
                    List.of(values),
                    List.of(System.currentTimeMillis(), seen.id(), seen.holder(), label(seen.phase())))) {
                for (Object value : part) {
                    statement.bind(position++, value);
                }
            }
            return statement.execute() > 0;
        });
    }

    private void announce(Broadcast broadcast) {
        events.publish(new ChangeEvent(ChangeEvent.Kind.BROADCAST, broadcast.project(), ""));
    }

    private List<Broadcast> select(String condition, Object... values) {
        return database.read(handle -> handle.select("SELECT * FROM broadcasts WHERE " + condition, values)
                .map(BroadcastStore::broadcast)
                .list());
    }

    private List<StoredSegment> selectSegments(String condition, Object... values) {
        return database.read(handle -> handle.select(SEGMENTS + condition, values)
                .map((row, context) -> new StoredSegment(
                        row.getInt("number"),
                        row.getInt("link"),
                        row.getString("file"),
                        row.getLong("start_byte"),
                        row.getInt("size"),
                        Columns.flag(row, "joinable"),
                        row.getLong("start_time")))
                .list());
    }

    private static Broadcast broadcast(ResultSet row, StatementContext context) throws SQLException {
        return new Broadcast(
                row.getString("id"),
                row.getString("project"),
                new Author(row.getString("author"), row.getString("author_name")),
                Broadcast.Phase.valueOf(row.getString("phase").toUpperCase(Locale.ROOT)),
                row.getString("holder"),
                row.getLong("heard"),
                row.getLong("grace"),
                row.getLong("created"),
                row.getLong("start_time"),
                row.getLong("end_time"),
                row.getInt("segments"),
                row.getLong("size"));
    }

    private static String label(Broadcast.Phase phase) {
        return phase.name().toLowerCase(Locale.ROOT);
    }

    private static <T> @Nullable T first(List<T> rows) {
        return rows.isEmpty() ? null : rows.get(0);
    }
}
