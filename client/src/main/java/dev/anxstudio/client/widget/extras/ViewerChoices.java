package dev.anxstudio.client.widget.extras;

import dev.anxstudio.client.browser.Html;
import org.teavm.jso.browser.Storage;

/** What a viewer has chosen, kept for all players of a site. Where storage is blocked, nothing is kept. */
public final class ViewerChoices {
    /** {@code on} or {@code off}. */
    public static final String CAPTIONS = "captions";

    public static final String CAPTION_LANGUAGE = "caption-language";
    public static final String SOUND_LANGUAGE = "sound-language";
    public static final String SPEED = "speed";

    /** These two are also attributes of the player's box, after {@code data-}, for its styles. */
    static final String SIZE = "caption-size";

    static final String CONTRAST = "caption-contrast";

    /** The number is the version of these names and their values. */
    private static final String PREFIX = "anx-player.1.";

    private ViewerChoices() {}

    /** The empty string if nothing was chosen. */
    public static String get(String name) {
        try {
            String stored = Storage.getLocalStorage().getItem(PREFIX + name);
            return stored == null ? "" : stored;
        } catch (RuntimeException blocked) {
            return "";
        }
    }

    public static void keep(String name, String value) {
        try {
            Storage.getLocalStorage().setItem(PREFIX + name, value);
        } catch (RuntimeException blocked) {
            // The choice still holds in this player.
        }
    }

    public static void styleCaptions(Html player) {
        player.setAttribute("data-" + SIZE, get(SIZE));
        player.setAttribute("data-" + CONTRAST, get(CONTRAST));
    }
}
