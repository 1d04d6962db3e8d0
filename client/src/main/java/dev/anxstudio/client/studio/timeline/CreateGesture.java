package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.ChildEdits;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.Snapping;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.model.TimingEdits;
import dev.anxstudio.client.studio.session.Workspace;
import java.util.List;
import java.util.Set;

/** On a free part of a lane: a drag makes a clip, and a click puts the playhead there. */
final class CreateGesture implements Gesture {
    private final Workspace workspace;
    private final String track;
    private final TimelinePoint from;
    private TimeRange span;

    CreateGesture(Workspace workspace, Lane lane, TimelinePoint from) {
        this.workspace = workspace;
        this.track = lane.name();
        this.from = from;
        span = new TimeRange(from.time(), from.time());
        workspace.selection().activate(track);
    }

    @Override
    public void drag(TimelinePoint to) {
        if (workspace.isEditable()) {
            Snapping snapping = Gesture.snapping(workspace, to, Set.of());
            span = TimeRange.between(snapping.snap(from.time()), snapping.snap(to.time()));
        }
    }

    @Override
    public List<PlacedClip> previews() {
        if (span.length() < TimingEdits.MIN_LENGTH) {
            return List.of();
        }
        LaneLayout layout = workspace.laneLayout();
        Lane lane = layout.lane(track);
        PlacedClip parent = lane == null ? null : ChildEdits.parentAt(layout, lane, span);
        TimeRange shown = lane == null || parent == null ? span : ChildEdits.fitted(lane, parent, span);
        return List.of(new PlacedClip(layout.blank(track, shown), shown.start(), shown.end(), 0, false));
    }

    @Override
    public void drop() {
        if (span.length() >= TimingEdits.MIN_LENGTH) {
            workspace.addClip(track, span);
        }
    }

    @Override
    public void click() {
        workspace.selection().select(List.of());
        workspace.transport().seek(from.time());
    }
}
