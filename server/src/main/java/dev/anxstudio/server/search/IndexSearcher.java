package dev.anxstudio.server.search;

import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Looks up what is published in the index, for lists and links. {@link ClipSearch} looks for words. */
public final class IndexSearcher {
    private static final int MAX_BACKLINKS = 50;

    private final Database database;

    public IndexSearcher(Database database) {
        this.database = database;
    }

    /** The recordings of this server that are listed for someone with or without an account, newest first. */
    public List<IndexedRecording> listedRecordings(boolean account, long offset, int limit) {
        return database.read(handle -> handle.select(
                        "SELECT " + IndexedRecording.COLUMNS + " FROM cache_origins o WHERE o.kind <> 'crawled' AND "
                                + Visibility.listedFor(account) + " ORDER BY o.modified DESC, o.id LIMIT ? OFFSET ?",
                        limit,
                        offset)
                .map((row, context) -> IndexedRecording.of(row))
                .list());
    }

    /** The recordings on a collection's page, by title, in the same order on both databases. */
    public List<IndexedRecording> recordingsIn(CollectionScope scope) {
        return database
                .read(handle -> handle.createQuery("SELECT " + IndexedRecording.COLUMNS + " FROM cache_origins o WHERE "
                                + Visibility.within(scope))
                        .bind("collection", scope.collection())
                        .map((row, context) -> IndexedRecording.of(row))
                        .list())
                .stream()
                .sorted(Comparator.comparing(IndexedRecording::title, Collator.getInstance(Locale.ROOT))
                        .thenComparing(IndexedRecording::address))
                .toList();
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

    /** The listed clips of other recordings that link to one here. */
    public List<SearchHit> linksTo(PublicAddress address, boolean account) {
        String host = address.base().replaceFirst("^https?://([^/]*).*", "$1").toLowerCase(Locale.ROOT);
        return database.read(handle -> handle.select(
                        "SELECT " + IndexedRecording.COLUMNS + ", " + SearchHit.COLUMNS
                                + " FROM cache_clips c JOIN cache_origins o ON o.id = c.origin"
                                + " WHERE c.target = ? AND c.target <> '' AND c.target_host IN ('', ?)"
                                + " AND o.address <> c.target AND " + Visibility.listedFor(account)
                                + " ORDER BY o.title, c.start_time LIMIT ?",
                        address.path(),
                        host,
                        MAX_BACKLINKS)
                .map((row, context) -> SearchHit.of(IndexedRecording.of(row), row))
                .list());
    }
}
