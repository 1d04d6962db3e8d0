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
    private final VersionedWriter out;
    private final boolean firstVersion;
    private final String name;

    ClipWriter(VersionedWriter out) {
        this.out = out;
        this.firstVersion = out.version() == CmmlVersion.V1_0;
        this.name = firstVersion ? "a" : "clip";
    }

    void timed(Clip clip) {
        open(clip).time("start", clip.start()).time("end", clip.end());
        finish(clip);
    }

    /** Writes the start tag without the times. */
    VersionedWriter open(Clip clip) {
        out.open(name, clip.attributes()).put("track", clip.track().equals(Clip.DEFAULT_TRACK) ? "" : clip.track());
        Anchor anchor = clip.anchor();
        Image image = clip.image();
        if (firstVersion && anchor != null) {
            out.put("href", anchor.href()).put("hrefdesc", anchor.text());
            if (!anchor.attributes().equals(Attributes.NONE)) {
                out.lost("keeps only the address and the text of a link");
            }
        }
        if (firstVersion && image != null) {
            out.put("image", image.src());
            if (!image.attributes().equals(Attributes.NONE) || !image.alt().isEmpty()) {
                out.lost("keeps only the address of an image, not its alt text or other attributes");
            }
        }
        return out;
    }

    /** Writes the content and the end tag. */
    void finish(Clip clip) {
        List<Description> descriptions = descriptions(clip);
        out.metas(clip.metas());
        out.metas(StructureMetas.of(clip));
        if (!firstVersion && descriptions.size() > 1) {
            out.lost("has one description for a clip; the others were kept as meta elements named "
                    + CmmlGrammar.FURTHER_DESCRIPTION);
            for (Description further : descriptions.subList(1, descriptions.size())) {
                out.metas(List.of(new Meta(further.attributes(), CmmlGrammar.FURTHER_DESCRIPTION, further.text(), "")));
            }
            descriptions = descriptions.subList(0, 1);
        }
        out.styles(name, clip.styles());
        Anchor anchor = clip.anchor();
        if (!firstVersion && anchor != null) {
            out.open("a", anchor.attributes())
                    .put("href", anchor.href())
                    .text(anchor.text())
                    .close();
        }
        Image image = clip.image();
        if (!firstVersion && image != null) {
            out.open("img", image.attributes())
                    .put("src", image.src())
                    .put("alt", image.alt())
                    .close();
        }
        for (Description description : descriptions) {
            out.open("desc", description.attributes()).text(description.text()).close();
        }
        if (clip.caption() != null && out.allows(name, "caption")) {
            caption(clip.caption());
        }
        out.close();
    }

    /** In a version without captions, a caption's text becomes the description of a clip that has none. */
    private List<Description> descriptions(Clip clip) {
        Caption caption = clip.caption();
        if (caption == null || out.allows(name, "caption")) {
            return clip.descriptions();
        }
        if (clip.descriptions().isEmpty()) {
            out.lost("has no captions; their text became the description, without its own times and styles");
            return clip.withDescription(caption.text()).descriptions();
        }
        out.lost("has no captions; those of clips that have a description were left out");
        return clip.descriptions();
    }

    private void caption(Caption caption) {
        out.open("caption", caption.attributes());
        for (Paragraph paragraph : caption.paragraphs()) {
            out.open("p", paragraph.attributes())
                    .time("start", paragraph.start())
                    .time("end", paragraph.end());
            out.xml().inline();
            List<Inline> content = paragraph.content();
            for (int i = 0; i < content.size(); i++) {
                Inline inline = content.get(i);
                if (inline instanceof Caption.Span span) {
                    out.open("span", span.attributes())
                            .xml()
                            .text(span.text(), false, false)
                            .close();
                } else if (inline instanceof Caption.Break lineBreak) {
                    out.open("br", lineBreak.attributes()).close();
                } else {
                    out.xml().text(inline.text(), !isSpan(content, i - 1), !isSpan(content, i + 1));
                }
            }
            out.close();
        }
        out.close();
    }

    private static boolean isSpan(List<Inline> content, int index) {
        return index >= 0 && index < content.size() && content.get(index) instanceof Caption.Span;
    }
}
