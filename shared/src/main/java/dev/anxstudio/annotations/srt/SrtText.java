package dev.anxstudio.annotations.srt;

import dev.anxstudio.annotations.subtitles.CaptionBuilder;
import dev.anxstudio.annotations.subtitles.CueTag;
import dev.anxstudio.annotations.subtitles.CueTag.Kind;
import dev.anxstudio.annotations.subtitles.CueTiming;
import dev.anxstudio.annotations.subtitles.SubtitleCue;
import dev.anxstudio.document.Caption;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlNames;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tags of a SubRip cue. The format has no escapes, so text that would pass for markup, a timing line or a blank line
 * gets an invisible word joiner, which reading takes out again.
 */
final class SrtText implements SubtitleCue.Syntax {
    private static final String JOINER = "\u2060";
    private static final int MAX_TAG_LENGTH = 200;
    private static final List<Kind> KINDS = List.of(Kind.BOLD, Kind.ITALIC, Kind.UNDERLINE, Kind.STRIKE, Kind.COLOUR);

    /** Null for an empty cue. Overrides in braces are appended to {@code overrides}. */
    static @Nullable Caption read(String text, StringBuilder overrides) {
        CaptionBuilder builder = new CaptionBuilder();
        int plainStart = 0;
        for (int i = 0; i < text.length(); i++) {
            boolean override = text.startsWith("{\\", i);
            int end = override || text.charAt(i) == '<' ? markupEnd(text, i, override ? '}' : '>') : -1;
            String inside = end < 0 ? "" : Strings.oneLine(text.substring(i + 1, end));
            Kind kind = end < 0 || override ? null : kindOf(inside);
            if (end < 0 || (kind == null && !override)) {
                continue;
            }
            builder.text(text.substring(plainStart, i).replace(JOINER, ""));
            if (kind == null) {
                overrides.append(text, i, end + 1);
            } else if (inside.startsWith("/")) {
                builder.close(kind);
            } else {
                String colour = kind == Kind.COLOUR ? colourOf(inside) : "";
                builder.open(new CueTag(kind, kind == Kind.COLOUR && colour.isEmpty() ? "inherit" : colour), "");
            }
            i = end;
            plainStart = end + 1;
        }
        builder.text(text.substring(plainStart).replace(JOINER, ""));
        return builder.caption();
    }

    private static int markupEnd(String text, int start, char closer) {
        for (int i = start + 1; i < text.length() && i - start < MAX_TAG_LENGTH; i++) {
            if (text.charAt(i) == closer) {
                return Ascii.isSpace(text.charAt(start + 1)) ? -1 : i;
            } else if (text.charAt(i) == text.charAt(start) || text.charAt(i) == '\n') {
                break;
            }
        }
        return -1;
    }

    private static @Nullable Kind kindOf(String inside) {
        String name = Ascii.lower(inside.startsWith("/") ? inside.substring(1).trim() : inside);
        Kind kind = Kind.named(name.startsWith("font ") ? "font" : name);
        return kind != null && KINDS.contains(kind) ? kind : null;
    }

    private static String colourOf(String inside) {
        List<String> words = Strings.words(
                Ascii.lower(inside).replace('=', ' ').replace('"', ' ').replace('\'', ' '));
        int index = words.indexOf("color");
        return index >= 0 && index + 1 < words.size() && isColour(words.get(index + 1)) ? words.get(index + 1) : "";
    }

    private static boolean isColour(String value) {
        return XmlNames.isToken(value.startsWith("#") ? value.substring(1) : value);
    }

    @Override
    public @Nullable String startTag(CueTag tag) {
        if (tag.kind() == Kind.COLOUR) {
            String attribute = tag.value().equals("inherit") ? "" : " color=\"" + tag.value() + "\"";
            return isColour(tag.value()) ? "<font" + attribute + ">" : null;
        }
        return KINDS.contains(tag.kind()) ? "<" + tag.kind().tagName() + ">" : null;
    }

    @Override
    public @Nullable String moment(Rational seconds) {
        return null;
    }

    @Override
    public String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            char next = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
            boolean markup = c == '<' ? next == '/' || Ascii.isLetter(next) : c == '{' && next == '\\';
            escaped.append(c).append(markup ? JOINER : "");
        }
        return escaped.toString();
    }

    @Override
    public String guard(String line) {
        if (Strings.isBlank(line)) {
            return JOINER;
        }
        return line.contains("-->") || CueTiming.of(line) != null ? line.replace("->", "-" + JOINER + ">") : line;
    }
}
