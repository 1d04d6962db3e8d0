package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.RelatedTiming;
import dev.anxstudio.client.studio.session.Workspace;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** On a clip's edge: moves that edge, which may be an ancestor's. */
final class TrimGesture implements Gesture {
    private final Workspace workspace;
    private final RelatedTiming related;
    private final PlacedClip clip;
    private final Set<String> moving = new HashSet<>();
    private final boolean atStart;
    private final TimelinePoint from;
    private double edge;

    TrimGesture(Workspace workspace, PlacedClip held, boolean atStart, TimelinePoint from) {
        this.workspace = workspace;
        related = new RelatedTiming(workspace.laneLayout());
        clip = Objects.requireNonNullElse(related.edgeOwner(held, atStart), held);
        this.atStart = atStart;
        this.from = from;
        edge = atStart ? clip.start() : clip.end();
        related.previewTrim(clip, atStart, edge).forEach(preview -> moving.add(preview.key()));
        workspace.selection().select(List.of(held.key()));
    }

    @Override
    public void drag(TimelinePoint to) {
        double pulled = (atStart ? clip.start() : clip.end()) + to.time() - from.time();
        double time = Gesture.snapping(workspace, to, moving).snap(pulled);
        double inside = workspace
                .laneLayout()
                .extent()
                .clamp(related.limits(clip, atStart).clamp(time));
        edge = atStart ? Math.min(inside, clip.end()) : Math.max(inside, clip.start());
    }

    @Override
    public List<PlacedClip> previews() {
        return related.previewTrim(clip, atStart, edge);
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
