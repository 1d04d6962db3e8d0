package dev.anxstudio.server.search;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Where some clips come from.
 *
 * @param key unique within its kind: a project's id, a name in the media folder, or a URL
 * @param address a path of this server without its leading slash, or for {@link Kind#CRAWLED} the URL of the media
 * @param page for {@link Kind#CRAWLED}, the page on which it was found, if any
 * @param version changes whenever the clips may have
 */
public record ClipOrigin(Kind kind, String key, String address, String page, String version, long modified) {

    /** Who may see the clips follows from this. */
    public enum Kind {
        /** A project as it is now: for those with a role in it. */
        PROJECT,
        /** A project as it was published: for others, as far as its visibility allows. */
        PUBLISHED,
        /** In the media folder: for everyone. */
        MEDIA,
        /** On another site: for everyone. */
        CRAWLED;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    String id() {
        return idOf(kind, key);
    }

    static String idOf(Kind kind, String key) {
        return kind.label() + ":" + key;
    }

    @Nullable
    String project() {
        return kind == Kind.PROJECT || kind == Kind.PUBLISHED ? key : null;
    }
}
