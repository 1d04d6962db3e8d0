package dev.anxstudio.client.overlay;

import static dev.anxstudio.text.Strings.firstNonEmpty;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Region;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.Style;
import dev.anxstudio.document.outline.Outline;
import dev.anxstudio.document.outline.TrackRoles;
import dev.anxstudio.document.outline.ViewChoice;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;

/** Writes a document as the JSON that {@link DisplayModel} reads. */
public final class DisplayModelWriter {
    /** The end of what has none: JSON has no infinity. */
    public static final int OPEN_END = Integer.MAX_VALUE;

    private final Document document;
    private final Timeline timeline;
    private final ClipRenderer renderer;
    private final Outline outline;
    private final TrackRoles roles;
    private final LineWriter lines;

    private DisplayModelWriter(Document document) {
        this.document = document;
        this.timeline = document.timeline();
        this.renderer = new ClipRenderer(document.attributes());
        this.outline = new Outline(document);
        this.roles = outline.roles();
        this.lines = new LineWriter(document, outline, renderer);
    }

    /** {@code linked} holds the style sheets that the document links to. */
    public static String write(Document document, List<Style> linked) {
        return new DisplayModelWriter(document).model(linked).toString();
    }

    /** One paragraph of a caption as an item with content and all its style sheets. {@code root} has the document's attributes. */
    public static String writeLine(Attributes root, Head head, Clip clip, Caption caption, Paragraph paragraph) {
        Json sheets = DisplayItems.styles(Json.array(), head.styles());
        DisplayItems.placement(clip, head.metas()).items().forEach(sheets::add);
        return contentItem(
                new ClipRenderer(root).line(clip, caption, paragraph), DisplayItems.styles(sheets, clip.styles()));
    }

    /** A clip's link as an item with content alone. */
    public static String writeLink(Clip.Anchor anchor) {
        return contentItem(ClipRenderer.link(anchor), Json.array());
    }

    /** A region's outline as an item with content alone. It has the clip's key as {@code data-clip}. */
    public static String writeRegion(String key, Region region, String label, String colour) {
        Json outline = RegionRenderer.element(region, label, colour, "");
        outline.get("attributes").put("data-clip", key);
        return contentItem(outline, Json.array());
    }

    private static String contentItem(Json content, Json styles) {
        return Json.object().put("styles", styles).put("content", content).toString();
    }

    private Json model(List<Style> linked) {
        Json clips = Json.array();
        Json regions = Json.array();
        for (Schedule.Entry entry : outline.schedule().entries()) {
            clips.add(clip(entry.clip(), entry.extent()));
            lines.add(entry.clip(), entry.extent());
            addRegion(entry.clip(), entry.extent(), regions);
        }
        Json tracks = Json.array();
        document.tracks().forEach(tracks::add);

        Head head = document.head();
        List<Style> styles = new ArrayList<>(linked);
        styles.addAll(head.styles());
        List<Import> imports = document.stream().imports();
        String language = firstNonEmpty(
                head.title().attributes().lang(),
                head.attributes().lang(),
                document.attributes().lang());
        return Json.object()
                .put("title", Strings.oneLine(head.title().text()))
                .put("lang", language)
                .put("base", head.base() == null ? "" : head.base().href())
                .put("media", imports.isEmpty() ? "" : imports.get(0).src())
                .put("basetime", timeline.basetime().toString())
                .put("utc", timeline.utc() == null ? "" : timeline.utc().toString())
                .put("tracks", tracks)
                .put("choices", choices())
                .put("initial", outline.initial().names().get(0))
                .put("warning", "")
                .put("styles", DisplayItems.styles(Json.array(), styles))
                .put("clips", clips)
                .put("elements", elements())
                .put("regions", regions)
                .put("lines", lines.inOrder());
    }

    private Json choices() {
        Json choices = Json.array();
        List<String> captionOptions = new ArrayList<>();
        for (ViewChoice choice : outline.choices()) {
            String captions = String.join("\n", choice.captions());
            boolean option = hasOwnCaptions(choice) && !captionOptions.contains(captions);
            if (option) {
                captionOptions.add(captions);
            }
            String first = choice.captions().isEmpty() ? "" : choice.captions().get(0);
            choices.add(Json.object()
                    .put("names", array(choice.names()))
                    .put("lang", choice.lang())
                    .put(
                            "label",
                            choice.lang().isEmpty() || choice.label().isEmpty()
                                    ? choice.label()
                                    : " (" + choice.label() + ")")
                    .put("offered", choice.offered())
                    .put("captionOption", option)
                    .put("captionLang", firstNonEmpty(choice.lang(), lines.languageOf(first)))
                    .put("contents", array(choice.contents()))
                    .put("transcript", array(choice.transcript()))
                    .put("captions", array(choice.captions())));
        }
        return choices;
    }

    /** Not so for a track that borrows another's captions, or for one speaker among several. */
    private boolean hasOwnCaptions(ViewChoice choice) {
        String name = choice.names().get(0);
        if (!choice.offered() || choice.captions().isEmpty()) {
            return false;
        }
        boolean isSpeaker =
                roles.isStructured() && outline.initial().transcript().contains(name);
        return name.equals(ViewChoice.ALL) || (choice.captions().contains(name) && !isSpeaker);
    }

    private Json elements() {
        Json elements = Json.array();
        outline.schedule()
                .elementExtents()
                .forEach((id, extent) -> elements.add(Json.object()
                        .put("id", id)
                        .put("track", "")
                        .put("label", "")
                        .put("detail", "")
                        .put("lang", "")
                        .put("dir", "")
                        .put("start", extent.start())
                        .put("until", extent.end() == null ? Rational.of(OPEN_END) : extent.end())));
        return elements;
    }

    private Json clip(Clip clip, Interval extent) {
        String title = Strings.oneLine(clip.attributes().title());
        Clip.Description description =
                clip.descriptions().isEmpty() ? null : clip.descriptions().get(0);
        String text = description == null ? "" : Strings.oneLine(description.text());
        String link = clip.anchor() == null ? "" : ClipRenderer.textOf(clip.anchor());
        String image = clip.image() == null ? "" : firstNonEmpty(clip.image().alt(), clip.id(), "Image");
        String bare = clip.caption() == null ? firstNonEmpty(clip.id(), "Untitled clip") : "";
        boolean hasCard = !firstNonEmpty(title, text, link, image).isEmpty();
        return DisplayItems.item(clip, extent.start(), extent.end())
                .put("label", firstNonEmpty(title, text, Strings.oneLine(link), image, bare))
                .put("detail", title.isEmpty() ? "" : text)
                .put(
                        "lang",
                        firstNonEmpty(
                                description == null
                                        ? ""
                                        : description.attributes().lang(),
                                DisplayItems.language(clip, document, roles)))
                .put(
                        "dir",
                        firstNonEmpty(
                                description == null
                                        ? ""
                                        : description.attributes().dir(),
                                DisplayItems.direction(clip, document)))
                .put("illustrated", clip.image() != null)
                .put("content", hasCard ? renderer.card(clip) : null)
                .put("info", info(clip));
    }

    /** The fields that {@code anx info --json} has for a clip, and those that a page needs to show it. */
    private Json info(Clip clip) {
        Timestamp end = clip.end();
        Region region = clip.region();
        return Json.object()
                .put("id", clip.id())
                .put("track", clip.track())
                .put("start", timeline.seconds(clip.start()))
                .put("end", end == null ? null : timeline.seconds(end))
                .put("text", clip.text())
                .put("title", clip.attributes().title())
                .put("href", clip.anchor() == null ? null : clip.anchor().href())
                .put("image", clip.image() == null ? null : clip.image().src())
                .put("region", region == null ? null : region.toString());
    }

    private void addRegion(Clip clip, Interval extent, Json regions) {
        Region region = clip.region();
        if (region == null || roles.of(clip.track()) == TrackRoles.Role.HIDDEN) {
            return;
        }
        Clip.Anchor link = clip.anchor();
        String href = link == null ? "" : link.href().trim();
        String label = Strings.oneLine(
                firstNonEmpty(link == null ? "" : link.text(), clip.attributes().title(), clip.text(), href));
        boolean codedPoint = clip.end() == null
                && ClipCollector.isMarkedAsPoint(clip)
                && !roles.source(clip.track()).vocabulary().isEmpty();
        Rational end = codedPoint || extent.start().equals(extent.end())
                ? extent.start().plus(Rational.of(RegionRenderer.MOMENT_SECONDS))
                : extent.end();
        regions.add(DisplayItems.item(clip, extent.start(), end)
                .put("label", label)
                .put("detail", "")
                .put("lang", "")
                .put("dir", "")
                .put(
                        "content",
                        RegionRenderer.element(region, label, RegionRenderer.colour(clip, document, roles), href))
                .put("info", info(clip)));
    }

    /** Giving {@link Json} the list itself would link the {@code toString} of every listed record into the worker. */
    private static Json array(List<String> names) {
        Json array = Json.array();
        for (String name : names) {
            array.add(name);
        }
        return array;
    }
}
