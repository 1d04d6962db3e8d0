package dev.anxstudio.annotations.subtitles;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.annotations.interchange.Voices;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Caption.Inline;
import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.document.Clip;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cue to be written: a paragraph of a clip's caption or, if that is not its track's text, the text that is.
 *
 * @param id the paragraph's, else the clip's if this is its first cue; may be empty
 * @param style the paragraph's inline CSS
 */
public record SubtitleCue(Clip clip, String id, Rational start, Rational end, String style, List<Inline> content) {

    /** The meta for SRT's overrides, such as <code>{\an8}</code>, which places the cue. ASS has the same. */
    public static final String OVERRIDE = "srt.override";

    /** One format's tags and escapes for a cue's text. */
    public interface Syntax {
        /** The start tag; null if the format has none for this. */
        @Nullable
        String startTag(CueTag tag);

        /** The timestamp tag for a time, in seconds of the media; null if the format has none. */
        @Nullable
        String moment(Rational seconds);

        String escape(String text);

        /** A finished line, escaped so that it does not end the cue or lose its white space. */
        String guard(String line);
    }

    /** The cues of a document, in order of start. */
    public static List<SubtitleCue> allOf(Export export) {
        return all(export, false);
    }

    /** As {@link #allOf}, with each track's participant as the voice of its text. */
    public static List<SubtitleCue> withVoices(Export export) {
        return all(export, true);
    }

    private static List<SubtitleCue> all(Export export, boolean voices) {
        List<SubtitleCue> cues = new ArrayList<>();
        for (Export.Item item : export.items()) {
            Caption caption = item.clip().caption();
            boolean captioned = caption != null && caption.text().equals(item.body());
            String speaker = voices ? item.track().participant() : "";
            for (SubtitleCue cue : captioned ? of(item, export) : List.of(plain(item, item.text(), export))) {
                cues.add(speaker.isEmpty() ? cue : cue.spokenBy(speaker));
            }
        }
        cues.sort(Comparator.comparing(SubtitleCue::start));
        return cues;
    }

    /** The cues of one clip. */
    public static List<SubtitleCue> of(Export.Item item, Export export) {
        Caption caption = item.clip().caption();
        return caption == null || caption.paragraphs().isEmpty()
                ? List.of(plain(item, item.text(), export))
                : paragraphs(item, caption.paragraphs(), export);
    }

    public static SubtitleCue plain(Export.Item item, String text, Export export) {
        return new SubtitleCue(
                item.clip(),
                item.clip().id(),
                item.start(),
                export.closedEnd(item),
                "",
                List.of(new Caption.Text(text)));
    }

    /** Paragraphs that share their times share a cue. One without an end lasts until the next starts. */
    private static List<SubtitleCue> paragraphs(Export.Item item, List<Paragraph> paragraphs, Export export) {
        List<SubtitleCue> cues = new ArrayList<>();
        for (int i = 0; i < paragraphs.size(); i++) {
            Paragraph paragraph = paragraphs.get(i);
            Rational start = paragraph.start() == null ? item.start() : export.seconds(paragraph.start());
            Timestamp until = paragraph.end();
            Timestamp next = i + 1 < paragraphs.size() ? paragraphs.get(i + 1).start() : null;
            if (until == null && next != null && export.seconds(next).isAfter(start)) {
                until = next;
            }
            Rational end = start.max(until == null ? export.closedEnd(item) : export.seconds(until));
            SubtitleCue last = cues.isEmpty() ? null : cues.get(cues.size() - 1);
            if (last != null && last.start.equals(start) && last.end.equals(end)) {
                last.content.add(new Caption.Break(Attributes.NONE));
                last.content.addAll(paragraph.content());
            } else {
                String id = paragraph.attributes().id();
                cues.add(new SubtitleCue(
                        item.clip(),
                        id.isEmpty() && i == 0 ? item.clip().id() : id,
                        start,
                        end,
                        paragraph.attributes().style(),
                        new ArrayList<>(paragraph.content())));
            }
        }
        return cues;
    }

    private SubtitleCue spokenBy(String speaker) {
        return new SubtitleCue(clip, id, start, end, style, Voices.spokenBy(speaker, content));
    }

    /** The text with its tags, each line ending in a line feed. Markup that the format lacks is reported. */
    public String text(Syntax syntax, Export export) {
        StringBuilder out = new StringBuilder();
        List<CueTag> open = new ArrayList<>();
        List<CueTag> outer = tags(Attributes.NONE.withStyle(style), syntax, export);
        for (Inline inline : content) {
            Rational moment = momentOf(inline);
            if (moment != null) {
                out.append(mark(start.plus(moment), syntax, export));
            } else if (!(inline instanceof Caption.Break)) {
                List<CueTag> wanted = new ArrayList<>(outer);
                if (inline instanceof Caption.Span span) {
                    wanted.addAll(tags(span.attributes(), syntax, export));
                }
                nest(open, wanted, syntax, out);
            }
            out.append(syntax.escape(inline.text().replace("\r\n", "\n").replace('\r', '\n')));
        }
        nest(open, List.of(), syntax, out);
        StringBuilder guarded = new StringBuilder();
        for (String line : out.length() == 0 ? List.<String>of() : Strings.split(out.toString(), '\n')) {
            guarded.append(syntax.guard(line)).append('\n');
        }
        return guarded.toString();
    }

    private static List<CueTag> tags(Attributes attributes, Syntax syntax, Export export) {
        List<CueTag> tags = CueTag.of(attributes, () -> export.cannotHold("some caption styles"));
        if (tags.removeIf(tag -> syntax.startTag(tag) == null)) {
            export.cannotHold("some caption styles or voices");
        }
        return tags;
    }

    private static String mark(Rational moment, Syntax syntax, Export export) {
        String mark = syntax.moment(moment);
        if (mark == null) {
            export.cannotHold("the times of single words");
        }
        return mark == null ? "" : mark;
    }

    /** The seconds since the cue began, if this marks a moment; else null. */
    public static @Nullable Rational momentOf(Inline inline) {
        return inline instanceof Caption.Span span
                        && span.text().isEmpty()
                        && span.attributes().classes().equals(CaptionBuilder.MOMENT_CLASS)
                ? TimeParser.parse(span.attributes().title())
                : null;
    }

    /** Closes and opens as few tags as it takes to go from those that are open to those that are wanted. */
    private static void nest(List<CueTag> open, List<CueTag> wanted, Syntax syntax, StringBuilder out) {
        int kept = 0;
        while (kept < open.size() && wanted.contains(open.get(kept))) {
            kept++;
        }
        while (open.size() > kept) {
            String end = "</" + open.remove(open.size() - 1).kind().tagName() + ">";
            int lineEnd = out.length();
            while (lineEnd > 0 && out.charAt(lineEnd - 1) == '\n') {
                lineEnd--;
            }
            out.insert(lineEnd, end);
        }
        for (CueTag tag : wanted) {
            if (!open.contains(tag)) {
                open.add(tag);
                out.append(syntax.startTag(tag));
            }
        }
    }
}
