package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.RelatedTiming;
import dev.anxstudio.client.studio.model.Snapping;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.model.TimingEdits;
import dev.anxstudio.client.studio.session.Workspace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
        RelatedTiming related = new RelatedTiming(layout);
        List<PlacedClip> clips = related.movers(workspace.selection().clips());
        if (clips.isEmpty() || !workspace.isEditable()) {
            return;
        }
        // A drag straight to another lane keeps the times, despite small sideways movement.
        boolean sideways = Math.abs(to.x() - from.x()) > PointerInput.CLICK_PIXELS || seconds != 0;
        double raw = to.time() - from.time();
        Set<String> moving = new HashSet<>();
        moved(0, 0).forEach(clip -> moving.add(clip.key()));
        Snapping snapping = Gesture.snapping(workspace, to, moving);
        double snapped = raw + snapping.pull(held.start() + raw, held.end() + raw);
        seconds = sideways ? related.allowedShift(clips, snapped) : 0;
        Lane over = geometry.get().laneAt(to.y());
        List<String> names = layout.independentNames();
        if (over != null
                && names.contains(over.name())
                && names.contains(held.clip().track())) {
            lanes = TimingEdits.allowedLanes(
                    layout,
                    clips,
                    names.indexOf(over.name()) - names.indexOf(held.clip().track()));
        }
    }

    @Override
    public List<PlacedClip> previews() {
        return seconds == 0 && lanes == 0 ? List.of() : moved(seconds, lanes);
    }

    /** All that moves, with the descendants, which are shown on the lanes they have now. */
    private List<PlacedClip> moved(double shift, int down) {
        RelatedTiming related = new RelatedTiming(workspace.laneLayout());
        List<String> names = workspace.laneLayout().independentNames();
        List<PlacedClip> moved = new ArrayList<>();
        for (PlacedClip clip : related.movers(workspace.selection().clips())) {
            int first = moved.size();
            TimeRange span = new TimeRange(clip.start() + shift, clip.end() + shift);
            related.preview(clip, span, moved);
            int lane = names.indexOf(clip.clip().track()) + down;
            if (down != 0 && lane >= 0 && lane < names.size()) {
                moved.set(
                        first,
                        new PlacedClip(clip.clip().withTrack(names.get(lane)), span.start(), span.end(), 0, false));
            }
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
