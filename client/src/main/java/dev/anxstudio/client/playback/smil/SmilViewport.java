package dev.anxstudio.client.playback.smil;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.browser.StyleSheet;
import dev.anxstudio.smil.LayoutRegion;
import dev.anxstudio.smil.RootLayout;
import java.util.Map;
import java.util.TreeMap;

/** The presentation's window: laid out in its own pixels, and scaled as a whole to the space that the widget has. */
final class SmilViewport {
    private final Html host = Html.create("div");
    private final Html window = Html.create("div");
    private final TreeMap<Integer, Html> frames = new TreeMap<>();

    SmilViewport(Html container, StyleSheet styles) {
        ShadowRoot shadow = ShadowRoot.attachTo(host);
        shadow.adopt(styles);
        shadow.append(window);
        window.setAttribute("class", "window");
        container.append(host);
    }

    void layOut(RootLayout layout) {
        window.setPixels("width", layout.width());
        window.setPixels("height", layout.height());
        paint(window, layout.background());
        for (LayoutRegion region : layout.regions()) {
            Html backdrop = box(region, "backdrop");
            paint(backdrop, region.background());
            window.append(backdrop);
        }
        host.onResize(entries -> {
            double scale = Math.min(host.getClientWidth() / layout.width(), host.getClientHeight() / layout.height());
            window.getStyle().setProperty("scale", "" + scale);
        });
    }

    /** A box in a region for the item with an index. Of two with one z-index, the later item is in front. */
    Html addFrame(int index, LayoutRegion region) {
        Html frame = box(region, "frame");
        if (isColour(region.background())) {
            frame.getStyle().setProperty("--behind", region.background());
        }
        if (region.fit() == LayoutRegion.Fit.SCROLL) {
            frame.setAttribute("tabindex", "0");
        }
        Map.Entry<Integer, Html> next = frames.higherEntry(index);
        window.insertBefore(frame, next == null ? null : next.getValue());
        frames.put(index, frame);
        return frame;
    }

    void removeFrame(int index) {
        Html frame = frames.remove(index);
        if (frame != null) {
            frame.remove();
        }
    }

    void close() {
        host.remove();
    }

    private static Html box(LayoutRegion region, String kind) {
        Html box = Html.create("div");
        box.setAttribute("class", kind);
        box.setAttribute("data-region", region.id());
        box.setPixels("left", region.left());
        box.setPixels("top", region.top());
        box.setPixels("width", region.width());
        box.setPixels("height", region.height());
        box.getStyle().setProperty("z-index", "" + region.zIndex());
        return box;
    }

    private static void paint(Html box, String colour) {
        if (isColour(colour)) {
            box.getStyle().setProperty("background-color", colour);
            box.getStyle().setProperty("--behind", colour);
        }
    }

    private static boolean isColour(String colour) {
        return !colour.isEmpty() && !colour.equals("transparent");
    }
}
