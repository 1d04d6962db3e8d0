package dev.anxstudio.server.publish.pages;

import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RangeResponse;
import dev.anxstudio.server.search.IndexSearcher;
import dev.anxstudio.server.search.IndexedRecording;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** The pages that come from the search index: the list of recordings, the sitemap, and crawled recordings. */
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
        List<IndexedRecording> publicRecordings =
                search.publicRecordings((number - 1L) * INDEX_PAGE_SIZE, INDEX_PAGE_SIZE + 1);
        HtmlPage page = HtmlPage.of("index", "Recordings", call);
        for (IndexedRecording recording :
                publicRecordings.subList(0, Math.min(publicRecordings.size(), INDEX_PAGE_SIZE))) {
            Element item = page.row("recording-row");
            item.expectFirst("a").attr("href", recording.url(call.baseUrl())).text(recording.title());
            HtmlPage.fill(item, "facts", HtmlPage.count(recording.clips(), "clip") + " · " + day(recording));
            page.part("list").appendChild(item);
        }
        page.part(publicRecordings.isEmpty() ? "list" : "empty").remove();
        addPaging(page, "?", number, publicRecordings.size() > INDEX_PAGE_SIZE);
        call.context().header("Cache-Control", "no-cache");
        page.send(call);
    }

    /** Plays a crawled recording from its own site. Only what the operator has crawled can be shown this way. */
    void elsewhere(Call call) throws IOException {
        IndexedRecording recording = search.crawled(call.query("notes", ""));
        if (recording == null) {
            throw HttpError.notFound("that recording is not in this server's index");
        }
        HtmlPage page = HtmlPage.of("elsewhere", recording.title(), call).unlisted();
        HtmlPage.fill(page.html(), "title", recording.title());
        Element player = page.html().expectFirst("anx-player").attr("src", recording.address());
        if (!recording.key().equals(recording.address())) {
            player.attr("annotations", recording.key());
        }
        String home = recording.page().isEmpty() ? recording.address() : recording.page();
        page.part("home").attr("href", home).text(home);
        page.send(call);
    }

    void sitemap(Call call) throws IOException {
        Document xml = Parser.xmlParser()
                .parseInput(
                        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>"
                                + "<urlset xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\"/>",
                        "");
        for (IndexedRecording recording : search.publicRecordings(0, SITEMAP_SIZE)) {
            Element url = xml.expectFirst("urlset").appendElement("url");
            url.appendElement("loc").text(recording.url(call.baseUrl()));
            url.appendElement("lastmod").text(day(recording));
        }
        call.context().header("Cache-Control", "no-cache");
        RangeResponse.of("application/xml", xml.outerHtml().getBytes(StandardCharsets.UTF_8))
                .send(call.context());
    }

    private static void addPaging(HtmlPage page, String query, int number, boolean more) {
        HtmlPage.fill(page.html(), "previous", "href", number > 1 ? query + "page=" + (number - 1) : "");
        HtmlPage.fill(page.html(), "next", "href", more ? query + "page=" + (number + 1) : "");
        if (number == 1 && !more) {
            page.part("paging").remove();
        }
    }

    private static String day(IndexedRecording recording) {
        return LocalDate.ofInstant(Instant.ofEpochMilli(recording.modified()), ZoneOffset.UTC)
                .toString();
    }
}
