package dev.anxstudio.server.publish.pages;

import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.outline.ClipListing;
import dev.anxstudio.server.publish.delivery.LinkResolver;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;

/** What a recording's page shows of the document's head: links to related documents, and the metadata. */
final class HeadDetails {
    private static final Map<String, String> LABELS = Map.of(
            "prev",
            "Previous",
            "previous",
            "Previous",
            "next",
            "Next",
            "contents",
            "Contents",
            "toc",
            "Contents",
            "alternate",
            "Other version",
            "copyright",
            "Copyright",
            "license",
            "Copyright");

    private HeadDetails() {}

    static void addTo(HtmlPage page, Document document, PublicAddress address) {
        addLinks(page, document, address);
        String summary = ClipListing.description(document);
        Element list = page.part("metadata");
        for (Meta meta : document.head().metas()) {
            boolean shownAlready = meta.content().equals(summary);
            if (!shownAlready && !meta.content().isBlank() && !meta.name().startsWith("vtt.")) {
                Element row = page.row("detail");
                row.expectFirst("dt").text(meta.name().isEmpty() ? "Note" : meta.name());
                row.expectFirst("dd").text(meta.content());
                list.appendChild(row);
            }
        }
        if (list.childrenSize() == 0) {
            page.part("about").remove();
        }
    }

    private static void addLinks(HtmlPage page, Document document, PublicAddress address) {
        LinkResolver resolver = new LinkResolver(document, address.file("anx"));
        Element related = page.part("related");
        for (Head.Link link : document.head().links()) {
            List<String> relations = new ArrayList<>(Strings.words(Ascii.lower(link.rel())));
            String href = link.href().isBlank() || relations.contains("stylesheet") ? "" : resolver.href(link.href());
            relations.retainAll(LABELS.keySet());
            if (!href.isEmpty() && !relations.isEmpty()) {
                String title = link.attributes().title().isBlank()
                        ? link.attributes().lang()
                        : link.attributes().title();
                related.appendChild(page.row("relation")
                        .attr("href", ClipLists.toPage(href, address.base()))
                        .attr("rel", relations.get(0) + " noopener ugc")
                        .text(LABELS.get(relations.get(0)) + (title.isBlank() ? "" : ": " + title)));
            }
        }
        if (related.childrenSize() == 0) {
            related.remove();
        }
    }
}
