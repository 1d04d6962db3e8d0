package dev.anxstudio.server.publish.pages;

import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RangeResponse;
import dev.anxstudio.server.publish.CollectionPublication;
import dev.anxstudio.server.publish.CollectionPublicationStore;
import dev.anxstudio.server.publish.delivery.SignInCheck;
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
record ListPages(IndexSearcher search, CollectionPublicationStore collections) {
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
        call.context().header("Cache-Control", "no-cache");
        boolean account = SignInCheck.variesByAccount(call);
        List<IndexedRecording> recordings =
                search.listedRecordings(account, (number - 1L) * INDEX_PAGE_SIZE, INDEX_PAGE_SIZE + 1);
        HtmlPage page = HtmlPage.of("index", "Recordings", call);
        for (IndexedRecording recording : recordings.subList(0, Math.min(recordings.size(), INDEX_PAGE_SIZE))) {
            Element item = page.row("recording-row");
            item.expectFirst("a").attr("href", recording.url(call.baseUrl())).text(recording.title());
            HtmlPage.fill(item, "facts", HtmlPage.count(recording.clips(), "clip") + " · " + day(recording));
            page.part("list").appendChild(item);
        }
        page.part(recordings.isEmpty() ? "list" : "empty").remove();
        page.addPaging(number, recordings.size() > INDEX_PAGE_SIZE);
        List<CollectionPublication> pages = number == 1 ? collections.listed(account) : List.of();
        pages.forEach(one -> page.part("related")
                .appendElement("a")
                .attr("dir", "auto")
                .attr("href", one.url(call.baseUrl()))
                .text(one.title()));
        if (pages.isEmpty()) {
            page.part("related").remove();
        }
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
        List<CollectionPublication> pages = collections.listed(false);
        pages.forEach(page -> xml.expectFirst("urlset")
                .appendElement("url")
                .appendElement("loc")
                .text(page.url(call.baseUrl())));
        for (IndexedRecording recording : search.listedRecordings(false, 0, Math.max(0, SITEMAP_SIZE - pages.size()))) {
            Element url = xml.expectFirst("urlset").appendElement("url");
            url.appendElement("loc").text(recording.url(call.baseUrl()));
            url.appendElement("lastmod").text(day(recording));
        }
        call.context().header("Cache-Control", "no-cache");
        RangeResponse.of("application/xml", xml.outerHtml().getBytes(StandardCharsets.UTF_8))
                .send(call.context());
    }

    private static String day(IndexedRecording recording) {
        return LocalDate.ofInstant(Instant.ofEpochMilli(recording.modified()), ZoneOffset.UTC)
                .toString();
    }
}
