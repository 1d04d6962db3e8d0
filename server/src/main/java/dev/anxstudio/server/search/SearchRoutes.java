package dev.anxstudio.server.search;

import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.Route;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Search as JSON and as CSV. */
public record SearchRoutes(ClipSearch search) {

    record SearchReply(
            @Description("How many hits there are, on all pages")
            int total,

            @Description("Always false: the total leaves nothing out")
            boolean more,

            @Description("How many pages there are") int pages,
            List<SearchResult> results,
            HitCounts counts) {}

    record SearchResult(
            @Description("The recording's title") String recording,
            ClipOrigin.Kind kind,

            @Description("The id of the project, if the caller has a role in it") @Nullable
            String project,

            @Description("The clip's, if it has one") @Nullable
            String id,

            @Description("Null if the recording as a whole was found") @Nullable
            String track,

            @Description("The participant of the clip's track, if it has one") @Nullable
            String speaker,

            double start,
            @Nullable Double end,
            String title,
            @Description("The snippet as plain text") String text,
            List<Highlight> snippet,

            @Description("The text of the clip before it on its track") @Nullable
            String before,

            @Description("The text of the clip after it on its track") @Nullable
            String after,

            @Nullable String image,
            @Description("Opens the recording at the clip") String url,

            @Description("For a crawled recording, the clip on its own site") @Nullable
            String source) {}

    public void addTo(RouteRegistry routes) {
        described(routes.get("/api/search", Access.ANYONE, "Find clips among all that the caller may see"))
                .query("page", "From 1; a page has " + ClipSearch.PAGE_SIZE + " results")
                .query("order", "\"best\", the default, or \"recording\": by its title, and then by time")
                .query(
                        "counts",
                        "\"all\" for every count, rather than the highest " + HitCounts.USUAL_LIMIT + " of each kind")
                .answers(200, SearchReply.class)
                .to(this::find);
        described(routes.get("/api/search.csv", Access.ANYONE, "Every hit of a search, by recording and time"))
                .query("separator", "\"comma\", the default, or \"semicolon\", which comes with decimal commas")
                .answers(200, "text/csv", "A row of headings, and a row for each hit")
                .to(call -> HitTable.send(search, call));
    }

    private static Route described(Route route) {
        route.query("q", "Words and \"phrases\"; a * at the end of one matches any ending");
        for (SearchFilter.Facet facet : SearchFilter.Facet.values()) {
            route.query(facet.parameter(), facet.meaning() + "; it can be repeated");
        }
        return route;
    }

    private SearchReply find(Call call) {
        ClipSearch.Results results = search.find(SearchRequest.of(call));
        return new SearchReply(
                results.total(),
                false,
                results.pages(),
                results.page().stream().map(it -> describe(it, call.baseUrl())).toList(),
                results.counts());
    }

    private static SearchResult describe(ClipSearch.Result result, String base) {
        SearchHit hit = result.line().hit();
        IndexedRecording recording = hit.recording();
        boolean remote = recording.kind() == ClipOrigin.Kind.CRAWLED;
        List<Highlight> snippet = result.snippet().isEmpty() ? result.title() : result.snippet();
        return new SearchResult(
                recording.title(),
                recording.kind(),
                recording.kind() == ClipOrigin.Kind.PROJECT ? recording.key() : null,
                hit.clipId().isEmpty() ? null : hit.clipId(),
                hit.whole() ? null : hit.track(),
                hit.speaker().isEmpty() ? null : hit.speaker(),
                hit.start(),
                hit.end(),
                hit.title(),
                snippet.stream().map(Highlight::text).collect(Collectors.joining()),
                snippet,
                result.line().before(),
                result.line().after(),
                hit.image().isEmpty() ? null : hit.imageUrl(base),
                hit.url(base),
                remote ? recording.address() + PublicAddress.fragment(hit.clipId(), hit.start()) : null);
    }
}
