package dev.anxstudio.server.search;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.anxstudio.server.db.Database;
import java.util.HashMap;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * The recordings' indexes that this node has in memory. Each is checked against its revision in the database whenever
 * it is used, so what another node or a crawl has written counts at once. They take a third of the heap at most; past
 * that, searches read some again each time.
 */
final class RecordingIndexCache {
    private static final int KILOBYTE = 1024;

    private final Database database;
    private final Cache<String, RecordingIndex> indexes = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 3 / KILOBYTE)
            .<String, RecordingIndex>weigher((origin, index) -> (int) (index.size() / KILOBYTE) + 1)
            .build();

    /** The revisions as {@link #refresh} last saw them. What has been evicted since is not read again for nothing. */
    private Map<String, Long> refreshed = Map.of();

    RecordingIndexCache(Database database) {
        this.database = database;
    }

    /** An origin's index at the revision that a transaction sees. */
    RecordingIndex get(Handle handle, String origin, long revision) {
        RecordingIndex known = indexes.getIfPresent(origin);
        if (known != null && known.revision() == revision) {
            return known;
        }
        return indexes.asMap()
                .compute(
                        origin,
                        (any, latest) -> latest != null && latest.revision() == revision
                                ? latest
                                : RecordingIndex.read(handle, origin, revision));
    }

    /** Null if the origin has gone. */
    @Nullable
    RecordingIndex current(Handle handle, String origin) {
        return handle.select("SELECT revision FROM cache_origins WHERE id = ?", origin)
                .mapTo(Long.class)
                .findOne()
                .map(revision -> get(handle, origin, revision))
                .orElse(null);
    }

    /** Reads what has changed before a search has to, and forgets what has gone. */
    synchronized void refresh() {
        Map<String, Long> revisions = new HashMap<>();
        database.read(handle -> handle.select("SELECT id, revision FROM cache_origins")
                .map((row, context) -> revisions.put(row.getString(1), row.getLong(2)))
                .list());
        indexes.asMap().keySet().retainAll(revisions.keySet());
        for (Map.Entry<String, Long> origin : revisions.entrySet()) {
            if (!origin.getValue().equals(refreshed.get(origin.getKey()))) {
                database.readConsistently(handle -> current(handle, origin.getKey()));
            }
        }
        refreshed = revisions;
    }
}
