package dev.anxstudio.client.overlay;

import static dev.anxstudio.text.Strings.firstNonEmpty;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.outline.Outline;
import dev.anxstudio.document.outline.TrackRoles;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the lines of a {@link DisplayModel}: what is said, for the captions and the transcript. */
final class LineWriter {
    private final Document document;
    private final Timeline timeline;
    private final Outline outline;
    private final TrackRoles roles;
    private final ClipRenderer renderer;
    private final List<Line> lines = new ArrayList<>();

    /** The language of each track's first line. */
    private final Map<String, String> lineLanguages = new HashMap<>();

    private record Line(Rational start, Json item) {}

    LineWriter(Document document, Outline outline, ClipRenderer renderer) {
        this.document = document;
        this.timeline = document.timeline();
        this.outline = outline;
        this.roles = outline.roles();
        this.renderer = renderer;
    }

    Json inOrder() {
        lines.sort(Comparator.comparing(Line::start));
        Json sorted = Json.array();
        lines.forEach(line -> sorted.add(line.item));
        return sorted;
    }

    String languageOf(String track) {
        return lineLanguages.getOrDefault(track, "");
    }

    void add(Clip clip, Interval extent) {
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
                String lang = firstNonEmpty(
                        own.lang(), caption.attributes().lang(), DisplayItems.language(clip, document, roles));
                lineLanguages.putIfAbsent(clip.track(), lang);
                Rational until = end == null ? Rational.of(DisplayModelWriter.OPEN_END) : end;
                last = DisplayItems.item(clip, start, end)
                        .put(
                                "styles",
                                DisplayItems.styles(
                                        DisplayItems.placement(
                                                clip, document.head().metas()),
                                        clip.styles()))
                        .put("label", text)
                        .put("detail", "")
                        .put("lang", lang)
                        .put("timedWords", TimedWords.of(clip, paragraph, until, outline, timeline))
                        .put(
                                "dir",
                                firstNonEmpty(
                                        own.dir(), caption.attributes().dir(), DisplayItems.direction(clip, document)))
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
            translations.add(
                    Json.object().put("text", text).put("lang", DisplayItems.language(translation, document, roles)));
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
}
