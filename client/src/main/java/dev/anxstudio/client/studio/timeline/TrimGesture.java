package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.Workspace;
import java.util.List;
import java.util.Set;

/** On a clip's edge: moves that edge. */
final class TrimGesture implements Gesture {
    private final Workspace workspace;
    private final PlacedClip clip;
    private final boolean atStart;
    private final TimelinePoint from;
    private double edge;

    TrimGesture(Workspace workspace, PlacedClip clip, boolean atStart, TimelinePoint from) {
        this.workspace = workspace;
        this.clip = clip;
        this.atStart = atStart;
        this.from = from;
        edge = atStart ? clip.start() : clip.end();
        workspace.selection().select(List.of(clip.key()));
    }

    @Override
    public void drag(TimelinePoint to) {
        double pulled = (atStart ? clip.start() : clip.end()) + to.time() - from.time();
        double time = Gesture.snapping(workspace, to, Set.of(clip.key())).snap(pulled);
        double inside = workspace.laneLayout().extent().clamp(time);
        edge = atStart ? Math.min(inside, clip.end()) : Math.max(inside, clip.start());
    }

    @Override
    public List<PlacedClip> previews() {
        return List.of(new PlacedClip(
                clip.clip(), atStart ? edge : clip.start(), atStart ? clip.end() : edge, clip.row(), false));
    }

    @Override
    public void drop() {
        // Someone else may have changed the clip during the drag.
        PlacedClip now = workspace.laneLayout().clip(clip.key());
        if (now != null) {
            workspace.trim(now, atStart, edge);
        }
    }
}
