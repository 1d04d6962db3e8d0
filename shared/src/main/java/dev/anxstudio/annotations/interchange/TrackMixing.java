package dev.anxstudio.annotations.interchange;

import dev.anxstudio.document.Document;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** The warning for a format that has no tracks, when it is given several and nobody chose them. */
public final class TrackMixing {
    private static final int MAX_NAMED = 6;

    private TrackMixing() {}

    /**
     * Warns if more than one track has clips, and returns whether it did.
     *
     * @param advice how to choose, in the words of the program that the user has before them
     */
    public static boolean warn(Document document, String format, String advice, Problems problems) {
        List<String> names = new ArrayList<>(HomeTracks.inUse(document));
        if (names.size() < 2) {
            return false;
        }
        names.replaceAll(Strings::quote);
        String listed = String.join(", ", names.subList(0, Math.min(names.size(), MAX_NAMED)));
        String more = names.size() > MAX_NAMED ? " and " + (names.size() - MAX_NAMED) + " more" : "";
        problems.warn(
                Location.NONE, "tracks are mixed in " + format + ", which has none: " + listed + more + "; " + advice);
        return true;
    }
}
