package dev.anxstudio.server.search;

import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Looks up what is public in the index, for lists and links. {@link ClipSearch} looks for words. */
public final class IndexSearcher {
    private static final int MAX_BACKLINKS = 50;

    private final Database database;

    public IndexSearcher(Database database) {
        this.database = database;
    }

    /** The public recordings of this server, newest first. */
    public List<IndexedRecording> publicRecordings(long offset, int limit) {
        return database.read(handle -> handle.select(
                        "SELECT " + IndexedRecording.COLUMNS + " FROM cache_origins o WHERE o.kind <> 'crawled' AND "
                                + Visibility.PUBLIC + " ORDER BY o.modified DESC, o.id LIMIT ? OFFSET ?",
                        limit,
                        offset)
                .map((row, context) -> IndexedRecording.of(row))
                .list());
    }

    /** The recording that a crawl found with these annotations; null if there is none. */
    public @Nullable IndexedRecording crawled(String annotationsUrl) {
        String id = ClipRow.clean(ClipOrigin.idOf(ClipOrigin.Kind.CRAWLED, annotationsUrl));
        return database.read(handle -> handle.select(
                                "SELECT " + IndexedRecording.COLUMNS + " FROM cache_origins o WHERE id = ?", id)
                        .map((row, context) -> IndexedRecording.of(row))
                        .findOne())
                .orElse(null);
    }

    /** The public clips of other recordings that link to one here. */
    public List<SearchHit> linksTo(PublicAddress address) {
        String host = address.base().replaceFirst("^https?://([^/]*).*", "$1").toLowerCase(Locale.ROOT);
        return database.read(handle -> handle.select(
                        "SELECT " + IndexedRecording.COLUMNS + ", " + SearchHit.COLUMNS
                                + " FROM cache_clips c JOIN cache_origins o ON o.id = c.origin"
                                + " WHERE c.target = ? AND c.target <> '' AND c.target_host IN ('', ?)"
                                + " AND o.address <> c.target AND " + Visibility.PUBLIC
                                + " ORDER BY o.title, c.start_time LIMIT ?",
                        address.path(),
                        host,
                        MAX_BACKLINKS)
                .map((row, context) -> SearchHit.of(IndexedRecording.of(row), row))
                .list());
    }
}
