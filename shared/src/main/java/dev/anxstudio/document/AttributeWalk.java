package dev.anxstudio.document;

import dev.anxstudio.document.Caption.Break;
import dev.anxstudio.document.Caption.Inline;
import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.document.Caption.Span;
import dev.anxstudio.document.Clip.Anchor;
import dev.anxstudio.document.Clip.Description;
import dev.anxstudio.document.Clip.Image;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Visits the attributes of every element, in the order of a CMML file, and rebuilds the document from the visitor's results. */
public final class AttributeWalk {
    private final BiFunction<String, Attributes, Attributes> visitor;
    private String clipKey = "";

    private AttributeWalk(BiFunction<String, Attributes, Attributes> visitor) {
        this.visitor = visitor;
    }

    /** The visitor also gets the key of the enclosing clip, which is empty outside clips. */
    static Document over(Document document, BiFunction<String, Attributes, Attributes> visitor) {
        AttributeWalk walk = new AttributeWalk(visitor);
        return new Document(
                walk.visit(document.attributes()),
                document.granulerate(),
                walk.stream(document.stream()),
                walk.head(document.head()),
                each(document.clips(), walk::clip),
                document.declaredTracks(),
                document.vocabularies(),
                document.extras());
    }

    /** The clip with a change made to its own attributes and to those of everything in it. */
    public static Clip over(Clip clip, UnaryOperator<Attributes> change) {
        return new AttributeWalk((clipKey, attributes) -> change.apply(attributes)).clip(clip);
    }

    static <T> List<T> each(List<T> items, UnaryOperator<T> change) {
        List<T> changed = new ArrayList<>(items.size());
        for (T item : items) {
            changed.add(change.apply(item));
        }
        return changed;
    }

    private Stream stream(Stream stream) {
        return new Stream(id(stream.id()), stream.basetime(), stream.utc(), each(stream.imports(), this::source));
    }

    private Import source(Import source) {
        return new Import(
                visit(source.attributes()),
                source.src(),
                source.contentType(),
                source.granulerate(),
                source.start(),
                source.end(),
                each(source.params(), param -> new Import.Param(id(param.id()), param.name(), param.value())));
    }

    private Head head(Head head) {
        Head.Base base = head.base();
        return new Head(
                visit(head.attributes()),
                head.profile(),
                new Head.Title(visit(head.title().attributes()), head.title().text()),
                base == null ? null : new Head.Base(id(base.id()), base.href()),
                each(head.metas(), this::meta),
                each(head.links(), this::link),
                each(head.styles(), this::style));
    }

    private Head.Link link(Head.Link link) {
        return new Head.Link(visit(link.attributes()), link.href(), link.type(), link.rel(), link.rev(), link.media());
    }

    private Meta meta(Meta meta) {
        return new Meta(visit(meta.attributes()), meta.name(), meta.content(), meta.scheme());
    }

    private Style style(Style style) {
        return new Style(visit(style.attributes()), style.type(), style.media(), style.text());
    }

    private Clip clip(Clip clip) {
        clipKey = clip.key();
        Anchor anchor = clip.anchor();
        Image image = clip.image();
        Caption caption = clip.caption();
        return new Clip(
                clip.key(),
                visit(clip.attributes()),
                clip.track(),
                clip.start(),
                clip.end(),
                each(clip.metas(), this::meta),
                each(clip.styles(), this::style),
                anchor == null ? null : new Anchor(visit(anchor.attributes()), anchor.href(), anchor.text()),
                image == null ? null : new Image(visit(image.attributes()), image.src(), image.alt()),
                each(clip.descriptions(), desc -> new Description(visit(desc.attributes()), desc.text())),
                caption == null
                        ? null
                        : new Caption(visit(caption.attributes()), each(caption.paragraphs(), this::paragraph)),
                clip.parent(),
                clip.extras());
    }

    private Paragraph paragraph(Paragraph paragraph) {
        return new Paragraph(
                visit(paragraph.attributes()),
                paragraph.start(),
                paragraph.end(),
                each(paragraph.content(), this::inline));
    }

    private Inline inline(Inline inline) {
        if (inline instanceof Span span) {
            return new Span(visit(span.attributes()), span.text());
        }
        return inline instanceof Break lineBreak ? new Break(visit(lineBreak.attributes())) : inline;
    }

    private String id(String id) {
        return visit(Attributes.NONE.withId(id)).id();
    }

    private Attributes visit(Attributes attributes) {
        return visitor.apply(clipKey, attributes);
    }
}
