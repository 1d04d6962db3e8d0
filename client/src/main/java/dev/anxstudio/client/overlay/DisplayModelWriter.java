package dev.anxstudio.client.overlay;

import static dev.anxstudio.text.Strings.firstNonEmpty;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Region;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.Style;
import dev.anxstudio.document.outline.Outline;
import dev.anxstudio.document.outline.TrackRoles;
import dev.anxstudio.document.outline.ViewChoice;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a document as the JSON that {@link DisplayModel} reads. */
public final class DisplayModelWriter {
    /** The end of what has none: JSON has no infinity. */
    public static final int OPEN_END = Integer.MAX_VALUE;

    private final Document document;
    private final Timeline timeline;
    private final ClipRenderer renderer;
    private final Outline outline;
    private final TrackRoles roles;

    /** The language of each track's first line. */
    private final Map<String, String> lineLanguages = new HashMap<>();

    private record Line(Rational start, Json item) {}

    private DisplayModelWriter(Document document) {
        this.document = document;
        this.timeline = document.timeline();
        this.renderer = new ClipRenderer(document.attributes());
        this.outline = new Outline(document);
        this.roles = outline.roles();
    }

    /** {@code linked} holds the style sheets that the document links to. */
    public static String write(Document document, List<Style> linked) {
        return new DisplayModelWriter(document).model(linked).toString();
    }

    /** One paragraph of a caption as an item with content alone. {@code root} has the document's attributes. */
    public static String writeLine(Attributes root, Clip clip, Caption caption, Paragraph paragraph) {
        return contentItem(new ClipRenderer(root).line(clip, caption, paragraph), placement(clip, List.of()));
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

    /** The style sheets that put a clip's captions in their place: one, or none. */
    private static Json placement(Clip clip, List<Meta> headMetas) {
        Json sheets = Json.array();
        String css = CuePlacement.css(clip.metas(), headMetas);
        if (!css.isEmpty()) {
            sheets.add(Json.object().put("css", css).put("media", ""));
        }
        return sheets;
    }

    private Json model(List<Style> linked) {
        Json clips = Json.array();
        Json regions = Json.array();
        List<Line> lines = new ArrayList<>();
        for (Schedule.Entry entry : outline.schedule().entries()) {
            clips.add(clip(entry.clip(), entry.extent()));
            addLines(entry.clip(), entry.extent(), lines);
            addRegion(entry.clip(), entry.extent(), regions);
        }
        lines.sort(Comparator.comparing(Line::start));
        Json sortedLines = Json.array();
        lines.forEach(line -> sortedLines.add(line.item));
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
                .put("styles", styles(Json.array(), styles))
                .put("clips", clips)
                .put("elements", elements())
                .put("regions", regions)
                .put("lines", sortedLines);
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
                    .put("captionLang", firstNonEmpty(choice.lang(), lineLanguages.getOrDefault(first, "")))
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
        return item(clip, extent.start(), extent.end())
                .put("label", firstNonEmpty(title, text, Strings.oneLine(link), image, bare))
                .put("detail", title.isEmpty() ? "" : text)
                .put(
                        "lang",
                        firstNonEmpty(
                                description == null
                                        ? ""
                                        : description.attributes().lang(),
                                language(clip)))
                .put(
                        "dir",
                        firstNonEmpty(
                                description == null
                                        ? ""
                                        : description.attributes().dir(),
                                direction(clip)))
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
        regions.add(item(clip, extent.start(), extent.end())
                .put("label", label)
                .put("detail", "")
                .put("lang", "")
                .put("dir", "")
                .put(
                        "content",
                        RegionRenderer.element(region, label, RegionRenderer.colour(clip, document, roles), href))
                .put("info", info(clip)));
    }

    private void addLines(Clip clip, Interval extent, List<Line> lines) {
        Caption caption = roles.speaksByDescription(clip) ? asCaption(clip) : clip.caption();
        if (caption == null) {
            return;
        }
        String trackLang = roles.lang(clip.track());
        if (!trackLang.isEmpty()
                && firstNonEmpty(caption.attributes().lang(), clip.attributes().lang())
                        .isEmpty()) {
            caption = new Caption(caption.attributes().withLang(trackLang), caption.paragraphs());
        }
        Json last = null;
        for (Paragraph paragraph : caption.paragraphs()) {
            Rational start = paragraph.start() == null ? extent.start() : timeline.seconds(paragraph.start());
            Rational end = paragraph.end() == null ? extent.end() : timeline.seconds(paragraph.end());
            String text = Strings.oneLine(paragraph.text());
            if (!text.isEmpty()) {
                Attributes own = paragraph.attributes();
                String speaker = roles.isStructured() ? roles.speaker(clip.track()) : "";
                String lang = firstNonEmpty(own.lang(), caption.attributes().lang(), language(clip));
                lineLanguages.putIfAbsent(clip.track(), lang);
                Rational until = end == null ? Rational.of(OPEN_END) : end;
                last = item(clip, start, end)
                        .put("styles", styles(placement(clip, document.head().metas()), clip.styles()))
                        .put("label", text)
                        .put("detail", "")
                        .put("lang", lang)
                        .put("timedWords", TimedWords.of(clip, paragraph, until, outline, timeline))
                        .put(
                                "dir",
                                firstNonEmpty(own.dir(), caption.attributes().dir(), direction(clip)))
                        .put("translations", Json.array())
                        .put("words", Json.array())
                        .put("speaker", firstNonEmpty(speaker, voices(paragraph)))
                        .put("content", renderer.line(clip, caption, paragraph));
                lines.add(new Line(start, last));
            }
        }
        if (last != null) {
            addDependents(clip, last);
        }
    }

    /** A voice is the title of a span, which is how WebVTT's {@code <v>} is kept. */
    private static String voices(Paragraph paragraph) {
        List<String> voices = new ArrayList<>();
        for (Caption.Inline inline : paragraph.content()) {
            String voice = inline instanceof Caption.Span span && !span.text().isEmpty()
                    ? span.attributes().title()
                    : "";
            if (!voice.isEmpty() && !voices.contains(voice)) {
                voices.add(voice);
            }
        }
        return String.join(", ", voices);
    }

    private Caption asCaption(Clip clip) {
        Attributes given = clip.descriptions().isEmpty()
                ? Attributes.NONE
                : clip.descriptions().get(0).attributes();
        Paragraph line = new Paragraph(Attributes.NONE, null, null, List.of(new Caption.Text(roles.text(clip))));
        return new Caption(Attributes.NONE.withLang(given.lang()).withDir(given.dir()), List.of(line));
    }

    private void addDependents(Clip utterance, Json line) {
        Json translations = Json.array();
        StringBuilder searched = new StringBuilder();
        for (Clip translation : outline.translationsOf(utterance)) {
            String text = Strings.oneLine(roles.text(translation));
            translations.add(Json.object().put("text", text).put("lang", language(translation)));
            searched.append(text).append(' ');
        }
        Json words = Json.array();
        for (Outline.GlossedWord word : outline.wordsOf(utterance)) {
            StringBuilder column = new StringBuilder(Strings.oneLine(word.text()));
            for (String gloss : word.glosses()) {
                column.append('\n').append(gloss);
            }
            words.add(column.toString());
        }
        line.put("translations", translations)
                .put("detail", searched.toString())
                .put("words", words);
    }

    /** Giving {@link Json} the list itself would link the {@code toString} of every listed record into the worker. */
    private static Json array(List<String> names) {
        Json array = Json.array();
        for (String name : names) {
            array.add(name);
        }
        return array;
    }

    private static Json item(Clip clip, Rational start, @Nullable Rational end) {
        return Json.object()
                .put("id", clip.id())
                .put("track", clip.track())
                .put("start", start)
                .put("until", end == null ? Rational.of(OPEN_END) : end)
                .put("styles", styles(Json.array(), clip.styles()));
    }

    private String language(Clip clip) {
        return firstNonEmpty(
                clip.attributes().lang(),
                roles.lang(clip.track()),
                document.attributes().lang());
    }

    private String direction(Clip clip) {
        return firstNonEmpty(clip.attributes().dir(), document.attributes().dir());
    }

    /** Adds those that are CSS to {@code sheets}. CMML 3.1, section 5.4, gives CSS a type of its own. */
    private static Json styles(Json sheets, List<Style> styles) {
        for (Style style : styles) {
            String type = Ascii.lower(style.type());
            if (type.isEmpty() || type.startsWith("text/css") || type.startsWith("text/x-css-cmml")) {
                sheets.add(
                        Json.object().put("css", CssFilter.filter(style.text())).put("media", style.media()));
            }
        }
        return sheets;
    }
}
