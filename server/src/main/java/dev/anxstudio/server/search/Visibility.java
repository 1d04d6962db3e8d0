package dev.anxstudio.server.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Who may see what is in the index. It is decided for each search, from the grants and publications as they are at that
 * moment, never from the index. The conditions are on {@code cache_origins o}.
 */
final class Visibility {
    /** What everyone sees. */
    static final String PUBLIC = published("b.listed = 1");

    /** What everyone with an account sees. */
    private static final String ACCOUNTS = published("(b.listed = 1 OR b.signed_in = 1)");

    private static final String HOLDS = "g.person = :person AND (g.expires IS NULL OR g.expires > :now)";

    /** Those with a role in a project are shown it as it is now, in place of what was published. A guest has no username. */
    private static final String SIGNED_IN = "CASE WHEN o.project IN (SELECT g.project FROM grants g WHERE " + HOLDS
            + ") THEN o.kind = 'project' AND p.trashed IS NULL"
            + " WHEN EXISTS (SELECT 1 FROM people WHERE id = :person AND username IS NOT NULL) THEN " + ACCOUNTS
            + " ELSE " + PUBLIC + " END";

    /** A recording in the index. Its project and that project's collection are empty if it has none. */
    record Origin(String id, long revision, String project, String collection) {}

    private Visibility() {}

    /** What a person may see, or anyone if that is null. */
    static List<Origin> origins(Handle handle, @Nullable String person) {
        return person == null ? select(handle, PUBLIC, Map.of()) : select(handle, SIGNED_IN, argumentsOf(person));
    }

    /** What a collection's page shows. */
    static List<Origin> origins(Handle handle, CollectionScope scope) {
        return select(handle, within(scope), Map.of("collection", scope.collection()));
    }

    /** What is listed for someone with or without an account, whatever their roles. */
    static String listedFor(boolean account) {
        return account ? ACCOUNTS : PUBLIC;
    }

    /** What a collection's page shows, given {@code :collection}. */
    static String within(CollectionScope scope) {
        return "o.kind = 'published' AND "
                + published("q.collection = :collection AND (b.listed = 1"
                        + (scope.signedIn() ? " OR b.signed_in = 1" : "")
                        + (scope.unlisted() ? " OR b.signed_in = 0" : "") + ")");
    }

    private static List<Origin> select(Handle handle, String condition, Map<String, Object> arguments) {
        return handle.createQuery("SELECT o.id, o.revision, o.project, p.collection FROM cache_origins o"
                        + " LEFT JOIN projects p ON p.id = o.project WHERE " + condition)
                .bindMap(arguments)
                .map((row, context) -> new Origin(
                        row.getString(1),
                        row.getLong(2),
                        Objects.toString(row.getString(3), ""),
                        Objects.toString(row.getString(4), "")))
                .list();
    }

    /** The names of the collections that a person has a role in, by id. A role in one of its projects is not enough. */
    static Map<String, String> collections(Handle handle, @Nullable String person) {
        Map<String, String> names = new HashMap<>();
        if (person != null) {
            handle.createQuery("SELECT c.id, c.name FROM collection_grants g JOIN collections c ON c.id = g.collection"
                            + " WHERE " + HOLDS)
                    .bindMap(argumentsOf(person))
                    .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                    .forEach(collection -> names.put(collection.getKey(), collection.getValue()));
        }
        return names;
    }

    /** The media folder, what was crawled, and the publications {@code b} that meet a condition. */
    private static String published(String condition) {
        return "(o.kind IN ('media', 'crawled') OR (o.kind = 'published' AND o.project IN (SELECT b.project"
                + " FROM publications b JOIN projects q ON q.id = b.project WHERE q.trashed IS NULL AND " + condition
                + ")))";
    }

    private static Map<String, Object> argumentsOf(String person) {
        return Map.of("person", person, "now", System.currentTimeMillis());
    }
}
