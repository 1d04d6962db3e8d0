package dev.anxstudio.annotations.webvtt;

import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.annotations.subtitles.CaptionBuilder;
import dev.anxstudio.annotations.subtitles.CueTag;
import dev.anxstudio.annotations.subtitles.CueTag.Kind;
import dev.anxstudio.annotations.subtitles.SubtitleCue;
import dev.anxstudio.document.Caption;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.HtmlReferences;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlNames;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tags and character references of a cue, read by WebVTT's own rules and written so that they read back. */
final class CueText implements SubtitleCue.Syntax {
    /** Null for an empty cue. */
    static @Nullable Caption read(String text, Rational cueStart) {
        CaptionBuilder builder = new CaptionBuilder();
        for (int i = 0; i < text.length(); ) {
            boolean tag = text.charAt(i) == '<';
            int end = text.indexOf(tag ? '>' : '<', i);
            end = end < 0 ? text.length() : end;
            if (tag) {
                tag(text.substring(i + 1, end), cueStart, builder);
            } else {
                builder.text(HtmlReferences.decode(text.substring(i, end)));
            }
            i = tag ? end + 1 : end;
        }
        return builder.caption();
    }

    private static void tag(String inside, Rational cueStart, CaptionBuilder builder) {
        if (inside.startsWith("/")) {
            Kind kind = Kind.named(Ascii.lower(inside.substring(1)));
            if (kind != null
                    && (kind == builder.innermost() || (kind == Kind.RUBY && builder.innermost() == Kind.RUBY_TEXT))) {
                builder.close(kind);
            }
            return;
        }
        Rational moment = WebVttReader.isStrict(inside) ? TimeParser.parse(inside) : null;
        if (moment != null) {
            builder.moment(moment.minus(cueStart).max(Rational.ZERO));
            return;
        }
        int space = 0;
        while (space < inside.length() && !Ascii.isSpace(inside.charAt(space))) {
            space++;
        }
        List<String> words = Strings.split(inside.substring(0, space), '.');
        Kind kind = Kind.named(Ascii.lower(words.get(0)));
        if (kind != null && isInWebVtt(kind) && (kind != Kind.RUBY_TEXT || builder.innermost() == Kind.RUBY)) {
            boolean annotated = kind == Kind.VOICE || kind == Kind.LANGUAGE;
            String value = annotated ? Strings.oneLine(HtmlReferences.decode(inside.substring(space))) : "";
            builder.open(new CueTag(kind, value), Strings.oneLine(String.join(" ", words.subList(1, words.size()))));
        }
    }

    private static boolean isInWebVtt(Kind kind) {
        return kind != Kind.COLOUR && kind != Kind.STRIKE;
    }

    @Override
    public @Nullable String startTag(CueTag tag) {
        if (tag.kind() == Kind.CLASS) {
            StringBuilder classes = new StringBuilder("<c");
            for (String name : Strings.words(tag.value())) {
                classes.append('.').append(XmlNames.toToken(name).replace('.', '_'));
            }
            return classes + ">";
        }
        String annotation = tag.value().isEmpty() ? "" : " " + escape(Strings.oneLine(tag.value()));
        return isInWebVtt(tag.kind()) ? "<" + tag.kind().tagName() + annotation + ">" : null;
    }

    @Override
    public String moment(Rational seconds) {
        return "<" + TimeParser.clock(seconds, '.') + ">";
    }

    @Override
    public String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** An empty tag keeps a blank line from ending the cue, and trailing spaces from being trimmed. */
    @Override
    public String guard(String line) {
        String safe = line.replace("-->", "-- >");
        return safe.isEmpty() || Ascii.isSpace(safe.charAt(safe.length() - 1)) ? safe + "<c></c>" : safe;
    }
}
