package dev.anxstudio.annotations.ass;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.interchange.NumberedLine;
import dev.anxstudio.annotations.subtitles.SubtitleCue;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Meta;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Makes a caption of each line of dialogue, with its actor as the voice. */
final class AssReader {
    private static final String INFO = "[script info]";
    private static final String STYLES = "[v4+ styles]";
    private static final String EVENTS = "[events]";

    private final Problems problems;
    private final ClipCollector clips;
    private final AssStyles styles = new AssStyles();
    private final List<String> header = new ArrayList<>();
    private String title = "";
    private boolean legacy;
    private int comments;

    private record Event(NumberedLine line, String format) {}

    AssReader(Problems problems) {
        this.problems = problems;
        this.clips = new ClipCollector(problems);
    }

    Document document(String text) {
        List<Event> events = events(text);
        events.forEach(this::add);
        if (comments > 0 && events.isEmpty()) {
            problems.violation(Location.NONE, "every event is a comment, so there are no clips");
        } else if (comments > 0) {
            problems.leftOut(Location.NONE, "Comment lines are not shown, and are not kept: " + comments);
        }
        if (legacy) {
            problems.warn(Location.NONE, "the fonts, outlines and margins of SSA styles are not kept");
        }
        boolean styled = !legacy && header.stream().anyMatch(STYLES::equalsIgnoreCase);
        String kept = String.join("\n", header);
        return clips.into(Document.EMPTY
                .withHead(Head.titled(title))
                .withExtras(styled && !kept.equals(AssWriter.HEADER) ? Map.of(Ass.HEADER, kept) : Map.of()));
    }

    /** Reads all else on the way, since styles may follow the events that use them. */
    private List<Event> events(String text) {
        List<Event> events = new ArrayList<>();
        String section = EVENTS;
        String format = Ass.EVENT_FORMAT;
        List<NumberedLine> lines = NumberedLine.allOf(text);
        lines.removeIf(line -> line.text().startsWith(";") || line.text().startsWith("!:"));
        for (NumberedLine line : lines) {
            String key = line.key(':');
            if (isHeading(line.text())) {
                section = Ascii.lower(line.text());
                begin(section, line);
            } else if (key.equals("dialogue")) {
                events.add(new Event(line, format));
            } else if (section.equals(INFO) && key.equals("title")) {
                title = line.value(':');
            } else if (section.equals(INFO) || section.startsWith("[v4")) {
                header.add(line.text());
                styles.add(line, legacy);
            } else if (section.equals(EVENTS) && key.equals("format")) {
                format = Ass.format(line);
            } else if (section.equals(EVENTS) && key.equals("comment")) {
                comments++;
            } else if (section.equals(EVENTS)) {
                line.leaveOut("is not a line of dialogue", problems);
            }
        }
        return events;
    }

    /** The lines of an embedded font may be in brackets too, but are long and have no spaces. */
    private static boolean isHeading(String line) {
        return line.startsWith("[") && line.endsWith("]") && (line.length() < 30 || line.indexOf(' ') > 0);
    }

    private void begin(String section, NumberedLine line) {
        if (section.equals(INFO) || section.startsWith("[v4")) {
            legacy |= section.startsWith("[v4 ");
            header.add(line.text());
        } else if (section.equals("[fonts]") || section.equals("[graphics]")) {
            problems.leftOut(line.place(), "embedded fonts and pictures are not kept");
        } else if (!section.equals(EVENTS) && !section.startsWith("[aegisub")) {
            line.leaveOut("is not a known section", problems);
        }
    }

    private void add(Event event) {
        Location place = event.line.place();
        Map<String, String> fields = Ass.fields(event.format, event.line.value(':'));
        String source = fields.get("text");
        if (source == null) {
            event.line.leaveOut("has no Text field where its Format says", problems);
            return;
        }
        Clip clip = clips.timed(
                Clip.DEFAULT_TRACK, fields.getOrDefault("start", ""), fields.getOrDefault("end", ""), source, place);
        String actor = fields.getOrDefault("name", fields.getOrDefault("actor", ""));
        AssText text = new AssText(source, fields.getOrDefault("style", ""), actor, styles, problems);
        if (text.hasDrawing()) {
            problems.violation(place, "a drawing is no text; it was left out");
        }
        if (clip == null || (text.hasDrawing() && text.caption() == null)) {
            return;
        }
        for (String field : Ass.KEPT_FIELDS) {
            String value = fields.getOrDefault(field, "");
            boolean usual = Decimals.count(value) == 0 || value.equals(AssStyles.DEFAULT) || legacy;
            clip = clip.withExtra(Ass.PREFIX + field, usual ? "" : value);
        }
        if (text.alignment() != AssStyles.BOTTOM_CENTRE) {
            clip = clip.withMetas(List.of(Meta.of(SubtitleCue.OVERRIDE, "{\\an" + text.alignment() + "}")));
        }
        clips.add(clip.withExtra(Ass.LINE_TAGS, text.lineTags()).withCaption(text.caption()), place);
    }
}
