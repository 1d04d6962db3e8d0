package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.session.Workspace;

/** With a finger on the waveform, or the middle button anywhere: pulls the timeline along. */
final class PanGesture implements Gesture {
    private final Workspace workspace;
    private final TimelinePoint from;
    private double x;

    PanGesture(Workspace workspace, TimelinePoint from) {
        this.workspace = workspace;
        this.from = from;
        x = from.x();
    }

    @Override
    public void drag(TimelinePoint to) {
        workspace.viewport().scroll(x - to.x());
        x = to.x();
    }

    @Override
    public void click() {
        workspace.transport().seek(from.time());
    }
}
