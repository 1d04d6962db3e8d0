package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.TimeRange;
import java.util.List;

/** Draws clips that are only proposed: over the sound, and on their track if that is there and in view. */
public final class ProposalLayer {
    private static final double INSET = 2;

    private ProposalLayer() {}

    /** Several proposals share the sound's height, and this one takes {@code row} of {@code rows}. */
    public static void paint(TimelineFrame frame, String track, List<TimeRange> spans, int row, int rows) {
        TimelineGeometry geometry = frame.geometry();
        double height = (geometry.lanesTop() - geometry.waveformTop()) / rows;
        boxes(frame, spans, geometry.waveformTop() + row * height + INSET, height - 2 * INSET - 1, 0);
        for (Lane lane : geometry.lanes()) {
            if (lane.name().equals(track) && geometry.top(track) >= geometry.lanesTop()) {
                boxes(frame, spans, TimelineGeometry.clipTop(geometry.top(track), 0), TimelineGeometry.clipHeight(), 1);
            }
        }
    }

    /** {@code cover} is how far a box hides what is under it, from 0 to 1. */
    private static void boxes(TimelineFrame frame, List<TimeRange> spans, double top, double height, double cover) {
        TimeRange visible = frame.view().visible();
        for (TimeRange span : spans) {
            if (span.end() > visible.start() && span.start() < visible.end()) {
                double left = frame.x(span.start());
                double width = Math.max(1, frame.x(span.end()) - left - 1);
                frame.box(left + 0.5, Math.floor(top) + 0.5, width, Math.floor(height));
                frame.ink(frame.palette().panel, cover);
                frame.canvas().fill();
                frame.ink(frame.palette().accent, 0.16);
                frame.canvas().fill();
                frame.stroke(frame.palette().accent, 0.9, 1);
            }
        }
    }
}
