package dev.anxstudio.client.studio.files;

import static dev.anxstudio.text.Strings.firstNonEmpty;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LanguageNames;
import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.outline.ClipListing;
import dev.anxstudio.document.outline.Outline;
import dev.anxstudio.document.outline.ViewChoice;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.merging.FileNames;
import dev.anxstudio.text.Strings;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;

/** Fills in the page of a saved website. It sets only text and attributes, which the browser escapes as it writes them. */
final class WebsitePage {
    /** Stands for wherever the page will be, to tell which addresses are relative. */
    private static final String HOME = "https://website.invalid/";

    private final Html page;
    private final Document document;
    private final Outline outline;
    private final ClipListing listing;
    private final Set<String> filesBeside = new LinkedHashSet<>();

    WebsitePage(String template, Document document) {
        this.page = Device.parse(template);
        this.document = document;
        this.outline = new Outline(document);
        this.listing = new ClipListing(document, outline, WebsitePage::nameOf);
        addHead();
        for (ClipListing.Section section : listing.sections()) {
            if (!section.entries().isEmpty()) {
                find(page, ".clips").append(section(section));
            }
        }
        page.all("template, .clips:empty").forEach(Html::remove);
        noteFilesBeside();
    }

    String markup() {
        return "<!doctype html>\n" + Device.serialise(page) + "\n";
    }

    /** The images and style sheets that the document expects beside itself. */
    Set<String> filesBeside() {
        return filesBeside;
    }

    private void addHead() {
        Head head = document.head();
        String stem = FileNames.stem(document);
        String title = firstNonEmpty(Strings.oneLine(head.title().text()), stem);
        String description = ClipListing.description(document);
        find(page, "title").setText(title);
        find(page, "[property='og:title']").setAttribute("content", title);
        fill(page, "h1", title);
        localise(find(page, "h1"), head.title().attributes());
        fill(page, ".summary", description);
        for (Html meta : page.all("[name=description], [property='og:description']")) {
            meta.setAttribute("content", Strings.oneLine(description));
            if (description.isBlank()) {
                meta.remove();
            }
        }
        find(page, "[download]").setAttribute("download", stem + ".anx");
        page.setAttribute(
                "lang",
                firstNonEmpty(document.attributes().lang(), head.attributes().lang(), "en"));
    }

    private Html section(ClipListing.Section listed) {
        Html section = find(page, "template.section").instantiate();
        fill(section, "h2", listed.heading());
        String lastSpeaker = "";
        for (Schedule.Entry entry : listed.entries()) {
            Html item = item(entry.clip(), entry.extent().start().toDouble());
            String speaker = listing.speakerOf(entry.clip());
            fill(item, ".speaker", speaker.equals(lastSpeaker) ? "" : speaker);
            lastSpeaker = speaker;
            find(section, "ol").append(item);
            find(section, "ol").append("\n");
        }
        return section;
    }

    private Html item(Clip clip, double start) {
        Html item = find(page, "template.clip").instantiate();
        localise(item, listing.attributesOf(clip));
        String id = firstNonEmpty(
                clip.id(), "t=" + Seconds.exact(Seconds.ceilMillis(start)).toDecimal(3));
        item.setAttribute("id", id);
        find(item, ".time").setAttribute("href", "#" + (clip.id().isEmpty() ? id : PercentEncoding.encode(id)));
        fill(item, ".time", TimeDisplay.length(Math.floor(start)));
        fill(item, "h3", clip.attributes().title());
        for (ClipListing.Passage passage : listing.passagesOf(clip)) {
            find(item, ".text").append(paragraph(passage.text(), passage.attributes()));
        }
        for (Clip translation : outline.translationsOf(clip)) {
            Html line = paragraph(outline.roles().text(translation), listing.attributesOf(translation));
            line.setAttribute("class", "translation");
            find(item, ".text").append(line);
        }
        Clip.Anchor anchor = clip.anchor();
        String href = anchor == null ? "" : safeLink(anchor.href().trim());
        if (!href.isEmpty()) {
            find(item, ".link").setAttribute("href", href);
        }
        fill(item, ".link", anchor == null ? "" : firstNonEmpty(anchor.text().trim(), href));
        return item;
    }

    /** As in the player, a link that could run something is left as plain words. */
    private String safeLink(String href) {
        if (href.startsWith("#")) {
            return href;
        }
        String url = resolve(href);
        if (!MediaUrl.of(url).isSafeLink()) {
            return "";
        }
        return document.head().base() == null || url.startsWith(HOME) ? href : url;
    }

    private void noteFilesBeside() {
        for (Clip clip : document.clips()) {
            Clip.Image image = clip.image();
            noteIfRelative(image == null ? "" : image.src());
        }
        for (Head.Link link : document.head().links()) {
            noteIfRelative(Strings.words(link.rel()).contains("stylesheet") ? link.href() : "");
        }
    }

    private void noteIfRelative(String address) {
        if (!address.isBlank() && resolve(address).startsWith(HOME)) {
            filesBeside.add(address);
        }
    }

    private String resolve(String address) {
        Head.Base base = document.head().base();
        return Url.resolve(address, firstNonEmpty(base == null ? "" : Url.resolve(base.href(), HOME), HOME));
    }

    private static String nameOf(ViewChoice choice) {
        return choice.name(LanguageNames::of);
    }

    private static Html paragraph(String text, Attributes attributes) {
        Html paragraph = Html.create("p");
        paragraph.setText(text);
        localise(paragraph, attributes);
        return paragraph;
    }

    private static void localise(Html element, Attributes attributes) {
        if (!attributes.lang().isEmpty()) {
            element.setAttribute("lang", attributes.lang());
        }
        if (!attributes.dir().isEmpty()) {
            element.setAttribute("dir", attributes.dir());
        }
    }

    /** Sets an element's text, or removes the element if there is none. */
    private static void fill(Html within, String selector, String text) {
        if (text.isBlank()) {
            find(within, selector).remove();
        } else {
            find(within, selector).setText(text);
        }
    }

    private static Html find(Html within, String selector) {
        return Objects.requireNonNull(within.querySelector(selector), selector);
    }
}
