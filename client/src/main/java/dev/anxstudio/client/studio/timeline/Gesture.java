package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.Snapping;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.model.Viewport;
import dev.anxstudio.client.studio.session.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What happens between pressing and releasing a pointer. Nothing is edited until it ends, so Escape can drop it. */
interface Gesture {
    /** The pointer has gone further than a click would. */
    void drag(TimelinePoint to);

    /** It is released after a drag. */
    default void drop() {}

    /** It is released without having been dragged. */
    default void click() {}

    /** It is given up. Whatever it has marked or selected on the way goes back. */
    default void cancel() {}

    /** The clips as they would be if it were dropped now. */
    default List<PlacedClip> previews() {
        return List.of();
    }

    default void paint(TimelineFrame frame) {}

    /** What can be snapped to, if snapping is on. */
    static Snapping snapping(Workspace workspace, TimelinePoint point, Set<String> moving) {
        if (point.free() || !workspace.isSnapping()) {
            return Snapping.OFF;
        }
        Viewport view = workspace.viewport();
        TimeRange extent = workspace.laneLayout().extent();
        List<Double> landmarks =
                new ArrayList<>(List.of(workspace.transport().position(), extent.start(), extent.end()));
        landmarks.addAll(workspace.media().cuts(view.visible(), (int) view.width()));
        double[] frames = workspace.media().frames(view.visible(), (int) view.width() / SoundLayer.FRAME_PIXELS);
        return Snapping.in(view, workspace.laneLayout().visibleLanes(), moving, landmarks, frames);
    }
}
