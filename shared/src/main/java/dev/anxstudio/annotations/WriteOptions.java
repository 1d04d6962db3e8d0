package dev.anxstudio.annotations;

import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What writers need to know beyond the document.
 *
 * @param mediaEnd where the media ends on the document's axis, if known; it closes clips that have no end
 * @param mediaUri the address of the media, for formats that point to it; if empty, the document's first import
 * @param tracks the names of the only tracks to write; empty for all. Writing fails if one is not a track's
 */
public record WriteOptions(
        CmmlVersion cmmlVersion, @Nullable Rational mediaEnd, String mediaUri, List<String> tracks) {
    public static final WriteOptions DEFAULT = new WriteOptions(CmmlVersion.V3_1, null, "");

    public WriteOptions {
        tracks = List.copyOf(tracks);
    }

    /** Options for writing all tracks. */
    public WriteOptions(CmmlVersion cmmlVersion, @Nullable Rational mediaEnd, String mediaUri) {
        this(cmmlVersion, mediaEnd, mediaUri, List.of());
    }

    public WriteOptions withTracks(List<String> names) {
        return new WriteOptions(cmmlVersion, mediaEnd, mediaUri, names);
    }

    public WriteOptions withCmmlVersion(CmmlVersion version) {
        return new WriteOptions(version, mediaEnd, mediaUri, tracks);
    }

    public WriteOptions withMediaEnd(@Nullable Rational seconds) {
        return new WriteOptions(cmmlVersion, seconds, mediaUri, tracks);
    }

    public WriteOptions withMediaUri(String uri) {
        return new WriteOptions(cmmlVersion, mediaEnd, uri, tracks);
    }
}
