package dev.anxstudio.server.publish.pages;

import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.registry.FormatRegistry;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.outline.ClipListing;
import dev.anxstudio.document.outline.Outline;
import dev.anxstudio.io.InputException;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.publish.CollectionPublication;
import dev.anxstudio.server.publish.delivery.MediaSummary;
import dev.anxstudio.server.publish.delivery.MediaTypes;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import dev.anxstudio.server.publish.delivery.PublicationVisibility;
import dev.anxstudio.server.publish.delivery.PublishedRecording;
import dev.anxstudio.server.publish.delivery.RecordingResponder;
import dev.anxstudio.server.publish.delivery.SignInCheck;
import dev.anxstudio.server.search.IndexSearcher;
import dev.anxstudio.server.search.SearchHit;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The page of one recording, and its bare form for an iframe. */
final class RecordingPage {
    private static final List<String> ANNOTATION_EXTENSIONS = FormatRegistry.writable().stream()
            .filter(WritableFormat::isOfferedOnPages)
            .map(format -> format.names().extension())
            .toList();

    private final PublishedRecording published;
    private final Call call;
    private final PublicAddress address;
    private final Document document;
    private final @Nullable MediaSummary media;
    private final boolean onAir;
    private @Nullable InputException refusal;

    RecordingPage(PublishedRecording published, Call call, boolean onAir) {
        this.onAir = onAir;
        this.published = published;
        this.call = call;
        this.address = new PublicAddress(call.baseUrl(), published.path());
        this.document = published.document();
        this.media = published.hasMedia() ? summaryIfReadable() : null;
    }

    /** Media that is refused, though it was taken when it was stored, does not keep its clips from being read. */
    private @Nullable MediaSummary summaryIfReadable() {
        try {
            return published.summary();
        } catch (InputException e) {
            refusal = e;
            return null;
        }
    }

    HtmlPage full(IndexSearcher search, boolean hasOwnPoster, @Nullable CollectionPublication collection) {
        HtmlPage page = begin("recording");
        Element html = page.html();
        HtmlPage.fill(html, "title", published.title());
        HtmlPage.fill(html, "summary", ClipListing.description(document));
        String clips = HtmlPage.count(document.clips().size(), "clip");
        HtmlPage.fill(
                html,
                "facts",
                onAir
                        ? "Live"
                        : media == null
                                ? clips
                                : HtmlPage.clock(media.duration().toDouble()) + " · " + clips);
        if (refusal != null) {
            // What follows a semicolon is advice to whoever has the file.
            String cause = refusal.reason().replaceFirst(";.*", "");
            page.part("facts").appendText(" · The recording cannot be played: " + cause + ".");
        }
        boolean restricted = published.visibility() == PublicationVisibility.SIGNED_IN;
        if (restricted) {
            page.part("facts").appendText(" · For signed-in people");
        }
        addCollection(page, collection);
        Outline outline = new Outline(document);
        new ClipLists(page, document, outline, address).add();
        HeadDetails.addTo(page, document, address);
        addFormats(page);
        addLanguages(page, outline);
        addBacklinks(page, search.linksTo(address, restricted));
        if (restricted || (media == null && !onAir)) {
            page.part("embedding").remove();
        } else {
            page.part("code").text(address.widgetCode());
        }
        new PageMetadata(published, outline, address, media).addTo(html, hasOwnPoster);
        return page;
    }

    HtmlPage embedded() {
        if (refusal != null) {
            throw refusal;
        }
        HtmlPage page = begin("embed").embeddable().unlisted();
        page.html().head().appendElement("link").attr("rel", "canonical").attr("href", address.page());
        return page;
    }

    private HtmlPage begin(String template) {
        HtmlPage page = HtmlPage.of(template, published.title(), call);
        if (!document.attributes().lang().isEmpty()) {
            page.html()
                    .select(".title, .summary, .clips")
                    .attr("lang", document.attributes().lang());
        }
        if (onAir) {
            page.html().expectFirst("anx-player").attr("src", address.file("anx"));
        } else if (media == null) {
            page.part("stage").remove();
        } else {
            page.html().expectFirst("anx-player").attr("src", address.file("anx"));
            addFallback(page, media);
        }
        return published.isListed() ? page : page.unlisted();
    }

    /** Without JavaScript the browser's own player takes over, from the time that the page's address asks for. */
    private void addFallback(HtmlPage page, MediaSummary summary) {
        if (summary.extensions().isEmpty()) {
            return;
        }
        String query = RecordingResponder.queryOf(call.context()) == null
                ? ""
                : "?" + call.context().queryString();
        Element player = page.html().expectFirst("noscript").appendElement(summary.video() == null ? "audio" : "video");
        player.attr("controls", true).attr("preload", "metadata");
        for (String extension : summary.extensions()) {
            player.appendElement("source")
                    .attr("src", address.file(extension) + query)
                    .attr("type", MediaTypes.of(extension));
        }
    }

    /** An unlisted collection's address is a secret, so it is shown only to those who come from there. */
    private void addCollection(HtmlPage page, @Nullable CollectionPublication collection) {
        if (collection != null
                && switch (collection.visibility()) {
                    case PUBLIC -> true;
                    case UNLISTED -> call.query(CollectionPages.FROM, "").equals(collection.slug());
                    case SIGNED_IN -> SignInCheck.variesByAccount(call);
                }) {
            page.part("part-of")
                    .expectFirst("a")
                    .attr("href", collection.url(call.baseUrl()))
                    .text(collection.title());
        } else {
            page.part("part-of").remove();
        }
    }

    private void addFormats(HtmlPage page) {
        List<String> extensions = new ArrayList<>();
        if (media != null) {
            extensions.add("anx");
            extensions.addAll(media.extensions());
        }
        extensions.addAll(ANNOTATION_EXTENSIONS);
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
        if (media != null) {
            Element item = page.row("format");
            item.expectFirst("a")
                    .attr("href", address.page() + IiifManifest.SUFFIX)
                    .text("IIIF");
            page.part("formats").appendChild(item);
        }
    }

    private void addLanguages(HtmlPage page, Outline outline) {
        List<SubtitleLanguage> languages = outline.roles().isStructured() ? SubtitleLanguage.of(outline) : List.of();
        for (SubtitleLanguage language : languages) {
            Element item = page.row("language");
            HtmlPage.fill(item, "name", language.name());
            for (Element link : item.select("a")) {
                link.attr("href", address.file(link.text().substring(1)) + language.query());
                if (!language.lang().isEmpty()) {
                    link.attr("hreflang", language.lang());
                }
            }
            page.part("languages").appendChild(item);
        }
        if (languages.isEmpty()) {
            page.part("languages").remove();
        }
    }

    private void addBacklinks(HtmlPage page, List<SearchHit> hits) {
        for (SearchHit hit : hits) {
            Element item = page.row("backlink");
            item.expectFirst("a")
                    .attr("href", hit.url(call.baseUrl()))
                    .text(hit.recording().title() + ", " + HtmlPage.clock(hit.start()));
            HtmlPage.fill(item, "text", PageMetadata.shortened(hit.title().isBlank() ? hit.body() : hit.title()));
            page.part("backlinks").appendChild(item);
        }
        if (hits.isEmpty()) {
            page.part("linked").remove();
        }
    }
}
