package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.RelatedTiming;
import dev.anxstudio.client.studio.model.SharedBoundary;
import dev.anxstudio.client.studio.session.Workspace;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** On the boundary that two clips share: moves it for both. With Alt, it draws the held clip back from the other. */
final class BoundaryGesture implements Gesture {
    private final Workspace workspace;
    private final SharedBoundary boundary;
    private final boolean holdingAfter;
    private final TimelinePoint from;
    private final Set<String> moving = new HashSet<>();
    private double time;
    private boolean alone;

    BoundaryGesture(
            Workspace workspace, PlacedClip held, SharedBoundary boundary, boolean holdingAfter, TimelinePoint from) {
        this.workspace = workspace;
        this.boundary = boundary;
        this.holdingAfter = holdingAfter;
        this.from = from;
        time = boundary.after().start();
        boundary.preview(workspace.laneLayout(), holdingAfter, time).forEach(preview -> moving.add(preview.key()));
        workspace.selection().select(List.of(held.key()));
    }

    @Override
    public void drag(TimelinePoint to) {
        double origin = boundary.after().start();
        time = boundary.allowed(Gesture.snapping(workspace, to, moving).snap(origin + to.time() - from.time()));
        alone = to.free();
        if (alone) {
            time = holdingAfter ? Math.max(origin, time) : Math.min(origin, time);
        }
    }

    @Override
    public List<PlacedClip> previews() {
        LaneLayout layout = workspace.laneLayout();
        return alone
                ? new RelatedTiming(layout)
                        .previewTrim(holdingAfter ? boundary.after() : boundary.before(), holdingAfter, time)
                : boundary.preview(layout, holdingAfter, time);
    }

    @Override
    public void drop() {
        // Someone else may have changed the clips during the drag.
        LaneLayout layout = workspace.laneLayout();
        PlacedClip before = layout.clip(boundary.before().key());
        PlacedClip after = layout.clip(boundary.after().key());
        if (before == null || after == null || time == after.start()) {
            return;
        }
        SharedBoundary now = new SharedBoundary(before, after);
        if (alone) {
            workspace.edit("Trim clip", edit -> now.part(edit, layout, time));
        } else {
            workspace.edit("Move boundary", edit -> now.move(edit, layout, time));
        }
    }
}
