package dev.anxstudio.client.studio.editor;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.edit.Edit;

/** Marks what has just happened. Marks have a track of their own, so that no clip or code is in their way. */
final class RecentMark {
    static final String TRACK = "Marks";
    private static final double SECONDS = 10;

    /** A mark this soon after another is taken to be for the same thing. */
    private static final double SAME_MARK_SECONDS = 1;

    private RecentMark() {}

    /** Marks the ten seconds before {@code time}, less what is marked already. Returns the key of the mark. */
    static String add(Edit edit, LaneLayout layout, double time) {
        double end = Seconds.ceilMillis(time);
        double start = Math.max(layout.extent().start(), end - SECONDS);
        Lane lane = layout.lane(TRACK);
        if (lane == null && layout.lanes().size() == 1) {
            // The empty track of a new project would else give way to this one.
            edit.tracks().put(layout.lanes().get(0).track());
        }
        PlacedClip earlier = lane == null ? null : lane.upTo(end);
        if (earlier != null && earlier.end() > end - SAME_MARK_SECONDS) {
            if (earlier.end() < end) {
                edit.changeClip(earlier.clip().withTimes(earlier.clip().start(), layout.stamp(end)));
            }
            return earlier.key();
        }
        return edit.addClip(layout.blank(
                TRACK, new TimeRange(earlier == null ? start : Math.max(start, earlier.end()), end)));
    }
}
