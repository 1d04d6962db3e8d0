package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.Snapping;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.Workspace;
import java.util.List;
import java.util.Set;

/** On the waveform: a drag marks a range, and a click puts the playhead there. */
final class MarkGesture implements Gesture {
    private final Workspace workspace;
    private final TimelinePoint from;
    private final double inBefore;
    private final double outBefore;

    MarkGesture(Workspace workspace, TimelinePoint from) {
        this.workspace = workspace;
        this.from = from;
        inBefore = workspace.selection().in();
        outBefore = workspace.selection().out();
    }

    @Override
    public void drag(TimelinePoint to) {
        Snapping snapping = Gesture.snapping(workspace, to, Set.of());
        TimeRange span = TimeRange.between(snapping.snap(from.time()), snapping.snap(to.time()));
        workspace.selection().mark(span.start(), span.end());
    }

    @Override
    public void drop() {
        workspace.selection().select(List.of());
        workspace.transport().seek(workspace.selection().in());
    }

    @Override
    public void cancel() {
        workspace.selection().mark(inBefore, outBefore);
    }

    @Override
    public void click() {
        workspace.selection().mark(Double.NaN, Double.NaN);
        workspace.transport().seek(from.time());
    }
}
