package dev.anxstudio.server.publish.pages;

import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.search.ClipSearch;
import dev.anxstudio.server.search.CollectionScope;
import dev.anxstudio.server.search.SearchRequest;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The page of a search: its hits as a concordance, beside the counts that narrow it. */
public record SearchPage(ClipSearch search) {
    /** How many page numbers are offered on each side of the present one. */
    private static final int NEAR_PAGES = 2;

    public void addTo(RouteRegistry routes) {
        routes.get("/search", Access.ANYONE, "A page")
                .unlisted()
                .to(call -> page(call, null).send(call));
    }

    /** The page for a request, in all that the caller may see or else in one collection's recordings. */
    HtmlPage page(Call call, @Nullable CollectionScope scope) {
        SearchRequest request = SearchRequest.of(call);
        String text = request.text();
        ClipSearch.Results results = search.find(request, scope);
        SearchLinks links = new SearchLinks(request);
        HtmlPage page = HtmlPage.of("results", text.isEmpty() ? "Search" : text + " – Search", call)
                .unlisted();
        page.html().head().appendChild(page.html().expectFirst("main link"));
        page.html().expectFirst("input[name=q]").val(text);
        String quoted = text.contains("\"") ? text : "“" + text + "”";
        page.part("title")
                .text(text.isEmpty() ? "Search" : HtmlPage.count(results.total(), "result") + " for " + quoted);
        new SearchFacets(page, links, results.counts()).add();
        if (results.total() == 0) {
            page.html().select(".tools, .concordance, script").remove();
        } else {
            page.part("help").remove();
            addTools(page, links, call);
            results.page().forEach(result -> page.part("hits").appendChild(HitRow.of(page, result, call.baseUrl())));
            addPaging(page, links, results.pages());
        }
        call.context().header("Cache-Control", "private, no-store");
        return page;
    }

    private static void addTools(HtmlPage page, SearchLinks links, Call call) {
        page.part("by-score").attr("href", links.ordered(false));
        page.part("by-recording").attr("href", links.ordered(true));
        page.part(links.request().byRecording() ? "by-recording" : "by-score").attr("aria-current", "true");
        Locale language = call.context().req().getLocale();
        boolean decimalComma = DecimalFormatSymbols.getInstance(language).getDecimalSeparator() == ',';
        page.part("download")
                .attr(
                        "href",
                        call.baseUrl() + "/api/search.csv" + links.hits()
                                + (decimalComma ? "&separator=semicolon" : ""));
    }

    private static void addPaging(HtmlPage page, SearchLinks links, int pages) {
        int number = links.request().page();
        if (pages == 1 && number == 1) {
            page.part("paging").remove();
            return;
        }
        HtmlPage.fill(page.html(), "previous", "href", number > 1 ? links.page(Math.min(number - 1, pages)) : "");
        HtmlPage.fill(page.html(), "next", "href", number < pages ? links.page(number + 1) : "");
        Element numbers = page.part("numbers");
        for (int other = 1; other <= pages; other++) {
            if (other == 1 || other == pages || Math.abs(other - number) <= NEAR_PAGES) {
                Element link = numbers.appendElement("a").attr("href", links.page(other));
                link.text(HtmlPage.number(other)).attr("aria-current", other == number ? "page" : "false");
            } else {
                numbers.appendElement("span").text("…");
                other = Math.min(pages, other < number ? number - NEAR_PAGES : pages) - 1;
            }
        }
    }
}
