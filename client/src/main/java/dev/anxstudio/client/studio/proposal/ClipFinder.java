package dev.anxstudio.client.studio.proposal;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.document.ClipTrack;
import java.util.List;
import java.util.Map;

/** One way to find clips in the media, for as long as a {@link ProposalDialog} is open. It starts work when it is made. */
public interface ClipFinder {
    /**
     * The dialog's words.
     *
     * @param sensitivity what a higher one does
     * @param nothing for when nothing was found
     * @param covered for when all that was found has clips
     */
    record Words(String title, String sensitivity, String nothing, String covered) {}

    Words words();

    /** The track that it offers to make. */
    ClipTrack newTrack();

    /** Whether the active track is the one to offer first. */
    boolean suits(Lane lane);

    /** Its own fields, to follow the sensitivity. */
    default List<Html> fields() {
        return List.of();
    }

    /** Whether the user chooses the track. */
    default boolean usesOneTrack() {
        return true;
    }

    /** The one that its present settings need. */
    MediaScan scan();

    /** What it is doing, until the scan is done. */
    String activity();

    /** What the user should know about the result; else empty. */
    default String caveat() {
        return "";
    }

    /** What it has found so far, on the document's axis, by track. The sensitivity runs from 0 to 1. */
    Map<String, List<TimeRange>> find(double sensitivity, String chosenTrack);

    /** The user has added the clips. */
    default void accepted(double sensitivity) {}

    void cancel();
}
