package dev.anxstudio.server.publish.pages;

import dev.anxstudio.document.Clip;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RangeResponse;
import dev.anxstudio.server.search.Highlight;
import dev.anxstudio.server.search.IndexSearcher;
import dev.anxstudio.server.search.IndexedRecording;
import dev.anxstudio.server.search.SearchHit;
import dev.anxstudio.server.search.SearchRoutes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** The pages that come from the search index: results, the index of recordings, and the sitemap. */
record ListPages(IndexSearcher search) {
    private static final int INDEX_PAGE_SIZE = 50;

    /** The most that one sitemap may hold. */
    private static final int SITEMAP_SIZE = 50_000;

    static void robots(Call call) {
        call.context()
                .contentType("text/plain; charset=utf-8")
                .result("User-agent: *\nDisallow: /api/\nDisallow: /search\nDisallow: /elsewhere\n\nSitemap: "
                        + call.baseUrl() + "/sitemap.xml\n");
    }

    void index(Call call) throws IOException {
        int number = Math.max(1, call.query("page", 1));
        List<IndexedRecording> listings = search.listings((number - 1L) * INDEX_PAGE_SIZE, INDEX_PAGE_SIZE + 1);
        HtmlPage page = HtmlPage.of("index", "Recordings", call);
        for (IndexedRecording listing : listings.subList(0, Math.min(listings.size(), INDEX_PAGE_SIZE))) {
            Element item = page.row("listing");
            item.expectFirst("a").attr("href", listing.url(call.baseUrl())).text(listing.title());
            HtmlPage.fill(item, "facts", HtmlPage.count(listing.clips(), "clip") + " · " + day(listing));
            page.part("list").appendChild(item);
        }
        page.part(listings.isEmpty() ? "list" : "empty").remove();
        addPaging(page, "?", number, listings.size() > INDEX_PAGE_SIZE);
        call.context().header("Cache-Control", "no-cache");
        page.send(call);
    }

    void results(Call call) throws IOException {
        String text = call.query("q", "").strip();
        int number = Math.max(1, call.query("page", 1));
        IndexSearcher.Results results = SearchRoutes.find(search, call);
        HtmlPage page = HtmlPage.of("results", text.isEmpty() ? "Search" : text + " – Search", call)
                .unlisted();
        page.html().expectFirst("input[name=q]").val(text);
        String found = results.more() ? "The best of many results" : HtmlPage.count(results.total(), "result");
        HtmlPage.fill(page.html(), "title", text.isEmpty() ? "Search" : found + " for “" + text + "”");
        results.page().forEach(result -> page.part("list").appendChild(result(page, result, call.baseUrl())));
        page.part(results.page().isEmpty() ? "list" : "empty").remove();
        addPaging(
                page,
                "?q=" + PercentEncoding.encode(text) + "&",
                number,
                (long) number * IndexSearcher.PAGE_SIZE < results.total());
        call.context().header("Cache-Control", "private, no-store");
        page.send(call);
    }

    /** Plays a crawled recording from its own site. Only what the operator has crawled can be shown this way. */
    void elsewhere(Call call) throws IOException {
        IndexedRecording listing = search.crawled(call.query("notes", ""));
        if (listing == null) {
            throw HttpError.notFound("that recording is not in this server's index");
        }
        HtmlPage page = HtmlPage.of("elsewhere", listing.title(), call).unlisted();
        HtmlPage.fill(page.html(), "title", listing.title());
        Element player = page.html().expectFirst("anx-player").attr("src", listing.address());
        if (!listing.key().equals(listing.address())) {
            player.attr("annotations", listing.key());
        }
        String home = listing.page().isEmpty() ? listing.address() : listing.page();
        page.part("home").attr("href", home).text(home);
        page.send(call);
    }

    void sitemap(Call call) throws IOException {
        Document xml = Parser.xmlParser()
                .parseInput(
                        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>"
                                + "<urlset xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\"/>",
                        "");
        for (IndexedRecording listing : search.listings(0, SITEMAP_SIZE)) {
            Element url = xml.expectFirst("urlset").appendElement("url");
            url.appendElement("loc").text(listing.url(call.baseUrl()));
            url.appendElement("lastmod").text(day(listing));
        }
        call.context().header("Cache-Control", "no-cache");
        RangeResponse.of("application/xml", xml.outerHtml().getBytes(StandardCharsets.UTF_8))
                .send(call.context());
    }

    private static Element result(HtmlPage page, IndexSearcher.Result result, String base) {
        SearchHit hit = result.hit();
        Element item = page.row("result");
        Element link = item.expectFirst(".name").attr("href", hit.url(base));
        mark(
                link,
                result.title().isEmpty() ? List.of(new Highlight(hit.recording().title(), false)) : result.title());
        mark(item.expectFirst(".text"), result.snippet());
        List<String> facts = new ArrayList<>();
        if (!hit.whole()) {
            facts.add(result.title().isEmpty() ? "" : hit.recording().title());
            facts.add(HtmlPage.clock(hit.start()));
            facts.add(hit.track().equals(Clip.DEFAULT_TRACK) ? "" : hit.track());
        }
        facts.add(
                switch (hit.recording().kind()) {
                    case PROJECT -> "your project";
                    case CRAWLED -> hit.recording().address().replaceFirst("^https?://([^/]*).*", "$1");
                    case PUBLISHED, MEDIA -> "";
                });
        facts.removeIf(String::isEmpty);
        HtmlPage.fill(item, "facts", String.join(" · ", facts));
        HtmlPage.fill(item, "picture", "src", hit.imageUrl(base));
        return item;
    }

    private static void mark(Element element, List<Highlight> parts) {
        for (Highlight part : parts) {
            (part.match() ? element.appendElement("mark") : element).appendText(part.text());
        }
    }

    private static void addPaging(HtmlPage page, String query, int number, boolean more) {
        HtmlPage.fill(page.html(), "previous", "href", number > 1 ? query + "page=" + (number - 1) : "");
        HtmlPage.fill(page.html(), "next", "href", more ? query + "page=" + (number + 1) : "");
        if (number == 1 && !more) {
            page.part("paging").remove();
        }
    }

    private static String day(IndexedRecording listing) {
        return LocalDate.ofInstant(Instant.ofEpochMilli(listing.modified()), ZoneOffset.UTC)
                .toString();
    }
}
