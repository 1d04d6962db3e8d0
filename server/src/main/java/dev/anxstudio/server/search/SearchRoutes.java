package dev.anxstudio.server.search;

import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Caller;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import dev.anxstudio.text.json.Json;
import java.util.List;
import java.util.stream.Collectors;

/** Search as JSON. */
public record SearchRoutes(IndexSearcher search) {

    public void addTo(RouteRegistry routes) {
        routes.get("/api/search", Access.ANYONE, "Find clips among all that the caller may see")
                .query("q", "Words and \"phrases\"; a * at the end of one matches any ending")
                .query("page", "From 1; a page has " + IndexSearcher.PAGE_SIZE + " results")
                .answers(
                        200,
                        "{total, more, results: [{recording, kind, id, track, start, end, title, text, snippet, image, url, source}]}")
                .to(call -> {
                    IndexSearcher.Results results = find(search, call);
                    call.reply(Json.object()
                            .put("total", results.total())
                            .put("more", results.more())
                            .put(
                                    "results",
                                    results.page().stream()
                                            .map(it -> describe(it, call.baseUrl()))
                                            .toList()));
                });
    }

    /** The results for a request's {@code q} and {@code page}. */
    public static IndexSearcher.Results find(IndexSearcher search, Call call) {
        Caller visitor = call.visitor();
        return search.find(call.query("q", ""), visitor == null ? null : visitor.id(), call.query("page", 1));
    }

    private static Json describe(IndexSearcher.Result result, String base) {
        SearchHit hit = result.hit();
        IndexedRecording recording = hit.recording();
        boolean remote = recording.kind() == ClipOrigin.Kind.CRAWLED;
        List<Highlight> snippet = result.snippet().isEmpty() ? result.title() : result.snippet();
        return Json.object()
                .put("recording", recording.title())
                .put("kind", recording.kind().label())
                .put("id", hit.clipId().isEmpty() ? null : hit.clipId())
                .put("track", hit.whole() ? null : hit.track())
                .put("start", hit.start())
                .put("end", hit.end())
                .put("title", hit.title())
                .put("text", snippet.stream().map(Highlight::text).collect(Collectors.joining()))
                .put(
                        "snippet",
                        snippet.stream()
                                .map(it -> Json.object().put("text", it.text()).put("match", it.match()))
                                .toList())
                .put("image", hit.image().isEmpty() ? null : hit.imageUrl(base))
                .put("url", hit.url(base))
                .put("source", remote ? recording.address() + PublicAddress.fragment(hit.clipId(), hit.start()) : null);
    }
}
