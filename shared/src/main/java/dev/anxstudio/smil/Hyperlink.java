package dev.anxstudio.smil;

import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** Where a link leads, and what happens to the presentation when it is followed. */
public record Hyperlink(String href, Show show, String title) {

    public enum Show {
        /** The destination replaces the presentation. */
        REPLACE,
        /** The destination opens in a new window, and the presentation continues. */
        NEW,
        /** The destination opens in a new window, and the presentation pauses. */
        PAUSE
    }

    /** The link of an {@code a} or an {@code anchor}; null if it has no {@code href}. */
    static @Nullable Hyperlink of(XmlElement element, String base) {
        String href = element.get("href").trim();
        Show show = switch (Ascii.lower(element.get("show").trim())) {
            case "new" -> Show.NEW;
            case "pause" -> Show.PAUSE;
            default -> Show.REPLACE;
        };
        return href.isEmpty() ? null : new Hyperlink(MediaAddresses.resolve(base, href), show, element.get("title"));
    }
}
