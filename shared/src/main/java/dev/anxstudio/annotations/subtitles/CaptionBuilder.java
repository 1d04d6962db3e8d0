package dev.anxstudio.annotations.subtitles;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Caption.Inline;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Flattens the nested tags of a cue into a caption, in which each run of text carries all that applies to it. */
public final class CaptionBuilder {
    /** The class of an empty span that marks a moment in a cue. Its title is the seconds since the cue began. */
    static final String MOMENT_CLASS = "moment";

    /** Tags that are longer than any real cue's are ignored. */
    static final int MAX_VALUE_LENGTH = 200;

    private final List<Inline> content = new ArrayList<>();
    private final List<Level> open = new ArrayList<>();
    private final StringBuilder run = new StringBuilder();
    private Attributes runAttributes = Attributes.NONE;

    private record Level(CueTag.Kind kind, Attributes attributes) {}

    /** Opens a tag, which may have classes besides its own meaning. */
    public void open(CueTag tag, String classes) {
        if (open.size() < CueTag.MAX_DEPTH && tag.value().length() + classes.length() <= MAX_VALUE_LENGTH) {
            open.add(new Level(tag.kind(), new CueTag(CueTag.Kind.CLASS, classes).applyTo(tag.applyTo(attributes()))));
        }
    }

    /** The kind of the innermost open tag, or null. */
    public CueTag.@Nullable Kind innermost() {
        return open.isEmpty() ? null : open.get(open.size() - 1).kind;
    }

    /** Closes the innermost tag of a kind and those inside it. Does nothing if none is open. */
    public void close(CueTag.Kind kind) {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (open.get(i).kind == kind) {
                open.subList(i, open.size()).clear();
                return;
            }
        }
    }

    public void text(String text) {
        if (text.isEmpty()) {
            return;
        }
        if (!attributes().equals(runAttributes)) {
            flush();
            runAttributes = attributes();
        }
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\n') {
                flush();
                content.add(new Caption.Break(Attributes.NONE));
            } else {
                run.append(text.charAt(i));
            }
        }
    }

    /** Adds a timestamp, in seconds from the start of the cue. */
    public void moment(Rational seconds) {
        flush();
        content.add(new Caption.Span(Attributes.NONE.withClasses(MOMENT_CLASS).withTitle(seconds.toDecimal(3)), ""));
    }

    /** The caption; null if the cue was empty. */
    public @Nullable Caption caption() {
        flush();
        Caption.Paragraph paragraph = new Caption.Paragraph(Attributes.NONE, null, null, content);
        return content.isEmpty() ? null : new Caption(Attributes.NONE, List.of(paragraph));
    }

    private Attributes attributes() {
        return open.isEmpty() ? Attributes.NONE : open.get(open.size() - 1).attributes;
    }

    private void flush() {
        if (run.length() > 0) {
            String text = run.toString();
            content.add(
                    runAttributes.equals(Attributes.NONE)
                            ? new Caption.Text(text)
                            : new Caption.Span(runAttributes, text));
            run.setLength(0);
        }
    }
}
