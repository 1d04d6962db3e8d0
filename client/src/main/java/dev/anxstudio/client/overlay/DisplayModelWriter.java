package dev.anxstudio.client.overlay;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.Style;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a document as the JSON that {@link DisplayModel} reads. */
public final class DisplayModelWriter {
    /** The end of what has none: JSON has no infinity. */
    public static final int OPEN_END = Integer.MAX_VALUE;

    private final Document document;
    private final Timeline timeline;
    private final ClipRenderer renderer;

    private record Line(Rational start, Json item) {}

    private DisplayModelWriter(Document document) {
        this.document = document;
        this.timeline = document.timeline();
        this.renderer = new ClipRenderer(document.attributes());
    }

    /** {@code linked} holds the style sheets that the document links to. */
    public static String write(Document document, List<Style> linked) {
        return new DisplayModelWriter(document).model(linked).toString();
    }

    /** One paragraph of a caption as an item with content alone. {@code root} has the document's attributes. */
    public static String writeLine(Attributes root, Clip clip, Caption caption, Paragraph paragraph) {
        return contentItem(new ClipRenderer(root).line(clip, caption, paragraph));
    }

    /** A clip's link as an item with content alone. */
    public static String writeLink(Clip.Anchor anchor) {
        return contentItem(ClipRenderer.link(anchor));
    }

    private static String contentItem(Json content) {
        return Json.object().put("styles", Json.array()).put("content", content).toString();
    }

    private Json model(List<Style> linked) {
        Json clips = Json.array();
        List<Line> lines = new ArrayList<>();
        for (Schedule.Entry entry : Schedule.of(document).entries()) {
            clips.add(clip(entry.clip(), entry.extent()));
            addLines(entry.clip(), entry.extent(), lines);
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
        String language = first(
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
                .put("styles", styles(styles))
                .put("clips", clips)
                .put("lines", sortedLines);
    }

    private Json clip(Clip clip, Interval extent) {
        String title = Strings.oneLine(clip.attributes().title());
        Clip.Description description =
                clip.descriptions().isEmpty() ? null : clip.descriptions().get(0);
        String text = description == null ? "" : Strings.oneLine(description.text());
        String link = clip.anchor() == null ? "" : ClipRenderer.textOf(clip.anchor());
        String image = clip.image() == null ? "" : first(clip.image().alt(), clip.id(), "Image");
        String bare = clip.caption() == null ? first(clip.id(), "Untitled clip") : "";
        boolean hasCard = !first(title, text, link, image).isEmpty();
        return item(clip, extent.start(), extent.end())
                .put("label", first(title, text, Strings.oneLine(link), image, bare))
                .put("detail", title.isEmpty() ? "" : text)
                .put(
                        "lang",
                        first(
                                description == null
                                        ? ""
                                        : description.attributes().lang(),
                                language(clip)))
                .put(
                        "dir",
                        first(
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
        return Json.object()
                .put("id", clip.id())
                .put("track", clip.track())
                .put("start", timeline.seconds(clip.start()))
                .put("end", end == null ? null : timeline.seconds(end))
                .put("text", clip.text())
                .put("title", clip.attributes().title())
                .put("href", clip.anchor() == null ? null : clip.anchor().href())
                .put("image", clip.image() == null ? null : clip.image().src());
    }

    private void addLines(Clip clip, Interval extent, List<Line> lines) {
        if (clip.caption() == null) {
            return;
        }
        for (Paragraph paragraph : clip.caption().paragraphs()) {
            Rational start = paragraph.start() == null ? extent.start() : timeline.seconds(paragraph.start());
            Rational end = paragraph.end() == null ? extent.end() : timeline.seconds(paragraph.end());
            String text = Strings.oneLine(paragraph.text());
            String language = first(
                    paragraph.attributes().lang(), clip.caption().attributes().lang());
            String direction = first(
                    paragraph.attributes().dir(), clip.caption().attributes().dir());
            if (!text.isEmpty()) {
                Json item = item(clip, start, end)
                        .put("label", text)
                        .put("detail", "")
                        .put("lang", first(language, language(clip)))
                        .put("dir", first(direction, direction(clip)))
                        .put("content", renderer.line(clip, clip.caption(), paragraph));
                lines.add(new Line(start, item));
            }
        }
    }

    private static Json item(Clip clip, Rational start, @Nullable Rational end) {
        return Json.object()
                .put("id", clip.id())
                .put("track", clip.track())
                .put("start", start)
                .put("until", end == null ? Rational.of(OPEN_END) : end)
                .put("styles", styles(clip.styles()));
    }

    private String language(Clip clip) {
        return first(clip.attributes().lang(), document.attributes().lang());
    }

    private String direction(Clip clip) {
        return first(clip.attributes().dir(), document.attributes().dir());
    }

    private static Json styles(List<Style> styles) {
        Json sheets = Json.array();
        for (Style style : styles) {
            if (style.type().isEmpty() || Ascii.lower(style.type()).startsWith("text/css")) {
                sheets.add(
                        Json.object().put("css", CssFilter.filter(style.text())).put("media", style.media()));
            }
        }
        return sheets;
    }

    private static String first(String... choices) {
        for (String choice : choices) {
            if (!choice.isEmpty()) {
                return choice;
            }
        }
        return "";
    }
}
