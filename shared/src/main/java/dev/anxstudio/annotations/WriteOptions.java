package dev.anxstudio.annotations;

import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.time.Rational;
import org.jspecify.annotations.Nullable;

/**
 * What writers need to know beyond the document.
 *
 * @param mediaEnd where the media ends on the document's axis, if known; it closes clips that have no end
 * @param mediaUri the address of the media, for formats that point to it; if empty, the document's first import
 */
public record WriteOptions(
        CmmlVersion cmmlVersion, @Nullable Rational mediaEnd, String mediaUri) {
    public static final WriteOptions DEFAULT = new WriteOptions(CmmlVersion.V3_1, null, "");

    public WriteOptions withCmmlVersion(CmmlVersion version) {
        return new WriteOptions(version, mediaEnd, mediaUri);
    }

    public WriteOptions withMediaEnd(@Nullable Rational seconds) {
        return new WriteOptions(cmmlVersion, seconds, mediaUri);
    }

    public WriteOptions withMediaUri(String uri) {
        return new WriteOptions(cmmlVersion, mediaEnd, uri);
    }
}
