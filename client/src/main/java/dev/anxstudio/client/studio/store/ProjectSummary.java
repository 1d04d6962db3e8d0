package dev.anxstudio.client.studio.store;

import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.text.Strings;
import java.util.List;

/**
 * What the start page shows of a project without opening it.
 *
 * @param updated milliseconds since 1970
 * @param media the fingerprints of its files
 * @param shared whether a server holds it too
 */
public record ProjectSummary(
        String id,
        String title,
        int clips,
        double seconds,
        boolean video,
        double updated,
        List<String> media,
        boolean shared) {

    /** A project's address is {@code #project=ID}. */
    public static final String FRAGMENT = "project=";

    public String fragment() {
        return FRAGMENT + id;
    }

    public String name() {
        return title.isEmpty() ? "Untitled" : title;
    }

    static ProjectSummary of(PlainObject stored) {
        return new ProjectSummary(
                stored.text("id"),
                stored.text("title"),
                (int) stored.number("clips"),
                stored.number("seconds"),
                stored.flag("video"),
                stored.number("updated"),
                Strings.words(stored.text("media")),
                stored.flag("shared"));
    }

    PlainObject toMessage() {
        return PlainObject.create()
                .with("id", id)
                .with("title", title)
                .with("clips", clips)
                .with("seconds", seconds)
                .with("video", video)
                .with("updated", updated)
                .with("media", String.join(" ", media))
                .with("shared", shared);
    }
}
