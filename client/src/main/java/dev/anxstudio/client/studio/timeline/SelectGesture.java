package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.Workspace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** With Shift or Ctrl in the lanes: a drag adds the clips in a box to the selection, and a click adds or drops one. */
final class SelectGesture implements Gesture {
    private final Workspace workspace;
    private final TimelineGeometry geometry;
    private final @Nullable PlacedClip clicked;
    private final List<String> before;
    private final TimelinePoint from;
    private TimelinePoint to;

    SelectGesture(Workspace workspace, TimelineGeometry geometry, @Nullable PlacedClip clicked, TimelinePoint from) {
        this.workspace = workspace;
        this.geometry = geometry;
        this.clicked = clicked;
        this.from = from;
        to = from;
        before = new ArrayList<>(workspace.selection().keys());
    }

    @Override
    public void drag(TimelinePoint point) {
        to = point;
        List<String> keys = new ArrayList<>(before);
        for (Lane lane : workspace.laneLayout().visibleLanes()) {
            double laneTop = geometry.top(lane.name());
            for (PlacedClip clip : lane.within(TimeRange.between(from.time(), to.time()))) {
                double top = TimelineGeometry.clipTop(laneTop, clip.row());
                if (top <= Math.max(from.y(), to.y())
                        && top + TimelineGeometry.clipHeight() >= Math.min(from.y(), to.y())) {
                    keys.add(clip.key());
                }
            }
        }
        workspace.selection().select(keys);
    }

    @Override
    public void cancel() {
        workspace.selection().select(before);
    }

    @Override
    public void click() {
        if (clicked != null) {
            workspace.selection().toggle(clicked.key());
        }
    }

    @Override
    public void paint(TimelineFrame frame) {
        double left = frame.x(from.time());
        frame.canvas().beginPath();
        frame.canvas()
                .rect(left + 0.5, Math.rint(from.y()) + 0.5, frame.x(to.time()) - left, Math.rint(to.y() - from.y()));
        frame.ink(frame.palette().accent, 0.1);
        frame.canvas().fill();
        frame.stroke(frame.palette().accent, 1, 1);
    }
}
