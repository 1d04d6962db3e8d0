package dev.anxstudio.client.studio.region;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.PointerEvent;
import dev.anxstudio.client.overlay.RegionRenderer;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.document.Region;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.MouseEvent;

/** The selected clip's region with its handles. A drag, or a key for as long as it is held, is one edit. */
final class RegionEditor {
    /** A pointer that has moved less has clicked. */
    private static final double DRAG_PIXELS = 5;

    private static final double STEP = 1;
    private static final double FINE_STEP = 0.1;

    private final Workspace workspace;
    private final TemplateView view;
    private final Html picture;
    private final Html outline;
    private final Runnable leave;

    /** The key of the clip whose region is shown; empty if none is. */
    private String key = "";

    /** Whether a drag on the picture draws a new region. */
    private boolean drawing;

    private @Nullable Drag drag;

    /** What the gesture in progress has made so far. */
    private @Nullable Region preview;

    /**
     * A pointer that is down.
     *
     * @param region as it was at the press; null if a new one is being drawn
     * @param handle empty if the whole region is being moved
     */
    private record Drag(
            int pointer, double x, double y, @Nullable Region region, String handle) {}

    /** {@code leave} takes the focus when the user is done. */
    RegionEditor(Workspace workspace, TemplateView view, Runnable leave) {
        this.workspace = workspace;
        this.view = view;
        this.leave = leave;
        picture = view.get("picture");
        outline = view.get("outline");
        picture.on("pointerdown", this::press);
        picture.on("pointermove", this::move);
        picture.on("pointerup", this::release);
        picture.on("pointercancel", event -> cancel());
        picture.on("keydown", this::keyDown);
        picture.on("keyup", event -> commitKeys());
        picture.on("blur", event -> {
            commitKeys();
            drawing = false;
            cancel();
        });
    }

    /** The key of the clip whose region this shows; empty if there is none. */
    String key() {
        return key;
    }

    void startDrawing() {
        picture.focus();
        drawing = true;
        refresh();
    }

    void remove() {
        commit(null);
    }

    /** Catches up with the selection, the document and the playhead. */
    void refresh() {
        PlacedClip clip = workspace.isEditable() ? workspace.selection().only() : null;
        if (!key.equals(clip == null ? "" : clip.key())) {
            key = clip == null ? "" : clip.key();
            drawing = false;
            drag = null;
            preview = null;
        }
        Region region = shown();
        view.root().toggleAttribute("data-drawing", drawing);
        view.root().toggleAttribute("data-dragging", drag != null);
        outline.setHidden(region == null);
        picture.setAttribute("tabindex", region == null ? "-1" : "0");
        if (clip != null && region != null) {
            String colour =
                    workspace.laneLayout().laneOf(clip).colourOf(clip.clip()).css();
            outline.getStyle().setCssText(RegionRenderer.css(region, colour));
            outline.toggleAttribute("data-point", region.isPoint());
            outline.toggleAttribute(
                    "data-inactive",
                    !RegionLayer.isActive(clip, workspace.transport().position()));
        }
        if (preview == null) {
            view.get("status").setText(region == null || Html.focused() != picture ? "" : inWords(region));
        }
    }

    private void press(PointerEvent event) {
        Html target = Html.innermostTargetOf(event);
        boolean onOutline = outline.contains(target);
        if (drag != null || event.getButton() != MouseEvent.LEFT_BUTTON || !(onOutline || drawing)) {
            return;
        }
        event.preventDefault();
        picture.focus();
        picture.setPointerCapture(event.getPointerId());
        String handle = target.attribute("data-handle");
        drag = new Drag(event.getPointerId(), event.x(), event.y(), onOutline ? shown() : null, handle);
        refresh();
    }

    private void move(PointerEvent event) {
        Drag held = drag;
        if (held == null
                || held.pointer != event.getPointerId()
                || (preview == null && Math.hypot(event.x() - held.x, event.y() - held.y) < DRAG_PIXELS)) {
            return;
        }
        double across = x(event.x()) - x(held.x);
        double down = y(event.y()) - y(held.y);
        if (held.region == null) {
            preview = Region.between(x(held.x), y(held.y), x(event.x()), y(event.y()));
        } else if (held.handle.isEmpty()) {
            preview = RegionEdits.moved(held.region, across, down);
        } else {
            preview = RegionEdits.resized(held.region, held.handle, across, down);
        }
        refresh();
    }

    private void release(PointerEvent event) {
        Drag held = drag;
        if (held == null || held.pointer != event.getPointerId()) {
            return;
        }
        if (preview != null) {
            commit(preview);
        } else if (drawing && held.handle.isEmpty()) {
            commit(new Region(x(held.x), y(held.y), 0, 0));
        } else {
            cancel();
        }
    }

    private void keyDown(KeyboardEvent event) {
        String chord = Commands.chord(event);
        Region region = shown();
        if (chord.equals("Escape") && drag != null) {
            cancel();
        } else if (drag != null) {
            event.preventDefault();
        } else if (chord.equals("Enter") && (drawing || region == null)) {
            commit(region == null ? RegionEdits.firstRectangle() : region);
        } else if (chord.equals("Escape") || chord.equals("Enter")) {
            leave.run();
        } else if (chord.equals("P")) {
            commit(RegionEdits.otherShape(region));
        } else if (chord.equals("Delete") || chord.equals("Backspace")) {
            // The focus stays, so that a second press does not delete the clip.
            remove();
        } else if (region != null && event.getKey().startsWith("Arrow") && !event.isCtrlKey() && !event.isMetaKey()) {
            nudge(region, event);
        } else {
            return;
        }
        event.preventDefault();
        event.stopPropagation();
    }

    private void nudge(Region region, KeyboardEvent event) {
        double step = event.isAltKey() ? FINE_STEP : STEP;
        String arrow = event.getKey();
        double across = arrow.equals("ArrowRight") ? step : arrow.equals("ArrowLeft") ? -step : 0;
        double down = arrow.equals("ArrowDown") ? step : arrow.equals("ArrowUp") ? -step : 0;
        preview =
                event.isShiftKey() ? RegionEdits.grown(region, across, down) : RegionEdits.moved(region, across, down);
        refresh();
    }

    private void commitKeys() {
        if (drag == null && preview != null) {
            commit(preview);
        }
    }

    private void commit(@Nullable Region region) {
        Region before = stored();
        drawing = false;
        drag = null;
        preview = null;
        if (!key.isEmpty() && !Objects.equals(before, region)) {
            String label = region == null ? "Remove region" : before == null ? "Mark the picture" : "Change region";
            workspace.edit(label, edit -> edit.changeClip(edit.clip(key).withRegion(region)));
        }
        refresh();
    }

    private void cancel() {
        drag = null;
        preview = null;
        refresh();
    }

    private @Nullable Region shown() {
        return preview == null ? stored() : preview;
    }

    private @Nullable Region stored() {
        PlacedClip clip = workspace.laneLayout().clip(key);
        return clip == null ? null : clip.clip().region();
    }

    private double x(double inWindow) {
        Html.DomRect box = picture.getBoundingClientRect();
        return percent(inWindow - box.getLeft(), box.getWidth());
    }

    private double y(double inWindow) {
        Html.DomRect box = picture.getBoundingClientRect();
        return percent(inWindow - box.getTop(), box.getHeight());
    }

    /** To a tenth, which is about what a pointer can hit. */
    private static double percent(double pixels, double whole) {
        return Math.floor(pixels / whole * 1000 + 0.5) / 10;
    }

    private static String inWords(Region region) {
        String place =
                Region.decimal(region.x()) + "% from the left and " + Region.decimal(region.y()) + "% from the top";
        return region.isPoint()
                ? "Point " + place
                : "Rectangle " + place + ", " + Region.decimal(region.width()) + "% wide and "
                        + Region.decimal(region.height()) + "% high";
    }
}
