package dev.anxstudio.server.publish.pages;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.server.publish.delivery.LinkResolver;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jsoup.nodes.Element;

/** A recording's clips as lists, one for each track: its contents and its transcript. Each clip has an anchor. */
final class ClipLists {
    private ClipLists() {}

    static void addTo(HtmlPage page, Document document, PublicAddress address) {
        LinkResolver links = new LinkResolver(document, address.file("anx"));
        Map<String, Element> lists = new HashMap<>();
        for (String track : document.tracks()) {
            Element section = page.row("track");
            HtmlPage.fill(section, "name", heading(track, document));
            lists.put(track, section.expectFirst("ol"));
            page.part("clips").appendChild(section);
        }
        for (Schedule.Entry entry : Schedule.of(document).entries()) {
            Element item = clip(page, entry.clip(), entry.extent().start().toDouble(), links, address.base());
            Objects.requireNonNull(lists.get(entry.clip().track())).appendChild(item);
        }
        if (lists.isEmpty()) {
            page.part("clips").remove();
        }
    }

    private static String heading(String track, Document document) {
        boolean spoken = document.clips().stream()
                .filter(clip -> clip.track().equals(track))
                .allMatch(clip -> clip.caption() != null
                        && clip.descriptions().isEmpty()
                        && clip.attributes().title().isEmpty());
        if (track.equals(Clip.DEFAULT_TRACK)) {
            return spoken ? "Transcript" : "Contents";
        }
        return spoken ? "Transcript: " + track : track;
    }

    private static Element clip(HtmlPage page, Clip clip, double start, LinkResolver links, String base) {
        Element item = localised(page.row("clip"), clip.attributes());
        String fragment = PublicAddress.fragment(clip.id(), start);
        item.attr("id", clip.id().isEmpty() ? fragment.substring(1) : clip.id());
        item.expectFirst(".time").attr("href", fragment).text(HtmlPage.clock(start));
        HtmlPage.fill(item, "name", clip.attributes().title());
        Element text = item.expectFirst(".text");
        for (Clip.Description description : clip.descriptions()) {
            localised(text.appendElement("p"), description.attributes()).text(description.text());
        }
        Caption caption = clip.caption();
        if (caption != null) {
            for (Caption.Paragraph paragraph : caption.paragraphs()) {
                Element line = localised(text.appendElement("p"), caption.attributes());
                localised(line, paragraph.attributes()).text(paragraph.text());
            }
        }
        Clip.Anchor anchor = clip.anchor();
        String href = anchor == null ? "" : toPage(links.href(anchor.href()), base);
        item.expectFirst(".link").text(anchor == null || anchor.text().isBlank() ? href : anchor.text());
        HtmlPage.fill(item, "link", "href", href);
        Clip.Image image = clip.image();
        item.expectFirst(".picture").attr("alt", image == null ? "" : image.alt());
        HtmlPage.fill(item, "picture", "src", image == null ? "" : links.image(image.src()));
        return item;
    }

    /** A browser would only download an .anx, so a link to one on this server leads to its page. */
    private static String toPage(String href, String base) {
        boolean here = href.startsWith(base + "/p/") || href.startsWith(base + "/media/");
        return here ? href.replaceFirst("^([^?#]*)\\.(?:anx|axv|axa|cmml)(?=[?#]|$)", "$1") : href;
    }

    private static Element localised(Element element, Attributes attributes) {
        if (!attributes.lang().isEmpty()) {
            element.attr("lang", attributes.lang());
        }
        return attributes.dir().isEmpty() ? element : element.attr("dir", attributes.dir());
    }
}
