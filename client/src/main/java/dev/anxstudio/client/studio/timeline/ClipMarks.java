package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import org.teavm.jso.canvas.CanvasRenderingContext2D;

/** Marks over a clip on the timeline. Nothing is drawn for a clip that is gone, hidden or scrolled away. */
public final class ClipMarks {
    private static final double DOT_RADIUS = 4.5;

    private ClipMarks() {}

    public static void outline(TimelineFrame frame, LaneLayout laneLayout, String key, String colour) {
        over(frame, laneLayout, key, (left, top, right) -> {
            frame.box(left, top - 1, Math.max(2, right - left), TimelineGeometry.clipHeight() + 2);
            frame.stroke(colour, 1, 2);
        });
    }

    /** A dot on the clip's upper edge; {@code place} counts from its right corner. */
    public static void dot(TimelineFrame frame, LaneLayout laneLayout, String key, String colour, int place) {
        over(frame, laneLayout, key, (left, top, right) -> {
            double x = Math.min(right, frame.view().width()) - (3 * place + 2) * DOT_RADIUS;
            dot(frame, Math.max(left + 1, x), top + 2, colour);
        });
    }

    public static void dot(TimelineFrame frame, double x, double y, String colour) {
        frame.canvas().beginPath();
        frame.canvas().arc(x, y, DOT_RADIUS, 0, 2 * Math.PI);
        frame.ink(colour, 1);
        frame.canvas().fill();
        frame.stroke("#fff", 1, 1);
    }

    private static void over(TimelineFrame frame, LaneLayout laneLayout, String key, Mark mark) {
        PlacedClip clip = laneLayout.clip(key);
        Lane lane = clip == null ? null : laneLayout.lane(clip.clip().track());
        if (clip == null
                || lane == null
                || lane.isHidden()
                || laneLayout.isFoldedAway(lane)
                || frame.x(clip.end()) < 0
                || frame.x(clip.start()) > frame.view().width()) {
            return;
        }
        TimelineGeometry geometry = frame.geometry();
        CanvasRenderingContext2D canvas = frame.canvas();
        canvas.save();
        canvas.beginPath();
        canvas.rect(0, geometry.lanesTop(), frame.view().width(), geometry.height());
        canvas.clip();
        mark.draw(
                frame.x(clip.start()),
                TimelineGeometry.clipTop(geometry.top(lane.name()), clip.row()),
                frame.x(clip.end()));
        canvas.restore();
    }

    private interface Mark {
        void draw(double left, double top, double right);
    }
}
