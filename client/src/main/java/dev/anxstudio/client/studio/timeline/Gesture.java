package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.Placed;
import dev.anxstudio.client.studio.model.Snapping;
import dev.anxstudio.client.studio.model.Span;
import dev.anxstudio.client.studio.model.Viewport;
import dev.anxstudio.client.studio.session.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What happens between pressing and releasing a pointer. Nothing is edited until it ends, so Escape can drop it. */
interface Gesture {
    /** The pointer has gone further than a click would. */
    void drag(Point to);

    /** It is released after a drag. */
    default void drop() {}

    /** It is released without having been dragged. */
    default void click() {}

    /** It is given up. Whatever it has marked or selected on the way goes back. */
    default void cancel() {}

    /** The clips as they would be if it were dropped now. */
    default List<Placed> previews() {
        return List.of();
    }

    default void paint(Scene scene) {}

    /** What can be snapped to, if snapping is on. */
    static Snapping snapping(Workspace workspace, Point point, Set<String> moving) {
        if (point.free() || !workspace.isSnapping()) {
            return Snapping.OFF;
        }
        Viewport view = workspace.viewport();
        Span extent = workspace.arrangement().extent();
        List<Double> landmarks =
                new ArrayList<>(List.of(workspace.transport().position(), extent.start(), extent.end()));
        double[] frames = workspace.sources().frames(view.visible(), (int) view.width() / SoundLayer.FRAME_PIXELS);
        return Snapping.in(view, workspace.arrangement().visibleLanes(), moving, landmarks, frames);
    }
}
