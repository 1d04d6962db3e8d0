package dev.anxstudio.server.search;

import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import dev.anxstudio.server.search.SearchQuery.Phrase;
import dev.anxstudio.server.search.Tokenizer.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Reads the search index. Who may see a row is decided in each query, from the grants and publications as they are at
 * that moment, never from the index.
 */
public final class IndexSearcher {
    public static final int PAGE_SIZE = 20;

    /** Ranking looks at this many of the newest matches, and as many again that match in their titles. */
    private static final int CANDIDATES = 500;

    private static final int MAX_BACKLINKS = 50;
    private static final double TITLE_WEIGHT = 3;
    private static final double TYPICAL_WORDS = 20;

    private static final String IS_PUBLIC = "(o.kind IN ('media', 'crawled') OR (o.kind = 'published' AND EXISTS ("
            + "SELECT 1 FROM publications b JOIN projects p ON p.id = b.project"
            + " WHERE b.project = o.project AND b.listed = 1 AND p.trashed IS NULL)))";
    private static final String HAS_ROLE = "EXISTS (SELECT 1 FROM grants g JOIN projects p ON p.id = g.project"
            + " WHERE g.project = o.project AND g.person = :person AND (g.expires IS NULL OR g.expires > :now)"
            + " AND p.trashed IS NULL)";
    private static final String CLIPS = " FROM cache_clips c JOIN cache_origins o ON o.id = c.origin";

    private final Database database;

    /** A hit with its title and text marked. */
    public record Result(SearchHit hit, List<Highlight> title, List<Highlight> snippet) {}

    /**
     * One page of results.
     *
     * @param total how many were ranked
     * @param more whether there are matches beyond those
     */
    public record Results(List<Result> page, int total, boolean more) {}

    private record Candidate(long row, double score) {}

    private record Text(long row, String title, String body) {
        Candidate scored(SearchQuery query) {
            return new Candidate(row, TITLE_WEIGHT * score(title, query) + score(body, query));
        }
    }

    public IndexSearcher(Database database) {
        this.database = database;
    }

    /** The best matches that a person, or anyone if that is null, may see. Pages count from 1. */
    public Results find(String text, @Nullable String person, int page) {
        SearchQuery query = SearchQuery.parse(text);
        if (query.phrases().isEmpty()) {
            return new Results(List.of(), 0, false);
        }
        return database.read(handle -> {
            Set<Candidate> candidates = new HashSet<>(candidates(handle, query, "", person));
            boolean more = candidates.size() == CANDIDATES;
            if (more) {
                candidates.addAll(candidates(handle, query, SearchQuery.IN_TITLE, person));
            }
            List<Long> rows = candidates.stream()
                    .sorted(Comparator.comparingDouble(Candidate::score)
                            .reversed()
                            .thenComparingLong(Candidate::row))
                    .skip((Math.max(1, page) - 1L) * PAGE_SIZE)
                    .limit(PAGE_SIZE)
                    .map(Candidate::row)
                    .toList();
            List<Result> results = hits(handle, rows, person).stream()
                    .map(hit -> new Result(hit, Highlight.of(hit.title(), query), Highlight.of(hit.body(), query)))
                    .toList();
            return new Results(results, candidates.size(), more);
        });
    }

    /** The public recordings of this server, newest first. */
    public List<IndexedRecording> publicRecordings(long offset, int limit) {
        return database.read(handle -> handle.select(
                        "SELECT " + IndexedRecording.COLUMNS + " FROM cache_origins o WHERE o.kind <> 'crawled' AND "
                                + IS_PUBLIC + " ORDER BY o.modified DESC, o.id LIMIT ? OFFSET ?",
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
                        "SELECT " + SearchHit.COLUMNS + CLIPS
                                + " WHERE c.target = ? AND c.target <> '' AND c.target_host IN ('', ?)"
                                + " AND o.address <> c.target AND " + IS_PUBLIC
                                + " ORDER BY o.title, c.start_time LIMIT ?",
                        address.path(),
                        host,
                        MAX_BACKLINKS)
                .map((row, context) -> SearchHit.of(row))
                .list());
    }

    private List<Candidate> candidates(Handle handle, SearchQuery query, String marker, @Nullable String person) {
        if (database.dialect() == Dialect.POSTGRESQL && marker.isEmpty() && query.hasSeveralWordsInARow()) {
            return phraseCandidates(handle, query, person);
        }
        String visible = visibleTo(person);
        String sql = database.dialect() == Dialect.SQLITE
                ? " FROM cache_words w CROSS JOIN cache_clips c ON c.id = w.rowid CROSS JOIN cache_origins o"
                        + " ON o.id = c.origin WHERE cache_words MATCH :match AND " + visible + " ORDER BY w.rowid DESC"
                : CLIPS + " WHERE c.words @@ CAST(:match AS tsquery) AND " + visible + " ORDER BY c.id DESC";
        return handle.createQuery("SELECT c.id, c.title, c.body" + sql + " LIMIT " + CANDIDATES)
                .bind("match", query.toMatch(database.dialect(), marker))
                .bindMap(argumentsOf(person))
                .map((row, context) -> new Text(row.getLong(1), row.getString(2), row.getString(3)).scored(query))
                .list();
    }

    /**
     * A tsvector keeps only the first 255 positions of a word, and none past 16,383. So a clip that is long enough to
     * have lost some is fetched if it has the words at all, and their order is checked here.
     */
    private static List<Candidate> phraseCandidates(Handle handle, SearchQuery query, @Nullable String person) {
        List<Candidate> found = new ArrayList<>();
        long before = Long.MAX_VALUE;
        while (true) {
            List<Text> texts = handle.createQuery("SELECT c.id, c.title, c.body" + CLIPS
                            + " WHERE c.words @@ CAST(:words AS tsquery) AND (c.words @@ CAST(:match AS tsquery)"
                            + " OR octet_length(c.title) + octet_length(c.body) > 500) AND c.id < :before AND "
                            + visibleTo(person) + " ORDER BY c.id DESC LIMIT " + CANDIDATES)
                    .bind("words", query.toUnorderedMatch())
                    .bind("match", query.toMatch(Dialect.POSTGRESQL, ""))
                    .bind("before", before)
                    .bindMap(argumentsOf(person))
                    .map((row, context) -> new Text(row.getLong(1), row.getString(2), row.getString(3)))
                    .list();
            texts.stream()
                    .filter(text -> query.matches(List.of(Tokenizer.of(text.title()), Tokenizer.of(text.body()))))
                    .limit(CANDIDATES - found.size())
                    .forEach(text -> found.add(text.scored(query)));
            if (texts.size() < CANDIDATES || found.size() == CANDIDATES) {
                return found;
            }
            before = texts.get(CANDIDATES - 1).row();
        }
    }

    /** SQLite gives a deleted row's number to the next new one, so who may see each is decided again. */
    static List<SearchHit> hits(Handle handle, List<Long> rows, @Nullable String person) {
        if (rows.isEmpty()) {
            return List.of();
        }
        return handle
                .createQuery("SELECT " + SearchHit.COLUMNS + CLIPS + " WHERE c.id IN (<rows>) AND " + visibleTo(person))
                .bindMap(argumentsOf(person))
                .bindList("rows", rows)
                .map((row, context) -> SearchHit.of(row))
                .stream()
                .sorted(Comparator.comparingInt(hit -> rows.indexOf(hit.row())))
                .toList();
    }

    /** Those with a role in a project are shown it as it is now, in place of what was published. */
    private static String visibleTo(@Nullable String person) {
        return person == null
                ? IS_PUBLIC
                : "CASE WHEN " + HAS_ROLE + " THEN o.kind = 'project' ELSE " + IS_PUBLIC + " END";
    }

    /** What {@link #visibleTo} needs bound. */
    private static Map<String, Object> argumentsOf(@Nullable String person) {
        return person == null ? Map.of() : Map.of("person", person, "now", System.currentTimeMillis());
    }

    /** BM25's term weight: repeats count for less and less, and long texts for less. Every hit has all terms. */
    private static double score(String text, SearchQuery query) {
        List<Word> words = Tokenizer.of(text);
        double score = 0;
        for (Phrase phrase : query.phrases()) {
            int count = 0;
            for (int i = 0; i < words.size(); i++) {
                count += phrase.matchesAt(words, i) ? 1 : 0;
            }
            score += count / (count + 0.3 + 0.9 * words.size() / TYPICAL_WORDS);
        }
        return score;
    }
}
