package dev.anxstudio.server.publish.pages;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.outline.ClipListing;
import dev.anxstudio.document.outline.Outline;
import dev.anxstudio.document.outline.TrackRoles;
import dev.anxstudio.document.outline.ViewChoice;
import dev.anxstudio.server.publish.delivery.LinkResolver;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import org.jsoup.nodes.Element;

/** The lists of clips on a recording's page. Each clip has an anchor. */
final class ClipLists {
    private final HtmlPage page;
    private final Document document;
    private final Outline outline;
    private final TrackRoles roles;
    private final LinkResolver links;
    private final String base;
    private final ClipListing listing;
    private final IdentityHashMap<Element, String> latestSpeakers = new IdentityHashMap<>();

    ClipLists(HtmlPage page, Document document, Outline outline, PublicAddress address) {
        this.page = page;
        this.document = document;
        this.outline = outline;
        this.roles = outline.roles();
        this.links = new LinkResolver(document, address.file("anx"));
        this.base = address.base();
        this.listing = new ClipListing(document, outline, ClipLists::nameOf);
    }

    /** The name of a choice, such as {@code German} or {@code English (captions)}. */
    static String nameOf(ViewChoice choice) {
        return choice.name(tag -> {
            String language = Locale.forLanguageTag(tag).getDisplayName(Locale.ENGLISH);
            return language.isEmpty() ? tag : language;
        });
    }

    void add() {
        for (ClipListing.Section listed : listing.sections()) {
            Element section = page.row("track");
            HtmlPage.fill(section, "name", listed.heading());
            Element list = section.expectFirst("ol");
            for (Schedule.Entry entry : listed.entries()) {
                list.appendChild(clip(entry.clip(), entry.extent().start().toDouble(), list));
            }
            if (section.selectFirst(".words") == null) {
                section.select(".interlinear").remove();
            }
            page.part("clips").appendChild(section);
        }
        if (listing.sections().isEmpty()) {
            page.part("clips").remove();
        }
    }

    private Element clip(Clip clip, double start, Element list) {
        Element item = page.row("clip");
        String speaker = listing.speakerOf(clip);
        HtmlPage.fill(item, "speaker", speaker.equals(latestSpeakers.put(list, speaker)) ? "" : speaker);
        localised(item, listing.attributesOf(clip));
        String fragment = PublicAddress.fragment(clip.id(), start);
        item.attr("id", clip.id().isEmpty() ? fragment.substring(1) : clip.id());
        item.expectFirst(".time").attr("href", fragment).text(HtmlPage.clock(start));
        HtmlPage.fill(item, "name", clip.attributes().title());
        Element text = item.expectFirst(".text");
        for (ClipListing.Passage passage : listing.passagesOf(clip)) {
            localised(text.appendElement("p"), passage.attributes()).text(passage.text());
        }
        addDependents(text, clip);
        Clip.Anchor anchor = clip.anchor();
        String href = anchor == null ? "" : toPage(links.href(anchor.href()), base);
        item.expectFirst(".link").text(anchor == null || anchor.text().isBlank() ? href : anchor.text());
        HtmlPage.fill(item, "link", "href", href);
        Clip.Image image = clip.image();
        item.expectFirst(".picture").attr("alt", image == null ? "" : image.alt());
        HtmlPage.fill(item, "picture", "src", image == null ? "" : links.image(image.src()));
        return item;
    }

    private void addDependents(Element text, Clip utterance) {
        List<Outline.GlossedWord> words = outline.wordsOf(utterance);
        if (!words.isEmpty()) {
            Element line = text.appendElement("p").addClass("words");
            for (Outline.GlossedWord word : words) {
                Element column = anchored(line.appendElement("span"), word.clip());
                column.appendElement("i").text(word.text());
                word.glosses().forEach(gloss -> column.appendElement("span").text(gloss));
            }
        }
        for (Clip translation : outline.translationsOf(utterance)) {
            Element line = text.appendElement("p").addClass("translation").attr("dir", "auto");
            line.attr("lang", document.attributes().lang());
            localised(anchored(line, translation), listing.attributesOf(translation))
                    .text(roles.text(translation));
        }
    }

    private static Element anchored(Element element, Clip clip) {
        return clip.id().isEmpty() ? element : element.attr("id", clip.id());
    }

    /** A browser would only download an .anx, so a link to one on this server leads to its page. */
    static String toPage(String href, String base) {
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
