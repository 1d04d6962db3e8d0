package dev.anxstudio.client.studio.captions;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Drift;
import dev.anxstudio.document.Shift;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The clips of some tracks and of those that depend on them, with their drift corrected to the millisecond.
 *
 * @param early how many would have started before the recording, and start with it instead
 */
record DriftEdit(List<Clip> clips, int early) {

    /** @throws InputException if a clip would be over before the recording starts */
    static DriftEdit of(LaneLayout layout, Set<String> tracks, Drift drift) {
        Timeline timeline = layout.timeline();
        List<Clip> clips = new ArrayList<>();
        int early = 0;
        for (Lane lane : layout.lanes()) {
            for (PlacedClip placed : isChosen(layout, lane, tracks) ? lane.clips() : List.<PlacedClip>of()) {
                Clip clip = placed.clip();
                Timestamp end = clip.end();
                if (corrected(clip.start(), timeline, drift).isBefore(timeline.basetime())) {
                    if (end != null && !corrected(end, timeline, drift).isAfter(timeline.basetime())) {
                        throw InputException.malformed(
                                Location.NONE,
                                "the clip “" + layout.label(clip) + "” would end before the recording starts");
                    }
                    early++;
                }
                clips.add(Shift.retime(
                        clip,
                        time -> Timestamp.of(corrected(time, timeline, drift).max(timeline.basetime()))));
            }
        }
        return new DriftEdit(clips, early);
    }

    private static Rational corrected(Timestamp time, Timeline timeline, Drift drift) {
        return Rational.of(drift.corrected(timeline.seconds(time)).toTicks(1000), 1000);
    }

    private static boolean isChosen(LaneLayout layout, Lane lane, Set<String> tracks) {
        Lane parent = layout.lane(lane.track().parent());
        return parent == null
                ? tracks.contains(lane.name()) || tracks.contains(lane.track().overflowOf())
                : isChosen(layout, parent, tracks);
    }
}
