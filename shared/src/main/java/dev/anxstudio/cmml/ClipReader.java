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
import dev.anxstudio.document.Style;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.text.xml.XmlNode;
import dev.anxstudio.text.xml.XmlText;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a {@code clip}, or the {@code a} that stands for one in CMML 1.0. */
final class ClipReader {
    private final AttributeParser parser;

    ClipReader(AttributeParser parser) {
        this.parser = parser;
    }

    Clip clip(XmlElement element, Timestamp start, @Nullable Timestamp end) {
        List<Meta> metas = new ArrayList<>();
        List<Style> styles = new ArrayList<>();
        List<Description> descriptions = new ArrayList<>();
        List<Description> further = new ArrayList<>();
        List<XmlElement> regions = new ArrayList<>();
        for (XmlNode node : element.children()) {
            if (node instanceof XmlText text && !text.isBlank()) {
                further.add(new Description(Attributes.NONE, text.flowed(true, true)));
            } else if (node instanceof XmlElement child) {
                if (child.name().equals("desc")) {
                    descriptions.add(new Description(AttributeParser.attributes(child), AttributeParser.prose(child)));
                } else if (child.name().equals("style")) {
                    styles.add(style(child));
                } else if (child.get("name").equals(CmmlGrammar.FURTHER_DESCRIPTION)) {
                    further.add(new Description(AttributeParser.attributes(child), child.get("content")));
                } else if (child.name().equals("meta")
                        && child.get("name").trim().equals(StructureMetas.REGION)) {
                    regions.add(child);
                } else if (child.name().equals("meta")) {
                    metas.add(meta(child));
                }
            }
        }
        descriptions.addAll(further);
        Clip clip = StructureReader.read(new Clip(
                "",
                AttributeParser.attributes(element, "clip"),
                Strings.isBlank(element.get("track")) ? Clip.DEFAULT_TRACK : element.get("track"),
                start,
                end,
                metas,
                styles,
                anchor(element),
                image(element),
                descriptions,
                caption(element.elements("caption"))));
        for (XmlElement region : regions) {
            clip = parser.withRegion(clip, region);
        }
        return clip;
    }

    static Meta meta(XmlElement meta) {
        return new Meta(
                AttributeParser.attributes(meta), meta.get("name").trim(), meta.get("content"), meta.get("scheme"));
    }

    static Style style(XmlElement style) {
        return new Style(
                AttributeParser.attributes(style),
                style.get("type"),
                style.get("media"),
                style.text().exact());
    }

    private static @Nullable Anchor anchor(XmlElement clip) {
        if (clip.name().equals("a") && (clip.has("href") || clip.has("hrefdesc"))) {
            return new Anchor(Attributes.NONE, clip.get("href").trim(), clip.get("hrefdesc"));
        }
        XmlElement anchor = clip.first("a");
        return anchor == null
                ? null
                : new Anchor(
                        AttributeParser.attributes(anchor), anchor.get("href").trim(), AttributeParser.prose(anchor));
    }

    private static @Nullable Image image(XmlElement clip) {
        if (clip.name().equals("a") && clip.has("image")) {
            return new Image(Attributes.NONE, clip.get("image").trim(), "");
        }
        XmlElement image = clip.first("img");
        return image == null
                ? null
                : new Image(AttributeParser.attributes(image), image.get("src").trim(), image.get("alt"));
    }

    private @Nullable Caption caption(List<XmlElement> captions) {
        List<Paragraph> paragraphs = new ArrayList<>();
        for (XmlElement caption : captions) {
            for (XmlNode node : caption.children()) {
                if (node instanceof XmlElement p && p.name().equals("p")) {
                    Timestamp start = parser.time(p, "start", "the caption starts with its clip");
                    Timestamp end = parser.time(p, "end", "the caption now has no end");
                    paragraphs.add(new Paragraph(AttributeParser.attributes(p), start, end, content(p)));
                } else if (node instanceof XmlText text && !text.isBlank()) {
                    List<Inline> content = List.of(new Caption.Text(text.flowed(true, true)));
                    paragraphs.add(new Paragraph(Attributes.NONE, null, null, content));
                }
            }
        }
        return captions.isEmpty() ? null : new Caption(AttributeParser.attributes(captions.get(0)), paragraphs);
    }

    /** White space at the start and the end of each line is layout. */
    private static List<Inline> content(XmlElement paragraph) {
        List<XmlNode> nodes = paragraph.children();
        List<Inline> content = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i) instanceof XmlText text) {
                String flowed = text.flowed(endsLine(nodes, i - 1), endsLine(nodes, i + 1));
                if (!flowed.isEmpty()) {
                    content.add(new Caption.Text(flowed));
                }
            } else if (nodes.get(i) instanceof XmlElement element) {
                Attributes attributes = AttributeParser.attributes(element, "span");
                content.add(
                        endsLine(nodes, i)
                                ? new Caption.Break(attributes)
                                : new Caption.Span(attributes, element.text().flowed(false, false)));
            }
        }
        return content;
    }

    private static boolean endsLine(List<XmlNode> nodes, int index) {
        return index < 0
                || index >= nodes.size()
                || (nodes.get(index) instanceof XmlElement element
                        && element.name().equals("br"));
    }
}
