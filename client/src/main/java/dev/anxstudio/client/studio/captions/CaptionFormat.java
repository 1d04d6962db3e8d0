package dev.anxstudio.client.studio.captions;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.subtitles.SubtitleCue;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Meta;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Puts a caption at the top, or its words in italics, in the ways that SRT, ASS and WebVTT can hold. */
final class CaptionFormat {
    private static final String WEBVTT_SETTINGS = "vtt.settings";
    private static final String TOP_LINE = "line:0";
    private static final String KEYPAD = "\\an";
    private static final String ITALIC = "font-style: italic";

    private CaptionFormat() {}

    static boolean isAtTop(Clip clip) {
        List<String> settings = Strings.words(meta(clip, WEBVTT_SETTINGS));
        return settings.contains(TOP_LINE) || settings.contains(TOP_LINE + "%") || keypad(clip) >= 7;
    }

    /** At the top or at the bottom, and as far left or right as it was. Each format reads only its own meta, so both are set. */
    static Clip placed(Clip clip, boolean top) {
        List<String> settings = new ArrayList<>(Strings.words(meta(clip, WEBVTT_SETTINGS)));
        settings.removeIf(setting -> setting.startsWith("line:"));
        if (top) {
            settings.add(TOP_LINE);
        }
        int key = (keypad(clip) - 1) % 3 + (top ? 7 : 1);
        String others = meta(clip, SubtitleCue.OVERRIDE)
                .replace(KEYPAD + keypad(clip), "")
                .replace("{}", "");
        List<Meta> metas = new ArrayList<>(clip.metas());
        set(metas, WEBVTT_SETTINGS, String.join(" ", settings));
        set(metas, SubtitleCue.OVERRIDE, (key == 2 ? "" : "{" + KEYPAD + key + "}") + others);
        return clip.withMetas(metas);
    }

    /** Whether all of the caption's text from {@code from} up to {@code to} is. */
    static boolean isItalic(Clip clip, int from, int to) {
        return withItalic(clip, from, to, true).equals(clip);
    }

    static Clip withItalic(Clip clip, int from, int to, boolean italic) {
        Caption caption = Objects.requireNonNull(clip.caption());
        List<Caption.Paragraph> paragraphs = new ArrayList<>();
        int offset = 0;
        for (Caption.Paragraph paragraph : caption.paragraphs()) {
            List<Caption.Inline> content = new ArrayList<>();
            for (Caption.Inline piece : paragraph.content()) {
                int length = piece.text().length();
                restyle(piece, Math.max(0, from - offset), Math.min(length, to - offset), italic, content);
                offset += length;
            }
            offset++;
            paragraphs.add(new Caption.Paragraph(paragraph.attributes(), paragraph.start(), paragraph.end(), content));
        }
        return clip.withCaption(new Caption(caption.attributes(), paragraphs));
    }

    private static void restyle(Caption.Inline piece, int from, int to, boolean italic, List<Caption.Inline> content) {
        Attributes before = piece instanceof Caption.Span span ? span.attributes() : Attributes.NONE;
        List<String> declarations = new ArrayList<>(Strings.split(before.style(), ';'));
        declarations.replaceAll(String::trim);
        if (from >= to || piece instanceof Caption.Break || declarations.contains(ITALIC) == italic) {
            content.add(piece);
            return;
        }
        declarations.removeIf(declaration -> declaration.isEmpty() || declaration.startsWith("font-style"));
        if (italic) {
            declarations.add(ITALIC);
        }
        add(before.withId(""), piece.text().substring(0, from), content);
        add(before.withStyle(String.join("; ", declarations)), piece.text().substring(from, to), content);
        add(before.withId(""), piece.text().substring(to), content);
    }

    private static void add(Attributes attributes, String text, List<Caption.Inline> content) {
        if (!text.isEmpty()) {
            content.add(
                    attributes.equals(Attributes.NONE) ? new Caption.Text(text) : new Caption.Span(attributes, text));
        }
    }

    /** The digit of <code>{\an8}</code>, which lies as on a keypad; without one it is 2, the bottom centre. */
    private static int keypad(Clip clip) {
        for (int key = 1; key <= 9; key++) {
            if (meta(clip, SubtitleCue.OVERRIDE).contains(KEYPAD + key)) {
                return key;
            }
        }
        return 2;
    }

    private static String meta(Clip clip, String name) {
        return Export.meta(clip.metas(), name);
    }

    private static void set(List<Meta> metas, String name, String content) {
        metas.removeIf(meta -> meta.name().equals(name));
        if (!content.isEmpty()) {
            metas.add(Meta.of(name, content));
        }
    }
}
