package dev.anxstudio.annotations.ass;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.NumberedLine;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.annotations.subtitles.CueTag;
import dev.anxstudio.annotations.subtitles.SubtitleCue;
import dev.anxstudio.annotations.subtitles.TextStyle;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Meta;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes a line of dialogue for each cue, with override tags wherever it differs from its style. */
final class AssWriter {
    /** For a document that did not come from ASS. */
    static final String HEADER = "[Script Info]\nScriptType: v4.00+\nPlayResX: 384\nPlayResY: 288\n"
            + "ScaledBorderAndShadow: yes\n[V4+ Styles]\nFormat: " + AssStyles.FORMAT
            + "\nStyle: Default,Arial,16,&H00FFFFFF,&H00FFFFFF,&H00000000,&H00000000,0,0,0,0,100,100,0,0,1,1,0,2,10,10,10,1";

    private static final List<String> COLOURS = Strings.words("white ffffff black 000000 red ff0000 lime 00ff00"
            + " green 008000 blue 0000ff yellow ffff00 cyan 00ffff aqua 00ffff magenta ff00ff fuchsia ff00ff");

    private final Export export;
    private final AssStyles styles = new AssStyles();
    private final StringBuilder out = new StringBuilder();

    AssWriter(Export export) {
        this.export = export;
    }

    String file() {
        String title = export.oneLine(export.document().head().title().text());
        out.append("[Script Info]\n").append(title.isEmpty() ? "" : "Title: " + title + "\n");
        for (NumberedLine line : NumberedLine.allOf(export.document().extras().getOrDefault(Ass.HEADER, HEADER))) {
            styles.add(line, false);
            if (!line.text().equalsIgnoreCase("[Script Info]")) {
                out.append(line.text().startsWith("[") ? "\n" : "")
                        .append(line.text())
                        .append('\n');
            }
        }
        out.append("\n[Events]\nFormat: ").append(Ass.EVENT_FORMAT).append('\n');
        SubtitleCue.withVoices(export).forEach(this::dialogue);
        return out.toString();
    }

    private void dialogue(SubtitleCue cue) {
        Clip clip = cue.clip();
        String style = kept(clip, "style", AssStyles.DEFAULT);
        List<String> fields = List.of(
                kept(clip, "layer", "0"),
                time(cue.start()),
                time(cue.end()),
                style,
                actor(cue),
                kept(clip, "marginl", "0"),
                kept(clip, "marginr", "0"),
                kept(clip, "marginv", "0"),
                kept(clip, "effect", ""));
        out.append("Dialogue: ").append(String.join(",", fields)).append(',');
        int alignment = alignment(clip);
        String placement = alignment == styles.get(style).alignment() ? "" : "\\an" + alignment;
        tags(placement
                + Strings.oneLine(clip.extras().getOrDefault(Ass.LINE_TAGS, "")).replace("}", ""));
        text(cue, styles.get(style).text());
        out.append('\n');
    }

    private static String kept(Clip clip, String field, String usual) {
        return Strings.oneLine(clip.extras().getOrDefault(Ass.PREFIX + field, usual))
                .replace(',', ';');
    }

    private int alignment(Clip clip) {
        int alignment = AssStyles.BOTTOM_CENTRE;
        for (Meta meta : clip.metas()) {
            String value = meta.content();
            if (meta.name().equals(SubtitleCue.OVERRIDE) && value.startsWith("{\\an") && value.length() == 6) {
                alignment = AssStyles.alignment(value.substring(4, 5), false);
            } else if (!meta.name().equals(ClipTrack.PARTICIPANT_META)) {
                export.cannotHold("clip metadata");
            }
        }
        return alignment;
    }

    private String actor(SubtitleCue cue) {
        Set<String> voices = new LinkedHashSet<>();
        for (Caption.Inline inline : cue.content()) {
            if (inline instanceof Caption.Span span && !span.text().isEmpty()) {
                voices.add(Strings.oneLine(span.attributes().title()));
            }
        }
        voices.remove("");
        String names = String.join(" & ", voices);
        if (voices.size() > 1 || names.contains(",")) {
            export.cannotHold("several voices in one cue, and commas in their names");
        }
        return names.replace(',', ';');
    }

    private String time(Rational seconds) {
        long hundredths = seconds.toTicks(100);
        if (!seconds.equals(Rational.of(hundredths, 100))) {
            export.cannotHold("times finer than a hundredth of a second");
        }
        String clock = TimeParser.clock(Rational.of(hundredths, 100), '.');
        return clock.substring(clock.startsWith("0") ? 1 : 0, clock.length() - 1);
    }

    private void text(SubtitleCue cue, TextStyle base) {
        Runnable lost = () -> export.cannotHold("some caption styles");
        TextStyle outer = TextStyle.PLAIN.within(Attributes.NONE.withStyle(cue.style()), lost);
        List<Long> syllables = syllables(cue);
        int syllable = 0;
        tags(syllables.size() > 1 ? "\\k" + syllables.get(syllable++) : "");
        TextStyle current = base;
        for (Caption.Inline inline : cue.content()) {
            if (SubtitleCue.momentOf(inline) != null) {
                tags("\\k" + syllables.get(syllable++));
            } else if (!(inline instanceof Caption.Break)) {
                TextStyle wanted = inline instanceof Caption.Span span ? outer.within(span.attributes(), lost) : outer;
                tags(change(current, wanted));
                current = wanted;
            }
            escape(inline.text().replace("\r\n", "\n"));
        }
    }

    /** The hundredths of a second from the start of the cue to its first moment, from that to the next, and so on. */
    private static List<Long> syllables(SubtitleCue cue) {
        List<Long> lengths = new ArrayList<>();
        long sung = 0;
        for (Caption.Inline inline : cue.content()) {
            Rational moment = SubtitleCue.momentOf(inline);
            if (moment != null) {
                lengths.add(Math.max(0, moment.toTicks(100) - sung));
                sung = Math.max(sung, moment.toTicks(100));
            }
        }
        lengths.add(Math.max(0, cue.end().minus(cue.start()).toTicks(100) - sung));
        return lengths;
    }

    private String change(TextStyle from, TextStyle to) {
        StringBuilder tags = new StringBuilder();
        for (CueTag.Kind kind : TextStyle.EMPHASES) {
            boolean on = to.emphasis().contains(kind);
            if (on != from.emphasis().contains(kind)) {
                tags.append('\\').append(kind.tagName()).append(on ? 1 : 0);
            }
        }
        return from.colour().equals(to.colour()) ? tags.toString() : tags + "\\c&H" + bgr(to.colour()) + "&";
    }

    private String bgr(String css) {
        String colour = css.isEmpty() ? "white" : Ascii.lower(css);
        int named = COLOURS.indexOf(colour);
        String hex = named % 2 == 0 ? COLOURS.get(named + 1) : colour.replace("#", "");
        if (hex.length() != 6 || hex.chars().anyMatch(digit -> Ascii.hexValue((char) digit) < 0)) {
            export.cannotHold("some caption styles");
            return "ffffff";
        }
        return AssStyles.swapped(hex);
    }

    private void tags(String tags) {
        out.append(tags.isEmpty() ? "" : "{" + tags + "}");
    }

    private void escape(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\n', '\r' -> out.append("\\N");
                case '{', '}' -> out.append('\\').append(c);
                case '\\' -> out.append(c).append(AssText.JOINER);
                default -> out.append(c);
            }
        }
    }
}
