package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.PointerEvent;
import org.teavm.jso.dom.events.KeyboardEvent;

/** A handle that sizes the pane to its right or below it, as a share of their container. The share is remembered. */
public final class Splitter {
    private static final int LEAST = 15;
    private static final int MOST = 75;
    private static final int KEY_STEP = 2;

    private final Html handle;
    private final Html container;
    private final String property;
    private int percent;
    private boolean dragging;

    /** {@code property} is the container's CSS variable that takes the share. */
    public static void attach(Html handle, Html container, String property, int usualPercent) {
        new Splitter(handle, container, property).listen(usualPercent);
    }

    private Splitter(Html handle, Html container, String property) {
        this.handle = handle;
        this.container = container;
        this.property = property;
    }

    private void listen(int usualPercent) {
        String stored = Preferences.get(property, "");
        percent = stored.isEmpty() ? usualPercent : Integer.parseInt(stored);
        handle.setAttribute("aria-valuenow", Integer.toString(percent));
        if (!stored.isEmpty()) {
            set(percent);
        }
        handle.<PointerEvent>on("pointerdown", event -> {
            event.preventDefault();
            handle.setPointerCapture(event.getPointerId());
            dragging = true;
        });
        handle.on("lostpointercapture", event -> dragging = false);
        handle.on("pointermove", this::drag);
        handle.on("keydown", this::nudge);
    }

    private void drag(PointerEvent event) {
        if (dragging) {
            Html.DomRect box = container.getBoundingClientRect();
            double before = handle.attribute("aria-orientation").equals("vertical")
                    ? (event.x() - box.getLeft()) / box.getWidth()
                    : (event.y() - box.getTop()) / box.getHeight();
            set((int) Math.rint(100 * (1 - before)));
        }
    }

    private void nudge(KeyboardEvent event) {
        String key = event.getKey();
        if (key.startsWith("Arrow")) {
            event.stopPropagation();
            set(percent + (key.equals("ArrowLeft") || key.equals("ArrowUp") ? KEY_STEP : -KEY_STEP));
        }
    }

    private void set(int wanted) {
        percent = Math.max(LEAST, Math.min(MOST, wanted));
        container.getStyle().setProperty(property, percent + "%");
        handle.setAttribute("aria-valuenow", Integer.toString(percent));
        Preferences.set(property, Integer.toString(percent));
    }
}
