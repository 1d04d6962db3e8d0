package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.studio.model.Viewport;
import org.teavm.jso.JSObject;
import org.teavm.jso.canvas.CanvasRenderingContext2D;

/** One drawing of the timeline: the canvas, in CSS pixels, and where things lie on it. */
public final class TimelineFrame {
    private static final double MIN_TEXT_WIDTH = 18;
    private static final double MARGIN = 20;

    private final CanvasRenderingContext2D canvas;
    private final Viewport view;
    private final TimelineGeometry geometry;
    private final Palette palette;

    TimelineFrame(CanvasRenderingContext2D canvas, Viewport view, TimelineGeometry geometry, Palette palette) {
        this.canvas = canvas;
        this.view = view;
        this.geometry = geometry;
        this.palette = palette;
    }

    public CanvasRenderingContext2D canvas() {
        return canvas;
    }

    public Viewport view() {
        return view;
    }

    public TimelineGeometry geometry() {
        return geometry;
    }

    Palette palette() {
        return palette;
    }

    /** The pixel for a time, held near the canvas: at a close zoom, far edges lie millions of pixels away. */
    public double x(double time) {
        double x = view.x(time);
        return x < -MARGIN ? -MARGIN : whole(x > view.width() + MARGIN ? view.width() + MARGIN : x);
    }

    /** Rounds without {@link Math#rint}, which TeaVM does not map to JavaScript's own. */
    static double whole(double value) {
        return Math.floor(value + 0.5);
    }

    public void ink(String colour, double opacity) {
        canvas.setGlobalAlpha(opacity);
        canvas.setFillStyle(colour);
    }

    /** Fills a band of the whole width. */
    void band(double top, double height) {
        canvas.fillRect(0, top, view.width(), height);
    }

    /** Starts a path with a rounded box. */
    public void box(double left, double top, double width, double height) {
        double radius = Math.min(4, width / 2);
        canvas.beginPath();
        canvas.moveTo(left + radius, top);
        canvas.arcTo(left + width, top, left + width, top + height, radius);
        canvas.arcTo(left + width, top + height, left, top + height, radius);
        canvas.arcTo(left, top + height, left, top, radius);
        canvas.arcTo(left, top, left + width, top, radius);
        canvas.closePath();
    }

    public void stroke(String colour, double opacity, double width) {
        canvas.setGlobalAlpha(opacity);
        canvas.setStrokeStyle(colour);
        canvas.setLineWidth(width);
        canvas.stroke();
    }

    public void font(int pixels) {
        canvas.setFont(pixels + "px " + palette.font);
        canvas.setTextBaseline("middle");
    }

    /** Writes a short label on a ground of its own, to be read over the sound. */
    void tag(String text, double left, double middle) {
        if (!text.isEmpty()) {
            font(10);
            ink(palette.sunken, 0.85);
            canvas.fillRect(left + 2, middle - 6, canvas.measureText(text).getWidth() + 6, 12);
            ink(palette.muted, 1);
            canvas.fillText(text, left + 5, middle + 0.5);
            font(11);
        }
    }

    /** Writes a line that runs leftwards from {@code right}. */
    void writeRightToLeft(String text, double right, double middle, double room) {
        PlainObject state = (PlainObject) (JSObject) canvas;
        state.with("direction", "rtl");
        write(text, right, middle, room);
        state.with("direction", "ltr");
    }

    /** Writes a line in the current colour, cut short to fit. */
    public void write(String text, double left, double middle, double room) {
        if (room < MIN_TEXT_WIDTH || text.isEmpty()) {
            return;
        }
        // No letter is narrower than about three pixels, so the rest of a long text need not be measured.
        String shown = text.substring(0, Math.min(text.length(), (int) room / 3));
        int length = shown.length();
        double width = canvas.measureText(shown).getWidth();
        while (width > room && length > 1) {
            length = Math.max(1, Math.min(length - 1, (int) (length * (room - 8) / width)));
            shown = text.substring(0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length) + "…";
            width = canvas.measureText(shown).getWidth();
        }
        canvas.fillText(shown, left, middle, room);
    }
}
