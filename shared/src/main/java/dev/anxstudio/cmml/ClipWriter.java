package dev.anxstudio.cmml;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Caption.Inline;
import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Clip.Anchor;
import dev.anxstudio.document.Clip.Description;
import dev.anxstudio.document.Clip.Image;
import dev.anxstudio.document.Meta;
import java.util.List;

/** Writes a {@code clip}, or the {@code a} that stands for one in CMML 1.0. */
final class ClipWriter {
    private final VersionedWriter markup;
    private final boolean firstVersion;
    private final String name;

    ClipWriter(VersionedWriter markup) {
        this.markup = markup;
        this.firstVersion = markup.version() == CmmlVersion.V1_0;
        this.name = firstVersion ? "a" : "clip";
    }

    void timed(Clip clip) {
        open(clip).time("start", clip.start()).time("end", clip.end());
        finish(clip);
    }

    /** Writes the start tag without the times. */
    VersionedWriter open(Clip clip) {
        markup.open(name, clip.attributes()).put("track", clip.track().equals(Clip.DEFAULT_TRACK) ? "" : clip.track());
        Anchor anchor = clip.anchor();
        Image image = clip.image();
        if (firstVersion && anchor != null) {
            markup.put("href", anchor.href()).put("hrefdesc", anchor.text());
            if (!anchor.attributes().equals(Attributes.NONE)) {
                markup.lost("keeps only the address and the text of a link");
            }
        }
        if (firstVersion && image != null) {
            markup.put("image", image.src());
            if (!image.attributes().equals(Attributes.NONE) || !image.alt().isEmpty()) {
                markup.lost("keeps only the address of an image, not its alt text or other attributes");
            }
        }
        return markup;
    }

    /** Writes the content and the end tag. */
    void finish(Clip clip) {
        List<Description> descriptions = descriptions(clip);
        markup.metas(clip.metas());
        if (!firstVersion && descriptions.size() > 1) {
            markup.lost("has one description for a clip; the others were kept as meta elements named "
                    + CmmlGrammar.FURTHER_DESCRIPTION);
            for (Description further : descriptions.subList(1, descriptions.size())) {
                markup.metas(
                        List.of(new Meta(further.attributes(), CmmlGrammar.FURTHER_DESCRIPTION, further.text(), "")));
            }
            descriptions = descriptions.subList(0, 1);
        }
        markup.styles(name, clip.styles());
        Anchor anchor = clip.anchor();
        if (!firstVersion && anchor != null) {
            markup.open("a", anchor.attributes())
                    .put("href", anchor.href())
                    .text(anchor.text())
                    .close();
        }
        Image image = clip.image();
        if (!firstVersion && image != null) {
            markup.open("img", image.attributes())
                    .put("src", image.src())
                    .put("alt", image.alt())
                    .close();
        }
        for (Description description : descriptions) {
            markup.open("desc", description.attributes())
                    .text(description.text())
                    .close();
        }
        if (clip.caption() != null && markup.allows(name, "caption")) {
            caption(clip.caption());
        }
        markup.close();
    }

    /** Where there are no captions, a caption's text can still serve a clip that has no description. */
    private List<Description> descriptions(Clip clip) {
        Caption caption = clip.caption();
        if (caption == null || markup.allows(name, "caption")) {
            return clip.descriptions();
        }
        if (clip.descriptions().isEmpty()) {
            markup.lost("has no captions; their text became the description, without its own times and styles");
            return clip.withDescription(caption.text()).descriptions();
        }
        markup.lost("has no captions; those of clips that have a description were left out");
        return clip.descriptions();
    }

    private void caption(Caption caption) {
        markup.open("caption", caption.attributes());
        for (Paragraph paragraph : caption.paragraphs()) {
            markup.open("p", paragraph.attributes())
                    .time("start", paragraph.start())
                    .time("end", paragraph.end());
            markup.xml().inline();
            List<Inline> content = paragraph.content();
            for (int i = 0; i < content.size(); i++) {
                Inline inline = content.get(i);
                if (inline instanceof Caption.Span span) {
                    markup.open("span", span.attributes())
                            .xml()
                            .text(span.text(), false, false)
                            .close();
                } else if (inline instanceof Caption.Break lineBreak) {
                    markup.open("br", lineBreak.attributes()).close();
                } else {
                    markup.xml().text(inline.text(), !isSpan(content, i - 1), !isSpan(content, i + 1));
                }
            }
            markup.close();
        }
        markup.close();
    }

    private static boolean isSpan(List<Inline> content, int index) {
        return index >= 0 && index < content.size() && content.get(index) instanceof Caption.Span;
    }
}
