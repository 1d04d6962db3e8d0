package dev.anxstudio.document;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The title, metadata, links and style sheets of the recording as a whole. */
public record Head(
        Attributes attributes,
        String profile,
        Title title,
        @Nullable Base base,
        List<Meta> metas,
        List<Link> links,
        List<Style> styles) {

    public Head {
        metas = List.copyOf(metas);
        links = List.copyOf(links);
        styles = List.copyOf(styles);
    }

    public static Head titled(String title) {
        return new Head(Attributes.NONE, "", new Title(Attributes.NONE, title), null, List.of(), List.of(), List.of());
    }

    public Head withMetas(List<Meta> newMetas) {
        return new Head(attributes, profile, title, base, newMetas, links, styles);
    }

    /** The recording's title. */
    public record Title(Attributes attributes, String text) {}

    /** What the document's relative URIs are resolved against. */
    public record Base(String id, String href) {}

    /** A related resource, such as a style sheet. */
    public record Link(Attributes attributes, String href, String type, String rel, String rev, String media) {}
}
