package dev.anxstudio.server.publish.pages;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.outline.Outline;
import dev.anxstudio.document.outline.TrackRoles;
import dev.anxstudio.document.outline.TrackRoles.Role;
import dev.anxstudio.document.outline.ViewChoice;
import dev.anxstudio.server.publish.delivery.LinkResolver;
import dev.anxstudio.server.publish.delivery.PublicAddress;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Element;

/**
 * A recording's clips as lists: its contents, its transcript and its other tracks, or where the tracks say nothing of
 * themselves, one list for each. Each clip has an anchor.
 */
final class ClipLists {
    private final HtmlPage page;
    private final Document document;
    private final Outline outline;
    private final TrackRoles roles;
    private final LinkResolver links;
    private final String base;
    private final Map<String, Element> lists = new HashMap<>();
    private final IdentityHashMap<Element, String> latestSpeakers = new IdentityHashMap<>();

    ClipLists(HtmlPage page, Document document, Outline outline, PublicAddress address) {
        this.page = page;
        this.document = document;
        this.outline = outline;
        this.roles = outline.roles();
        this.links = new LinkResolver(document, address.file("anx"));
        this.base = address.base();
    }

    /** The name of a choice, such as {@code German} or {@code English (captions)}. */
    static String nameOf(ViewChoice choice) {
        if (choice.lang().isEmpty()) {
            return choice.label();
        }
        String language = Locale.forLanguageTag(choice.lang()).getDisplayName(Locale.ENGLISH);
        return (language.isEmpty() ? choice.lang() : language)
                + (choice.label().isEmpty() ? "" : " (" + choice.label() + ")");
    }

    void add() {
        if (roles.isStructured()) {
            addSections();
        }
        for (String track : document.tracks()) {
            Role role = roles.of(track);
            boolean ownList = role == Role.NOTES || role == Role.CHAPTERS || role == Role.SPEECH;
            if (ownList && !lists.containsKey(track)) {
                addSection(heading(track, document), List.of(track));
            }
        }
        for (Schedule.Entry entry : outline.schedule().entries()) {
            Element list = lists.get(entry.clip().track());
            if (list != null) {
                list.appendChild(clip(entry.clip(), entry.extent().start().toDouble(), list));
            }
        }
        for (Element section : page.part("clips").children()) {
            if (section.selectFirst(".words") == null) {
                section.select(".interlinear").remove();
            }
        }
        if (lists.isEmpty()) {
            page.part("clips").remove();
        }
    }

    private void addSections() {
        addSection("Contents", outline.initial().contents());
        addSection("Transcript", outline.initial().transcript());
        for (ViewChoice choice : outline.choices()) {
            if (choice.offered()) {
                addSection("Transcript: " + nameOf(choice), choice.transcript());
            }
        }
    }

    /** Adds one list for those of the tracks that are in none yet. */
    private void addSection(String heading, List<String> tracks) {
        List<String> fresh =
                tracks.stream().filter(track -> !lists.containsKey(track)).toList();
        if (!fresh.isEmpty()) {
            Element section = page.row("track");
            HtmlPage.fill(section, "name", heading);
            fresh.forEach(track -> lists.put(track, section.expectFirst("ol")));
            page.part("clips").appendChild(section);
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

    private Element clip(Clip clip, double start, Element list) {
        Element item = page.row("clip");
        String speaker = roles.isStructured() ? roles.speaker(clip.track()) : "";
        HtmlPage.fill(item, "speaker", speaker.equals(latestSpeakers.put(list, speaker)) ? "" : speaker);
        localised(item, attributesOf(clip));
        String fragment = PublicAddress.fragment(clip.id(), start);
        item.attr("id", clip.id().isEmpty() ? fragment.substring(1) : clip.id());
        item.expectFirst(".time").attr("href", fragment).text(HtmlPage.clock(start));
        HtmlPage.fill(item, "name", clip.attributes().title());
        Element text = item.expectFirst(".text");
        addText(text, clip);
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

    /** A track of a stated kind has one text; any other shows all that its clips hold. */
    private void addText(Element text, Clip clip) {
        Kind kind = roles.source(clip.track()).kind();
        Caption caption = clip.caption();
        if (kind != Kind.CAPTIONS || caption == null) {
            for (Clip.Description description : clip.descriptions()) {
                localised(text.appendElement("p"), description.attributes()).text(description.text());
            }
        }
        if (caption != null && (kind == null || !text.hasText())) {
            for (Caption.Paragraph paragraph : caption.paragraphs()) {
                Element line = localised(text.appendElement("p"), caption.attributes());
                localised(line, paragraph.attributes()).text(paragraph.text());
            }
        }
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
            localised(anchored(line, translation), attributesOf(translation)).text(roles.text(translation));
        }
    }

    /** The clip's own, with its track's language if it states none. */
    private Attributes attributesOf(Clip clip) {
        Attributes own = clip.attributes();
        return own.lang().isEmpty() ? own.withLang(roles.lang(clip.track())) : own;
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
