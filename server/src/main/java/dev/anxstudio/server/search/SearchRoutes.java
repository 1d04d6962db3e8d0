package dev.anxstudio.server.search;

import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Caller;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Search as JSON. */
public record SearchRoutes(IndexSearcher search) {

    record SearchReply(
            @Description("How many were ranked") int total,

            @Description("Whether there are matches beyond those")
            boolean more,

            List<SearchResult> results) {}

    record SearchResult(
            @Description("The recording's title") String recording,
            ClipOrigin.Kind kind,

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
            @Nullable String image,
            @Description("Opens the recording at the clip") String url,

            @Description("For a crawled recording, the clip on its own site") @Nullable
            String source) {}

    public void addTo(RouteRegistry routes) {
        routes.get("/api/search", Access.ANYONE, "Find clips among all that the caller may see")
                .query("q", "Words and \"phrases\"; a * at the end of one matches any ending")
                .query("page", "From 1; a page has " + IndexSearcher.PAGE_SIZE + " results")
                .answers(200, SearchReply.class)
                .to(call -> {
                    IndexSearcher.Results results = find(search, call);
                    return new SearchReply(
                            results.total(),
                            results.more(),
                            results.page().stream()
                                    .map(it -> describe(it, call.baseUrl()))
                                    .toList());
                });
    }

    /** The results for a request's {@code q} and {@code page}. */
    public static IndexSearcher.Results find(IndexSearcher search, Call call) {
        Caller visitor = call.visitor();
        return search.find(call.query("q", ""), visitor == null ? null : visitor.id(), call.query("page", 1));
    }

    private static SearchResult describe(IndexSearcher.Result result, String base) {
        SearchHit hit = result.hit();
        IndexedRecording recording = hit.recording();
        boolean remote = recording.kind() == ClipOrigin.Kind.CRAWLED;
        List<Highlight> snippet = result.snippet().isEmpty() ? result.title() : result.snippet();
        return new SearchResult(
                recording.title(),
                recording.kind(),
                hit.clipId().isEmpty() ? null : hit.clipId(),
                hit.whole() ? null : hit.track(),
                hit.speaker().isEmpty() ? null : hit.speaker(),
                hit.start(),
                hit.end(),
                hit.title(),
                snippet.stream().map(Highlight::text).collect(Collectors.joining()),
                snippet,
                hit.image().isEmpty() ? null : hit.imageUrl(base),
                hit.url(base),
                remote ? recording.address() + PublicAddress.fragment(hit.clipId(), hit.start()) : null);
    }
}
