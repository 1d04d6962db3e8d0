package dev.anxstudio.annotations.subtitles;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.text.Strings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How a run of text looks, for formats that switch styles on and off where others nest tags.
 *
 * @param emphasis some of bold, italic, underline and strike
 * @param colour as in CSS; empty for the player's own
 */
public record TextStyle(Set<CueTag.Kind> emphasis, String colour) {
    public static final TextStyle PLAIN = new TextStyle(Set.of(), "");
    public static final List<CueTag.Kind> EMPHASES =
            List.of(CueTag.Kind.BOLD, CueTag.Kind.ITALIC, CueTag.Kind.UNDERLINE, CueTag.Kind.STRIKE);

    public TextStyle with(CueTag.Kind kind, boolean on) {
        Set<CueTag.Kind> kinds = new HashSet<>(emphasis);
        kinds.remove(kind);
        if (on) {
            kinds.add(kind);
        }
        return new TextStyle(kinds, colour);
    }

    public TextStyle withColour(String value) {
        return new TextStyle(emphasis, value);
    }

    /** This style within an element. {@code lost} is run for whatever else than a voice its attributes say. */
    public TextStyle within(Attributes attributes, Runnable lost) {
        TextStyle style = this;
        for (CueTag tag : CueTag.of(attributes.withTitle(""), lost)) {
            if (tag.kind() == CueTag.Kind.COLOUR) {
                style = style.withColour(tag.value());
            } else if (EMPHASES.contains(tag.kind())) {
                style = style.with(tag.kind(), true);
            } else {
                lost.run();
            }
        }
        return style;
    }

    /** Adds text in this style to a caption. The voice may be empty. */
    public void append(String text, String voice, CaptionBuilder caption) {
        caption.open(new CueTag(CueTag.Kind.VOICE, Strings.start(voice, CaptionBuilder.MAX_VALUE_LENGTH)), "");
        for (CueTag.Kind kind : EMPHASES) {
            if (emphasis.contains(kind)) {
                caption.open(new CueTag(kind, ""), "");
            }
        }
        if (!colour.isEmpty()) {
            caption.open(new CueTag(CueTag.Kind.COLOUR, colour), "");
        }
        caption.text(text);
        caption.close(CueTag.Kind.VOICE);
    }
}
