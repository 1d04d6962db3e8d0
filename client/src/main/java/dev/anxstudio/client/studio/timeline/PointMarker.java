package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.ClipText;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import org.teavm.jso.canvas.CanvasRenderingContext2D;

/** Draws a clip without length: a diamond on a stem, with its text beside it. */
final class PointMarker {
    /** Half the diamond's width, in pixels. */
    static final double RADIUS = 6;

    private PointMarker() {}

    static boolean isPoint(PlacedClip clip) {
        return clip.end() == clip.start();
    }

    /** The text may reach as far as the pixel {@code limit}. */
    static void draw(
            TimelineFrame frame,
            Lane lane,
            PlacedClip clip,
            double top,
            double limit,
            boolean selected,
            boolean flagged) {
        double x = frame.x(clip.start()) + 0.5;
        double height = TimelineGeometry.clipHeight();
        double middle = top + height / 2;
        String colour = frame.palette().of(lane.colourOf(clip.clip()));
        CanvasRenderingContext2D canvas = frame.canvas();
        frame.ink(selected ? frame.palette().text : colour, 0.8);
        canvas.fillRect(x - 0.5, top, 1, height);
        canvas.beginPath();
        canvas.moveTo(x, middle - RADIUS);
        canvas.lineTo(x + RADIUS, middle);
        canvas.lineTo(x, middle + RADIUS);
        canvas.lineTo(x - RADIUS, middle);
        canvas.closePath();
        frame.ink(colour, 1);
        canvas.fill();
        String edge = flagged ? frame.palette().warning : selected ? frame.palette().text : frame.palette().panel;
        frame.stroke(edge, 1, selected || flagged ? 2 : 1);
        frame.ink(frame.palette().text, 1);
        double left = x + RADIUS + 4;
        frame.write(ClipText.label(lane.kind(), clip.clip()), left, middle + 0.5, limit - left - RADIUS - 3);
    }
}
