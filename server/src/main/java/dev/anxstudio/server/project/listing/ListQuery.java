package dev.anxstudio.server.project.listing;

import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Fields;
import dev.anxstudio.server.http.HttpError;
import java.util.stream.Stream;

/**
 * Which of a person's projects to list, and in what order. An empty string leaves a filter out.
 *
 * @param title words that must all occur in it
 * @param collection an id, or {@link #NO_COLLECTION}
 * @param owner an id or a username
 * @param from the earliest time of the last change
 * @param to the time before which the last change must lie
 */
record ListQuery(
        String title,
        String collection,
        String owner,
        long from,
        long to,
        SortKey sort,
        boolean descending,
        int offset,
        int limit) {
    static final String NO_COLLECTION = "none";
    static final int DEFAULT_LIMIT = 50;
    static final int MAX_LIMIT = 500;

    enum SortKey {
        MODIFIED,
        CREATED,
        TITLE,
        COLLECTION,
        OWNER
    }

    static ListQuery of(Call call) {
        SortKey sort = sortKey(call.query("sort", "modified"));
        String order = call.query("order", sort == SortKey.MODIFIED || sort == SortKey.CREATED ? "desc" : "asc");
        if (!order.equals("asc") && !order.equals("desc")) {
            throw HttpError.badRequest("\"order\" must be asc or desc");
        }
        int limit = call.query("limit", DEFAULT_LIMIT);
        if (limit > MAX_LIMIT) {
            throw HttpError.badRequest("\"limit\" can be " + MAX_LIMIT + " at most");
        }
        return new ListQuery(
                line(call, "title"),
                line(call, "collection"),
                line(call, "owner"),
                time(call, "from", 0),
                time(call, "to", Long.MAX_VALUE),
                sort,
                order.equals("desc"),
                call.query("offset", 0),
                limit);
    }

    private static SortKey sortKey(String name) {
        return Stream.of(SortKey.values())
                .filter(key -> key.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(
                        () -> HttpError.badRequest("\"sort\" must be modified, created, title, collection or owner"));
    }

    private static String line(Call call, String name) {
        return Fields.lineOr(name, call.query(name, ""), "");
    }

    private static long time(Call call, String name, long fallback) {
        String value = call.query(name, "");
        if (!value.matches("[0-9]{0,18}")) {
            throw HttpError.badRequest("\"" + name + "\" must count milliseconds since 1970");
        }
        return value.isEmpty() ? fallback : Long.parseLong(value);
    }
}
