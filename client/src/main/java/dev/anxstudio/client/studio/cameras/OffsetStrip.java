package dev.anxstudio.client.studio.cameras;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.PointerEvent;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.model.Waveform;
import dev.anxstudio.client.studio.session.MediaAnalysis;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.worker.studio.MediaInfo;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLCanvasElement;

/** A file as a bar with its waveform, over the stretch that the timeline shows. A drag moves it; a click seeks. */
final class OffsetStrip {
    private static final double CLICK_PIXELS = 3;

    private final Workspace workspace;
    private final Html element;
    private final Runnable changed;
    private double pressedX = Double.NaN;
    private double dragged;
    private boolean dragging;
    private boolean movable;

    /** {@code dropped} takes the seconds by which the file was dragged. */
    OffsetStrip(Workspace workspace, Html element, Runnable changed, DoubleConsumer dropped) {
        this.workspace = workspace;
        this.element = element;
        this.changed = changed;
        element.<PointerEvent>on("pointerdown", event -> {
            if (event.getButton() == MouseEvent.LEFT_BUTTON) {
                element.setPointerCapture(event.getPointerId());
                pressedX = event.x();
            }
        });
        element.on("pointermove", this::drag);
        element.<PointerEvent>on("pointerup", event -> {
            double seconds = dragged;
            boolean clicked = !dragging && !Double.isNaN(pressedX);
            release();
            if (clicked) {
                double x = event.x() - element.getBoundingClientRect().getLeft();
                workspace.transport().seek(workspace.viewport().visible().start() + x * secondsPerPixel());
            } else if (seconds != 0) {
                dropped.accept(seconds);
            }
        });
        element.on("pointercancel", event -> release());
        element.<KeyboardEvent>on("keydown", event -> {
            if (dragging && event.getKey().equals("Escape")) {
                event.stopPropagation();
                release();
            }
        });
    }

    /** The seconds of the drag in progress, or 0. */
    double dragged() {
        return dragged;
    }

    /** {@code mark} is on the file's own axis. */
    void paint(ProjectMedium medium, @Nullable Double mark, boolean canMove) {
        movable = canMove;
        element.toggleAttribute("data-movable", canMove);
        HTMLCanvasElement canvas = (HTMLCanvasElement) (JSObject) element;
        double ratio = Window.current().getDevicePixelRatio();
        int width = (int) (element.getClientWidth() * ratio);
        int height = (int) (element.getClientHeight() * ratio);
        canvas.setWidth(width);
        canvas.setHeight(height);
        MediaInfo info = medium.info();
        if (info == null || width == 0) {
            return;
        }
        CanvasRenderingContext2D context = (CanvasRenderingContext2D) canvas.getContext("2d");
        double perPixel = secondsPerPixel() / ratio;
        double start = workspace.viewport().visible().start() - dragged;
        double origin = medium.placement().offset() + info.start().toDouble();
        TimeRange span = medium.placement().span();
        // What lies before the recording's start comes into view as the file is dragged later.
        boolean early = span.start() <= workspace.laneLayout().extent().start();
        double left = Math.floor(Math.max(0, ((early ? origin : span.start()) - start) / perPixel));
        double right = Math.min(width, (span.end() - start) / perPixel);
        context.setFillStyle(element.computedStyle("color"));
        context.setGlobalAlpha(0.2);
        context.fillRect(left, 0, Math.max(0, right - left), height);
        context.setGlobalAlpha(1);
        MediaAnalysis analysis = medium.analysis();
        if (analysis != null) {
            for (Waveform channel : analysis.waveforms().rows()) {
                double scale = (height / 2.0 - ratio)
                        * channel.loudest()
                        / analysis.waveforms().loudest();
                for (double x = left; x < right; x++) {
                    double from = start + x * perPixel - origin;
                    double high = scale * channel.high(from, from + perPixel);
                    context.fillRect(x, height / 2.0 - high, 1, 1 + high - scale * channel.low(from, from + perPixel));
                }
            }
        }
        if (mark != null) {
            context.setFillStyle(element.computedStyle("caret-color"));
            context.fillRect((mark + medium.placement().offset() - start) / perPixel - ratio, 0, 3 * ratio, height);
        }
    }

    private double secondsPerPixel() {
        return workspace.viewport().visible().length() / Math.max(1, element.getClientWidth());
    }

    private void drag(PointerEvent event) {
        dragging |= movable && Math.abs(event.x() - pressedX) > CLICK_PIXELS;
        if (dragging) {
            dragged = (event.x() - pressedX) * secondsPerPixel();
            changed.run();
        }
    }

    private void release() {
        pressedX = Double.NaN;
        dragged = 0;
        dragging = false;
        changed.run();
    }
}
