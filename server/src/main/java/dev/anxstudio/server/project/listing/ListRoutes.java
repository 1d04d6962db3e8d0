package dev.anxstudio.server.project.listing;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.project.media.MediaLibrary;
import dev.anxstudio.server.tasks.TaskScheduler;
import dev.anxstudio.time.Rational;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The start page's list of projects. */
public final class ListRoutes {
    private final ListStore store;
    private final LengthCache lengths;

    record ListedProject(
            String id,
            String title,
            @Description("The caller's") Role role,

            @Description("Null also if the caller has no role in it and does not own the project")
            ListStore.@Nullable NamedId collection,

            @Description("Of its own owners, the one of longest standing")
            ListStore.@Nullable NamedId owner,

            long created,
            long modified,

            @Description("The length of its media, else up to the end of its last clip") @Nullable
            Rational seconds,

            @Description("Whether the caller has ever opened it")
            boolean opened,

            @Description("Whether it has been edited since the caller last had it open")
            boolean changed) {}

    record ProjectPage(
            @Description("How many pass the filters") int total,
            List<ListedProject> projects,

            @Description("The owners of all the caller's projects, whatever the filters")
            List<ListStore.NamedId> owners,

            @Description("Whether some lengths are still being worked out; ask again shortly")
            boolean measuring) {}

    private ListRoutes(ListStore store, LengthCache lengths) {
        this.store = store;
        this.lengths = lengths;
    }

    public static ListRoutes start(Database database, LogRegistry logs, MediaLibrary media, TaskScheduler scheduler) {
        ListStore store = new ListStore(database);
        TaskScheduler.attempt("prepare older projects for the list", store::upgrade);
        return new ListRoutes(store, new LengthCache(database, scheduler, new LengthMeter(logs, media)));
    }

    public void addTo(RouteRegistry routes) {
        routes.get("/api/project-list", Access.SIGNED_IN, "One page of one's projects, filtered and sorted")
                .query("title", "Words that must all occur in it, whatever their case and accents")
                .query("collection", "An id, or \"" + ListQuery.NO_COLLECTION + "\"")
                .query("owner", "An id or a username")
                .query("from", "Last changed at this time or later, in milliseconds since 1970")
                .query("to", "Last changed before this time")
                .query("sort", "modified (the default), created, title, collection or owner")
                .query("order", "asc or desc; the default is the latest first, and names from A")
                .query("offset", "How many to skip")
                .query("limit", "How many to give: " + ListQuery.DEFAULT_LIMIT + ", or up to " + ListQuery.MAX_LIMIT)
                .answers(200, ProjectPage.class)
                .to(call -> page(call.caller().id(), ListQuery.of(call)));
    }

    private ProjectPage page(String person, ListQuery query) {
        List<ListStore.Row> rows = store.page(person, query);
        List<String> ids = rows.stream().map(ListStore.Row::id).toList();
        Map<String, LengthCache.Length> measured = lengths.of(ids);
        Map<String, Integer> seen = store.seen(person, ids);
        return new ProjectPage(
                store.count(person, query),
                rows.stream()
                        .map(row -> describe(row, measured.get(row.id()), seen.get(row.id())))
                        .toList(),
                store.owners(person),
                !measured.values().stream().allMatch(LengthCache.Length::current));
    }

    private static ListedProject describe(
            ListStore.Row row, LengthCache.@Nullable Length length, @Nullable Integer seen) {
        Long millis = length == null ? null : length.millis();
        return new ListedProject(
                row.id(),
                row.title(),
                row.role(),
                row.collection(),
                row.owner(),
                row.created(),
                row.modified(),
                millis == null ? null : Rational.of(millis, 1000),
                seen != null,
                seen != null && seen < row.sequence());
    }
}
