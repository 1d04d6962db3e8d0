package dev.anxstudio.client.studio.table;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.structure.Hierarchy;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Gives an utterance to another speaker: it goes to that track, and its descendants to the tracks of their roles. */
final class SpeakerChange {
    private SpeakerChange() {}

    /** The tracks that a clip can be on, its own among them. */
    static List<Lane> choices(LaneLayout layout, PlacedClip clip) {
        Lane own = layout.laneOf(clip);
        List<Lane> choices = TableColumns.lanesLike(layout, own);
        choices.removeIf(Lane::isDependent);
        return own.isDependent() ? List.of(own) : choices;
    }

    /** @throws InputException if a descendant has no track to go to */
    static void move(Edit edit, LaneLayout layout, Clip clip, Lane target) {
        List<Clip> moved = new ArrayList<>();
        collect(edit, layout, clip, target, moved);
        moved.forEach(edit::changeClip);
    }

    private static void collect(Edit edit, LaneLayout layout, Clip clip, Lane target, List<Clip> moved) {
        moved.add(clip.withTrack(target.name()));
        for (Clip child : edit.children(clip.key())) {
            Lane from = Objects.requireNonNull(layout.lane(child.track()));
            collect(edit, layout, child, counterpart(layout, from, target), moved);
        }
    }

    private static Lane counterpart(LaneLayout layout, Lane lane, Lane parent) {
        for (Lane other : layout.lanes()) {
            if (Hierarchy.isParentTrack(parent.track(), other.track())
                    && other.track().relation() == lane.track().relation()
                    && TableColumns.role(layout, other).equals(TableColumns.role(layout, lane))) {
                return other;
            }
        }
        throw InputException.unsupported(
                Location.NONE, Strings.quote(parent.name()) + " has no track like " + Strings.quote(lane.name()));
    }
}
