package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.Snapping;
import dev.anxstudio.client.studio.model.TimingEdits;
import dev.anxstudio.client.studio.session.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** On a clip: a drag moves the selection along and across the lanes, and a click selects that clip alone. */
final class MoveGesture implements Gesture {
    private final Workspace workspace;
    private final Supplier<TimelineGeometry> geometry;
    private final PlacedClip held;
    private final TimelinePoint from;
    private double seconds;
    private int lanes;

    MoveGesture(Workspace workspace, Supplier<TimelineGeometry> geometry, PlacedClip held, TimelinePoint from) {
        this.workspace = workspace;
        this.geometry = geometry;
        this.held = held;
        this.from = from;
        if (!workspace.selection().keys().contains(held.key())) {
            workspace.selection().select(List.of(held.key()));
        }
    }

    @Override
    public void drag(TimelinePoint to) {
        LaneLayout layout = workspace.laneLayout();
        List<PlacedClip> clips = workspace.selection().clips();
        if (clips.isEmpty() || !workspace.isEditable()) {
            return;
        }
        // A drag straight to another lane keeps the times, despite small sideways movement.
        boolean sideways = Math.abs(to.x() - from.x()) > PointerInput.CLICK_PIXELS || seconds != 0;
        double raw = to.time() - from.time();
        Snapping snapping =
                Gesture.snapping(workspace, to, workspace.selection().keys());
        double snapped = raw + snapping.pull(held.start() + raw, held.end() + raw);
        seconds = sideways ? TimingEdits.allowedShift(layout, clips, snapped) : 0;
        Lane over = geometry.get().laneAt(to.y());
        if (over != null) {
            List<String> names = layout.visibleNames();
            lanes = TimingEdits.allowedLanes(
                    layout,
                    clips,
                    names.indexOf(over.name()) - names.indexOf(held.clip().track()));
        }
    }

    @Override
    public List<PlacedClip> previews() {
        List<String> names = workspace.laneLayout().visibleNames();
        List<PlacedClip> moved = new ArrayList<>();
        for (PlacedClip clip : seconds == 0 && lanes == 0
                ? List.<PlacedClip>of()
                : workspace.selection().clips()) {
            int lane = Math.max(
                    0, Math.min(names.size() - 1, names.indexOf(clip.clip().track()) + lanes));
            moved.add(new PlacedClip(
                    clip.clip().withTrack(names.get(lane)),
                    clip.start() + seconds,
                    clip.end() + seconds,
                    lanes == 0 ? clip.row() : 0,
                    false));
        }
        return moved;
    }

    @Override
    public void drop() {
        workspace.moveSelection(seconds, lanes);
    }

    @Override
    public void click() {
        workspace.selection().select(List.of(held.key()));
        if (!workspace.transport().isPlaying()) {
            workspace.transport().seek(from.time());
        }
    }
}
