package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A clip's words as one plain text that can be typed over without losing the markup around them. */
public final class ClipText {
    private static final Caption.Inline PLAIN = new Caption.Text("");

    private ClipText() {}

    /** One line that stands for a clip whose track is not at hand. */
    public static String label(Clip clip) {
        return label(Kind.NOTES, clip);
    }

    /** One line that stands for a clip on the timeline and in menus. */
    public static String label(Kind kind, Clip clip) {
        String title = clip.attributes().title();
        String text = title.isEmpty() ? kind.textOf(clip) : title;
        Clip.Anchor anchor = clip.anchor();
        if (text.isEmpty() && anchor != null) {
            text = anchor.text();
        }
        return (text.isEmpty() ? clip.id() : text).replace('\n', ' ');
    }

    /** Whether the clip's text, on a track of this kind, is its caption rather than its description. */
    public static boolean isCaption(Kind kind, Clip clip) {
        boolean undescribed = description(clip).isEmpty();
        return kind == Kind.CAPTIONS ? clip.caption() != null || undescribed : clip.caption() != null && undescribed;
    }

    /** Sets what {@link Kind#textOf} gives. */
    public static Clip with(Kind kind, Clip clip, String text) {
        return isCaption(kind, clip) ? withCaption(clip, text) : withDescription(clip, text);
    }

    /** Sets the caption's text, and makes a caption if there is none. */
    public static Clip withCaption(Clip clip, String text) {
        Caption caption = clip.caption();
        return clip.withCaption(with(caption == null ? new Caption(Attributes.NONE, List.of()) : caption, text));
    }

    public static String description(Clip clip) {
        return clip.descriptions().isEmpty() ? "" : clip.descriptions().get(0).text();
    }

    /** Sets the first description's text, and keeps its attributes and the other descriptions. */
    public static Clip withDescription(Clip clip, String text) {
        List<Clip.Description> all = new ArrayList<>(clip.descriptions());
        Attributes attributes = all.isEmpty() ? Attributes.NONE : all.remove(0).attributes();
        if (!text.isEmpty() || !all.isEmpty() || !attributes.equals(Attributes.NONE)) {
            all.add(0, new Clip.Description(attributes, text));
        }
        return clip.withDescriptions(all);
    }

    /** Sets a paragraph's text. What is unchanged at either end keeps its spans, and typing in a span extends it. */
    public static Caption.Paragraph with(Caption.Paragraph paragraph, String text) {
        List<Caption.Inline> owners = owners(paragraph);
        Change change = Change.between(paragraph.text(), text);
        boolean inserted = change.from == change.oldEnd;
        int source = inserted ? change.from - 1 : change.from;
        Caption.Inline owner = source >= 0 && owners.get(source) instanceof Caption.Span span ? span : PLAIN;
        owners.subList(change.from, change.oldEnd).clear();
        owners.addAll(change.from, Collections.nCopies(change.newEnd - change.from, owner));
        return rebuilt(paragraph, text, owners);
    }

    /** Makes a span of the characters from {@code start} up to {@code end}. */
    public static Caption.Paragraph withSpan(Caption.Paragraph paragraph, int start, int end) {
        List<Caption.Inline> owners = owners(paragraph);
        Collections.fill(owners.subList(start, end), new Caption.Span(Attributes.NONE, ""));
        return rebuilt(paragraph, paragraph.text(), owners);
    }

    public static List<Caption.Span> spans(Caption.Paragraph paragraph) {
        List<Caption.Span> spans = new ArrayList<>();
        for (Caption.Inline piece : paragraph.content()) {
            if (piece instanceof Caption.Span span) {
                spans.add(span);
            }
        }
        return spans;
    }

    /** Takes the paragraph's {@link #spans} with some changed, or with one left out: its words then become plain. */
    public static Caption.Paragraph withSpans(Caption.Paragraph paragraph, List<Caption.Span> spans) {
        boolean removing = spans.size() < spans(paragraph).size();
        List<Caption.Inline> content = new ArrayList<>();
        int next = 0;
        for (Caption.Inline piece : paragraph.content()) {
            if (!(piece instanceof Caption.Span)) {
                content.add(piece);
            } else if (removing && (next == spans.size() || !piece.equals(spans.get(next)))) {
                content.add(new Caption.Text(piece.text()));
            } else {
                content.add(spans.get(next++));
            }
        }
        Caption.Paragraph changed =
                new Caption.Paragraph(paragraph.attributes(), paragraph.start(), paragraph.end(), content);
        return removing ? with(changed, changed.text()) : changed;
    }

    /** The change falls to the paragraphs it touches; those it spans become one. */
    private static Caption with(Caption caption, String text) {
        List<Caption.Paragraph> paragraphs = new ArrayList<>(caption.paragraphs());
        if (paragraphs.isEmpty()) {
            paragraphs.add(new Caption.Paragraph(Attributes.NONE, null, null, List.of()));
        }
        int first = 0;
        int last = paragraphs.size() - 1;
        String rest = text;
        while (first < last && rest.startsWith(paragraphs.get(first).text() + "\n")) {
            rest = rest.substring(paragraphs.get(first++).text().length() + 1);
        }
        while (first < last && rest.endsWith("\n" + paragraphs.get(last).text())) {
            rest = rest.substring(
                    0, rest.length() - paragraphs.get(last--).text().length() - 1);
        }
        Caption.Paragraph head = paragraphs.get(first);
        Caption.Paragraph joined = new Caption.Paragraph(
                head.attributes(), head.start(), paragraphs.get(last).end(), head.content());
        paragraphs.subList(first, last + 1).clear();
        paragraphs.add(first, with(joined, rest));
        return new Caption(caption.attributes(), paragraphs);
    }

    /** For each character, the piece it belongs to. */
    private static List<Caption.Inline> owners(Caption.Paragraph paragraph) {
        List<Caption.Inline> owners = new ArrayList<>();
        for (Caption.Inline piece : paragraph.content()) {
            owners.addAll(Collections.nCopies(piece.text().length(), piece instanceof Caption.Text ? PLAIN : piece));
        }
        return owners;
    }

    private static Caption.Paragraph rebuilt(Caption.Paragraph paragraph, String text, List<Caption.Inline> owners) {
        List<Caption.Inline> content = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            Caption.Inline owner = owners.get(start);
            int end = start + 1;
            if (text.charAt(start) == '\n') {
                content.add(owner instanceof Caption.Break ? owner : new Caption.Break(Attributes.NONE));
            } else {
                while (end < text.length()
                        && text.charAt(end) != '\n'
                        && owners.get(end).equals(owner)) {
                    end++;
                }
                String run = text.substring(start, end);
                content.add(
                        owner instanceof Caption.Span span
                                ? new Caption.Span(span.attributes(), run)
                                : new Caption.Text(run));
            }
            start = end;
        }
        return new Caption.Paragraph(paragraph.attributes(), paragraph.start(), paragraph.end(), content);
    }

    /** The one range in which two texts differ: it starts at {@code from} in both. */
    private record Change(int from, int oldEnd, int newEnd) {
        static Change between(String before, String after) {
            int from = 0;
            int oldEnd = before.length();
            int newEnd = after.length();
            while (from < oldEnd && from < newEnd && before.charAt(from) == after.charAt(from)) {
                from++;
            }
            while (oldEnd > from && newEnd > from && before.charAt(oldEnd - 1) == after.charAt(newEnd - 1)) {
                oldEnd--;
                newEnd--;
            }
            return new Change(from, oldEnd, newEnd);
        }
    }
}
