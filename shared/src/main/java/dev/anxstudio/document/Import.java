package dev.anxstudio.document;

import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One piece of media to build from.
 *
 * @param src a URI, which may select an interval of the media
 * @param start where it begins on the output's timeline; the basetime if absent
 * @param end where it stops at the latest, on the output's timeline
 */
public record Import(
        Attributes attributes,
        String src,
        String contentType,
        @Nullable Rational granulerate,
        @Nullable Timestamp start,
        @Nullable Timestamp end,
        List<Param> params) {

    public Import {
        params = List.copyOf(params);
    }

    /** All of {@code src}, from the basetime on. */
    public static Import of(String src) {
        return new Import(Attributes.NONE, src, "", null, null, null, List.of());
    }

    public Import withSrc(String newSrc) {
        return new Import(attributes, newSrc, contentType, granulerate, start, end, params);
    }

    /** A name and value that travel with the media as a message header field. */
    public record Param(String id, String name, String value) {}
}
