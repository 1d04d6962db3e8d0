package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.PointerEvent;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.RelatedTiming;
import dev.anxstudio.client.studio.model.SharedBoundary;
import dev.anxstudio.client.studio.model.Viewport;
import dev.anxstudio.client.studio.session.Workspace;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.events.WheelEvent;

/** Turns the mouse, a pen or fingers on the timeline into gestures, scrolling and zooming. */
final class PointerInput {
    /** A press that strays no further is a click. */
    static final double CLICK_PIXELS = 4;

    private static final double EDGE_PIXELS = 6;
    private static final double FINGER_EDGE_PIXELS = 16;
    private static final double LINE_PIXELS = 32;

    /** This much wheel travel doubles the zoom. */
    private static final double ZOOM_PIXELS = 240;

    private final Workspace workspace;
    private final Html surface;
    private final Html lanesScroller;
    private final Supplier<TimelineGeometry> geometry;
    private final Runnable repaint;

    /** The pointers that are down, by id. */
    private final Map<Integer, TimelinePoint> down = new HashMap<>();

    private @Nullable Gesture gesture;
    private TimelinePoint pressed = new TimelinePoint(0, 0, 0, false);
    private TimelinePoint latest = pressed;
    private boolean dragging;

    PointerInput(
            Workspace workspace,
            Html surface,
            Html lanesScroller,
            Supplier<TimelineGeometry> geometry,
            Runnable repaint) {
        this.workspace = workspace;
        this.surface = surface;
        this.lanesScroller = lanesScroller;
        this.geometry = geometry;
        this.repaint = repaint;
        surface.on("pointerdown", this::press);
        surface.on("pointermove", this::move);
        surface.<PointerEvent>on("pointerup", event -> release(event, true));
        surface.<PointerEvent>on("pointercancel", event -> release(event, false));
        surface.on("wheel", this::wheel);
        surface.<KeyboardEvent>on("keydown", event -> {
            if (gesture != null && event.getKey().equals("Escape")) {
                event.stopPropagation();
                gesture.cancel();
                gesture = null;
                repaint.run();
            }
        });
    }

    /** The drag in progress. */
    @Nullable
    Gesture gesture() {
        return dragging ? gesture : null;
    }

    boolean isPressed() {
        return !down.isEmpty();
    }

    /** Scrolls towards a pointer that is dragged past either side. It is called for each frame. */
    void scrollAtEdge() {
        Viewport view = workspace.viewport();
        double beyond = latest.x() - Math.max(0, Math.min(view.width(), latest.x()));
        if (dragging && gesture != null && beyond != 0 && !(gesture instanceof PanGesture)) {
            view.scroll(beyond / 4);
            latest = at(latest.x(), latest.y(), latest.free());
            gesture.drag(latest);
            repaint.run();
        }
    }

    @Nullable
    PlacedClip clipAt(PointerEvent event) {
        TimelinePoint point = locate(event);
        double pixel = 1 / workspace.viewport().pixelsPerSecond();
        PlacedClip near = geometry.get().clipAt(point.time(), point.y(), 3 * pixel);
        PlacedClip marker = geometry.get().clipAt(point.time(), point.y(), (PointMarker.RADIUS + 1) * pixel);
        return near == null && marker != null && PointMarker.isPoint(marker) ? marker : near;
    }

    @Nullable
    Lane laneAt(PointerEvent event) {
        return geometry.get().laneAt(locate(event).y());
    }

    private TimelinePoint locate(PointerEvent event) {
        Html.DomRect box = surface.getBoundingClientRect();
        return at(event.x() - box.getLeft(), event.y() - box.getTop(), event.getAltKey());
    }

    private TimelinePoint at(double x, double y, boolean free) {
        return new TimelinePoint(
                x, y, workspace.laneLayout().extent().clamp(workspace.viewport().time(x)), free);
    }

    private void press(PointerEvent event) {
        // First, so that a field being typed in commits to the clip it was showing.
        surface.focus();
        if (event.getButton() == MouseEvent.RIGHT_BUTTON) {
            return;
        }
        surface.setPointerCapture(event.getPointerId());
        pressed = locate(event);
        latest = pressed;
        down.put(event.getPointerId(), pressed);
        dragging = false;
        if (gesture != null) {
            gesture.cancel();
        }
        gesture = down.size() > 1 ? null : begin(event);
    }

    private Gesture begin(PointerEvent event) {
        TimelineGeometry layout = geometry.get();
        Lane lane = layout.laneAt(pressed.y());
        PlacedClip clip = clipAt(event);
        boolean finger = event.getPointerType().equals("touch");
        if (pressed.y() < TimelineGeometry.RULER) {
            return new ScrubGesture(workspace.transport(), pressed);
        }
        if (event.getButton() == MouseEvent.MIDDLE_BUTTON || (finger && lane == null)) {
            return new PanGesture(workspace, pressed);
        }
        if (pressed.y() >= layout.lanesTop() && (event.getShiftKey() || event.getCtrlKey() || event.getMetaKey())) {
            return new SelectGesture(workspace, layout, clip, pressed);
        }
        if (clip == null) {
            return lane == null ? new MarkGesture(workspace, pressed) : new CreateGesture(workspace, lane, pressed);
        }
        int edge = edgeAt(clip, pressed, finger);
        return edge == 0 ? new MoveGesture(workspace, geometry, clip, pressed) : beginAtEdge(clip, edge < 0);
    }

    private Gesture beginAtEdge(PlacedClip clip, boolean start) {
        PlacedClip owner = new RelatedTiming(workspace.laneLayout()).edgeOwner(clip, start);
        SharedBoundary shared = owner == null ? null : SharedBoundary.at(workspace.laneLayout(), owner, start);
        return shared == null
                ? new TrimGesture(workspace, clip, start, pressed)
                : new BoundaryGesture(workspace, clip, shared, start, pressed);
    }

    /** -1 on the clip's start, 1 on its end, 0 between. A narrow clip keeps its middle third for moving. */
    private int edgeAt(PlacedClip clip, TimelinePoint point, boolean finger) {
        double left = workspace.viewport().x(clip.start());
        double right = workspace.viewport().x(clip.end());
        double grip = Math.min(finger ? FINGER_EDGE_PIXELS : EDGE_PIXELS, (right - left) / 3);
        if (!workspace.isEditable() || grip < 2) {
            return 0;
        }
        int edge = point.x() < left + grip ? -1 : point.x() > right - grip ? 1 : 0;
        return edge == 0 || new RelatedTiming(workspace.laneLayout()).edgeOwner(clip, edge < 0) == null ? 0 : edge;
    }

    private void move(PointerEvent event) {
        TimelinePoint point = locate(event);
        TimelinePoint before = down.get(event.getPointerId());
        if (before == null) {
            PlacedClip clip = clipAt(event);
            surface.getStyle().setProperty("cursor", cursor(clip, point));
            surface.setAttribute(
                    "title", clip == null ? "" : workspace.laneLayout().label(clip.clip()));
            return;
        }
        down.remove(event.getPointerId());
        down.values().forEach(other -> pinch(other, before, point));
        down.put(event.getPointerId(), point);
        dragging |= Math.hypot(point.x() - pressed.x(), point.y() - pressed.y()) > CLICK_PIXELS;
        latest = point;
        if (dragging && gesture != null) {
            gesture.drag(point);
        }
        repaint.run();
    }

    private String cursor(@Nullable PlacedClip clip, TimelinePoint point) {
        if (clip != null) {
            return edgeAt(clip, point, false) == 0 ? "pointer" : "ew-resize";
        }
        return point.y() < TimelineGeometry.RULER ? "default" : "text";
    }

    /** One of two fingers has moved: the time under the other stays put, and so does the time under this one. */
    private void pinch(TimelinePoint still, TimelinePoint before, TimelinePoint after) {
        double was = Math.abs(before.x() - still.x());
        double is = Math.abs(after.x() - still.x());
        if (Math.min(was, is) > FINGER_EDGE_PIXELS) {
            workspace.viewport().zoom(is / was, workspace.viewport().time(still.x()));
        }
    }

    private void release(PointerEvent event, boolean completed) {
        down.remove(event.getPointerId());
        Gesture ended = gesture;
        gesture = null;
        if (ended != null) {
            if (!completed) {
                ended.cancel();
            } else if (dragging) {
                ended.drop();
            } else {
                ended.click();
            }
        }
        dragging = false;
        repaint.run();
    }

    private void wheel(WheelEvent event) {
        event.preventDefault();
        double unit = event.getDeltaMode() == WheelEvent.DOM_DELTA_PIXEL ? 1 : LINE_PIXELS;
        double across = event.getDeltaX() * unit;
        double along = event.getDeltaY() * unit;
        TimelinePoint point = locate((PointerEvent) event);
        boolean overLongLanes = point.y() > geometry.get().lanesTop()
                && lanesScroller.getScrollHeight() > lanesScroller.getClientHeight();
        if (event.getCtrlKey() || event.getMetaKey()) {
            workspace.viewport().zoom(Math.pow(2, -along / ZOOM_PIXELS), point.time());
        } else if (overLongLanes && !event.getShiftKey() && Math.abs(along) > Math.abs(across)) {
            lanesScroller.setScrollTop(lanesScroller.getScrollTop() + along);
        } else {
            workspace.viewport().scroll(across + along);
        }
        repaint.run();
    }
}
