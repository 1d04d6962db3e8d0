package dev.anxstudio.client.studio.captions;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Preferences;
import dev.anxstudio.document.ClipTrack.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A project's tracks of captions, measured against the limits that this browser remembers. */
final class CheckedCaptions {
    private static final String PREFERENCE = "caption-limits";

    private final Workspace workspace;
    private final Map<String, CaptionCheck> checks = new HashMap<>();
    private CaptionLimits limits = CaptionLimits.fromStored(Preferences.get(PREFERENCE, ""));

    CheckedCaptions(Workspace workspace) {
        this.workspace = workspace;
    }

    static boolean isChecked(Lane lane) {
        return lane.kind() == Kind.CAPTIONS && !lane.clips().isEmpty();
    }

    CaptionLimits limits() {
        return limits;
    }

    void setLimits(CaptionLimits chosen) {
        limits = chosen;
        Preferences.set(PREFERENCE, chosen.stored());
    }

    CaptionCheck of(Lane lane) {
        return checks.computeIfAbsent(lane.name(), name -> new CaptionCheck()).update(lane.clips());
    }

    /** The tracks that are stepped through and mended: the active one if it has captions, else all that show and do. */
    List<Lane> lanes() {
        Lane active = workspace.selection().lane();
        List<Lane> lanes = new ArrayList<>(
                isChecked(active) ? List.of(active) : workspace.laneLayout().unhiddenLanes());
        lanes.removeIf(lane -> !isChecked(lane));
        return lanes;
    }

    int faultCount() {
        return lanes().stream().mapToInt(lane -> of(lane).faultCount(limits)).sum();
    }

    /** Their captions that break a limit, in order of start. */
    List<PlacedClip> faulty() {
        List<PlacedClip> faulty = new ArrayList<>();
        lanes().forEach(lane -> faulty.addAll(of(lane).faulty(limits)));
        faulty.sort(Comparator.comparingDouble(PlacedClip::start));
        return faulty;
    }
}
