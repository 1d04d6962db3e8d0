package dev.anxstudio.document;

import dev.anxstudio.time.Timestamp;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An interval of the recording, with its annotations.
 *
 * @param key names the clip across edits; it is in no file, unlike the {@code id} that people edit and link to
 * @param end null if the clip lasts until the next one on its track
 * @param descriptions at most one, except from CMML 1.0, which has one for each language
 * @param parent on a dependent track, the key of the clip that this one belongs to; else empty
 * @param extras see {@link Document#extras}
 */
public record Clip(
        String key,
        Attributes attributes,
        String track,
        Timestamp start,
        @Nullable Timestamp end,
        List<Meta> metas,
        List<Style> styles,
        @Nullable Anchor anchor,
        @Nullable Image image,
        List<Description> descriptions,
        @Nullable Caption caption,
        String parent,
        Map<String, String> extras) {
    public static final String DEFAULT_TRACK = "default";

    /** The name of the extra that holds the {@link #region}. */
    public static final String REGION_EXTRA = "region";

    public Clip {
        metas = copyOf(metas);
        styles = copyOf(styles);
        descriptions = copyOf(descriptions);
        extras = Extras.copyOf(extras);
    }

    /** A clip with no parent and no extras. */
    public Clip(
            String key,
            Attributes attributes,
            String track,
            Timestamp start,
            @Nullable Timestamp end,
            List<Meta> metas,
            List<Style> styles,
            @Nullable Anchor anchor,
            @Nullable Image image,
            List<Description> descriptions,
            @Nullable Caption caption) {
        this(key, attributes, track, start, end, metas, styles, anchor, image, descriptions, caption, "", Extras.NONE);
    }

    /** A clip with no content yet. */
    public static Clip of(String track, Timestamp start, @Nullable Timestamp end) {
        return new Clip("", Attributes.NONE, track, start, end, List.of(), List.of(), null, null, List.of(), null);
    }

    /** In a browser, {@link List#copyOf} makes three objects even of an empty list, and most of these are empty. */
    private static <T> List<T> copyOf(List<T> items) {
        return items.isEmpty() ? List.of() : items.size() == 1 ? List.of(items.get(0)) : List.copyOf(items);
    }

    /** The id that links name; empty if there is none. */
    public String id() {
        return attributes.id();
    }

    /** The description, else the caption's text, else nothing. */
    public String text() {
        if (!descriptions.isEmpty() && !descriptions.get(0).text().isEmpty()) {
            return descriptions.get(0).text();
        }
        return caption == null ? "" : caption.text();
    }

    /** The part of the picture that the clip is about; null if none is marked. */
    public @Nullable Region region() {
        return Region.parseOrNull(extras.get(REGION_EXTRA));
    }

    public Clip withRegion(@Nullable Region value) {
        return withExtra(REGION_EXTRA, value == null ? "" : value.toString());
    }

    public Clip withKey(String value) {
        return new Clip(
                value,
                attributes,
                track,
                start,
                end,
                metas,
                styles,
                anchor,
                image,
                descriptions,
                caption,
                parent,
                extras);
    }

    public Clip withAttributes(Attributes value) {
        return new Clip(
                key, value, track, start, end, metas, styles, anchor, image, descriptions, caption, parent, extras);
    }

    public Clip withTrack(String value) {
        return new Clip(
                key,
                attributes,
                value,
                start,
                end,
                metas,
                styles,
                anchor,
                image,
                descriptions,
                caption,
                parent,
                extras);
    }

    public Clip withTimes(Timestamp from, @Nullable Timestamp to) {
        return new Clip(
                key, attributes, track, from, to, metas, styles, anchor, image, descriptions, caption, parent, extras);
    }

    public Clip withMetas(List<Meta> value) {
        return new Clip(
                key,
                attributes,
                track,
                start,
                end,
                value,
                styles,
                anchor,
                image,
                descriptions,
                caption,
                parent,
                extras);
    }

    public Clip withStyles(List<Style> value) {
        return new Clip(
                key, attributes, track, start, end, metas, value, anchor, image, descriptions, caption, parent, extras);
    }

    public Clip withAnchor(@Nullable Anchor value) {
        return new Clip(
                key, attributes, track, start, end, metas, styles, value, image, descriptions, caption, parent, extras);
    }

    public Clip withImage(@Nullable Image value) {
        return new Clip(
                key,
                attributes,
                track,
                start,
                end,
                metas,
                styles,
                anchor,
                value,
                descriptions,
                caption,
                parent,
                extras);
    }

    public Clip withDescriptions(List<Description> value) {
        return new Clip(
                key, attributes, track, start, end, metas, styles, anchor, image, value, caption, parent, extras);
    }

    /** This clip with one plain description, or with none if the text is empty. */
    public Clip withDescription(String text) {
        return withDescriptions(text.isEmpty() ? List.of() : List.of(new Description(Attributes.NONE, text)));
    }

    public Clip withCaption(@Nullable Caption value) {
        return new Clip(
                key, attributes, track, start, end, metas, styles, anchor, image, descriptions, value, parent, extras);
    }

    public Clip withParent(String value) {
        return new Clip(
                key, attributes, track, start, end, metas, styles, anchor, image, descriptions, caption, value, extras);
    }

    /** Sets one of the extras; an empty text removes it. */
    public Clip withExtra(String name, String text) {
        return new Clip(
                key,
                attributes,
                track,
                start,
                end,
                metas,
                styles,
                anchor,
                image,
                descriptions,
                caption,
                parent,
                Extras.with(extras, name, text));
    }

    /** The {@code a} element: a link from the clip. */
    public record Anchor(Attributes attributes, String href, String text) {}

    /** The {@code img} element: a picture that stands for the clip. */
    public record Image(Attributes attributes, String src, String alt) {}

    /** The {@code desc} element. */
    public record Description(Attributes attributes, String text) {}
}
