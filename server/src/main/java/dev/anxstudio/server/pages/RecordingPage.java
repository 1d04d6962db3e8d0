package dev.anxstudio.server.pages;

import dev.anxstudio.document.Document;
import dev.anxstudio.server.delivery.Address;
import dev.anxstudio.server.delivery.Delivery;
import dev.anxstudio.server.delivery.MediaFacts;
import dev.anxstudio.server.delivery.MediaTypes;
import dev.anxstudio.server.delivery.Work;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.search.Hit;
import dev.anxstudio.server.search.Search;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The page of one recording, and its bare form for an iframe. */
final class RecordingPage {
    private static final List<String> NOTES_FORMATS = List.of("cmml", "vtt", "srt", "eaf", "csv", "jsonld");

    private final Work work;
    private final Call call;
    private final Address address;
    private final Document document;
    private final @Nullable MediaFacts media;

    RecordingPage(Work work, Call call) {
        this.work = work;
        this.call = call;
        this.address = new Address(call.baseUrl(), work.path());
        this.document = work.document();
        this.media = work.hasMedia() ? work.facts() : null;
    }

    Page full(Search search) {
        Page page = begin("recording");
        Element html = page.html();
        Page.fill(html, "title", work.title());
        Page.fill(html, "summary", Metadata.description(document));
        String clips = Page.count(document.clips().size(), "clip");
        Page.fill(
                html,
                "facts",
                media == null ? clips : Page.clock(media.duration().toDouble()) + " · " + clips);
        ClipLists.addTo(page, document, address);
        addFormats(page);
        addBacklinks(page, search.linksTo(address));
        if (media == null) {
            page.part("embedding").remove();
        } else {
            page.part("code").text(address.widgetCode());
        }
        new Metadata(work, address, media).addTo(html);
        return page;
    }

    Page embedded() {
        Page page = begin("embed").embeddable().unlisted();
        page.html().head().appendElement("link").attr("rel", "canonical").attr("href", address.page());
        return page;
    }

    private Page begin(String template) {
        Page page = Page.of(template, work.title(), call);
        if (!document.attributes().lang().isEmpty()) {
            page.html()
                    .select(".title, .summary, .clips")
                    .attr("lang", document.attributes().lang());
        }
        if (media == null) {
            page.part("stage").remove();
        } else {
            page.html().expectFirst("anx-player").attr("src", address.file("anx"));
            addFallback(page, media);
        }
        return work.isListed() ? page : page.unlisted();
    }

    /** Without JavaScript the browser's own player takes over, from the time that the page's address asks for. */
    private void addFallback(Page page, MediaFacts facts) {
        if (facts.extensions().isEmpty()) {
            return;
        }
        String query = Delivery.queryOf(call.context()) == null
                ? ""
                : "?" + call.context().queryString();
        Element player = page.html().expectFirst("noscript").appendElement(facts.video() == null ? "audio" : "video");
        player.attr("controls", true).attr("preload", "metadata");
        for (String extension : facts.extensions()) {
            player.appendElement("source")
                    .attr("src", address.file(extension) + query)
                    .attr("type", MediaTypes.of(extension));
        }
    }

    private void addFormats(Page page) {
        List<String> extensions = new ArrayList<>();
        if (media != null) {
            extensions.add("anx");
            extensions.addAll(media.extensions());
        }
        extensions.addAll(NOTES_FORMATS);
        for (String extension : extensions) {
            Element item = page.row("format");
            item.expectFirst("a").attr("href", address.file(extension)).text("." + extension);
            page.part("formats").appendChild(item);
            page.html()
                    .head()
                    .appendElement("link")
                    .attr("rel", "alternate")
                    .attr("type", MediaTypes.of(extension))
                    .attr("href", address.file(extension));
        }
    }

    private void addBacklinks(Page page, List<Hit> hits) {
        for (Hit hit : hits) {
            Element item = page.row("backlink");
            item.expectFirst("a")
                    .attr("href", hit.url(call.baseUrl()))
                    .text(hit.recording().title() + ", " + Page.clock(hit.start()));
            Page.fill(item, "text", Metadata.shortened(hit.title().isBlank() ? hit.body() : hit.title()));
            page.part("backlinks").appendChild(item);
        }
        if (hits.isEmpty()) {
            page.part("linked").remove();
        }
    }
}
