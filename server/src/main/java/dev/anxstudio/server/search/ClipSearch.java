package dev.anxstudio.server.search;

import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.search.Ranking.Place;
import dev.anxstudio.server.search.RecordingIndex.Matches;
import dev.anxstudio.server.tasks.TaskScheduler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Finds every clip that matches a query, in the recordings that someone may see. No other recording is looked at. */
public final class ClipSearch {
    public static final int PAGE_SIZE = 20;

    private static final Duration REFRESH_PAUSE = Duration.ofSeconds(3);

    /** A search holds a connection while it works, and edits need the others. */
    private static final int CONCURRENT_SEARCHES = 4;

    private static final Comparator<Matches> BY_TITLE = Comparator.comparing(
            matches -> matches.index().recording(),
            Comparator.comparing(IndexedRecording::title, String.CASE_INSENSITIVE_ORDER)
                    .thenComparing(IndexedRecording::key)
                    .thenComparing(IndexedRecording::kind));

    private final Database database;
    private final RecordingIndexCache indexes;
    private final Semaphore turns = new Semaphore(CONCURRENT_SEARCHES, true);

    /** A hit with its title and text marked. */
    public record Result(ConcordanceLine line, List<Highlight> title, List<Highlight> snippet) {}

    /** One page of hits, with the number and the counts of all. */
    public record Results(List<Result> page, int total, HitCounts counts) {
        public int pages() {
            return (total + PAGE_SIZE - 1) / PAGE_SIZE;
        }
    }

    public ClipSearch(Database database) {
        this.database = database;
        this.indexes = new RecordingIndexCache(database);
    }

    /** Keeps the indexes in memory up to date, so that a search seldom has to wait for one. */
    public void start(TaskScheduler scheduler) {
        scheduler.soon("load the search index", indexes::refresh);
        scheduler.every(REFRESH_PAUSE, "load the search index", indexes::refresh);
    }

    public Results find(SearchRequest request) {
        return find(request, null);
    }

    /** With a scope, it looks in what that collection's page shows, in place of all that the person may see. */
    public Results find(SearchRequest request, @Nullable CollectionScope scope) {
        SearchQuery query = SearchQuery.parse(request.text());
        return read(handle -> {
            List<Visibility.Origin> origins = origins(handle, query, request, scope);
            List<Matches> all = match(handle, origins, query, request.filter());
            long skipped = (request.page() - 1L) * PAGE_SIZE;
            List<Place> page = request.byRecording()
                    ? Ranking.byRecording(all, skipped, PAGE_SIZE)
                    : Ranking.byScore(all, RecordingIndex.maxScore(query), skipped, PAGE_SIZE);
            Map<String, String> collectionOf = new HashMap<>();
            origins.forEach(origin -> collectionOf.put(origin.id(), origin.collection()));
            return new Results(
                    ConcordanceLine.read(handle, page, true).stream()
                            .map(line -> new Result(
                                    line,
                                    Highlight.of(line.hit().title(), query),
                                    Highlight.of(line.hit().body(), query)))
                            .toList(),
                    all.stream().mapToInt(matches -> matches.clips().length).sum(),
                    HitCounts.of(
                            all,
                            collectionOf,
                            Visibility.collections(handle, scope == null ? request.person() : null),
                            request.allCounts() ? Integer.MAX_VALUE : HitCounts.USUAL_LIMIT));
        });
    }

    /**
     * Every hit, as a list for each recording. Each is read when the stream comes to it, as the recording is then, so a
     * slow reader holds no connection.
     */
    Stream<List<ConcordanceLine>> findAll(SearchRequest request) {
        SearchQuery query = SearchQuery.parse(request.text());
        List<String> found =
                read(handle -> match(handle, origins(handle, query, request, null), query, request.filter())).stream()
                        .map(matches -> matches.index().recording().id())
                        .toList();
        return found.stream()
                .map(origin -> read(handle -> {
                    RecordingIndex index = indexes.current(handle, origin);
                    Matches matches = index == null ? null : index.match(query, request.filter());
                    return matches == null
                            ? List.of()
                            : ConcordanceLine.read(
                                    handle, Ranking.byRecording(List.of(matches), 0, Integer.MAX_VALUE), false);
                }));
    }

    private static List<Visibility.Origin> origins(
            Handle handle, SearchQuery query, SearchRequest request, @Nullable CollectionScope scope) {
        if (query.phrases().isEmpty()) {
            return List.of();
        }
        List<Visibility.Origin> visible =
                scope == null ? Visibility.origins(handle, request.person()) : Visibility.origins(handle, scope);
        return visible.stream().filter(request.filter()::admits).toList();
    }

    private List<Matches> match(
            Handle handle, List<Visibility.Origin> origins, SearchQuery query, SearchFilter filter) {
        List<Matches> all = new ArrayList<>();
        for (Visibility.Origin origin : origins) {
            Matches matches =
                    indexes.get(handle, origin.id(), origin.revision()).match(query, filter);
            if (matches != null) {
                all.add(matches);
            }
        }
        all.sort(BY_TITLE);
        return all;
    }

    private <T> T read(Function<Handle, T> queries) {
        turns.acquireUninterruptibly();
        try {
            return database.readAtOneMoment(queries);
        } finally {
            turns.release();
        }
    }
}
