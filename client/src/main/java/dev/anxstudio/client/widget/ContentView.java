package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.browser.StyleSheet;
import dev.anxstudio.client.overlay.DisplayModel;
import dev.anxstudio.client.playback.MediaUrl;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSObjects;

/**
 * Shows the active clips, or the active lines of captions. Each gets a shadow root of its own, so that the document's
 * style sheets reach its content and nothing else, and a clip's reach only that clip.
 */
final class ContentView {
    /** More at once than anyone can read; it keeps a document with thousands of overlapping clips from stalling. */
    private static final int MAX_SHOWN = 20;

    private final Html container;
    private final StyleSheet defaults;
    private final LinkHistory linkHistory;
    private WidgetAnnotations annotations = WidgetAnnotations.NONE;
    private JSArray<DisplayModel.Item> items = new JSArray<>();
    private List<TimelineCue> shown = List.of();
    private List<Html> hosts = List.of();

    ContentView(Html container, StyleSheet defaults, LinkHistory linkHistory) {
        this.container = container;
        this.defaults = defaults;
        this.linkHistory = linkHistory;
    }

    /** Starts afresh with the clips or the lines of a document. */
    void use(WidgetAnnotations document, JSArray<DisplayModel.Item> itsItems) {
        show(List.of());
        annotations = document;
        items = itsItems;
    }

    /** What stays active stays in place, with the focus if it has it. */
    void show(List<TimelineCue> cues) {
        if (CueIndex.same(cues, shown)) {
            return;
        }
        List<Html> next = new ArrayList<>();
        int kept = 0;
        for (int i = 0; i < Math.min(cues.size(), MAX_SHOWN); i++) {
            int index = cues.get(i).index();
            while (kept < hosts.size() && shown.get(kept).index() < index) {
                hosts.get(kept++).remove();
            }
            if (kept < hosts.size() && shown.get(kept).index() == index) {
                next.add(hosts.get(kept++));
            } else {
                next.add(isolate(items.get(index)));
                container.insertBefore(next.get(i), kept < hosts.size() ? hosts.get(kept) : null);
            }
        }
        while (kept < hosts.size()) {
            hosts.get(kept++).remove();
        }
        shown = cues;
        hosts = next;
    }

    private Html isolate(DisplayModel.Item item) {
        Html host = Html.create("div");
        ShadowRoot shadow = ShadowRoot.attachTo(host);
        shadow.adopt(defaults);
        for (StyleSheet sheet : annotations.styles()) {
            shadow.adopt(sheet);
        }
        for (StyleSheet sheet : WidgetAnnotations.styleSheets(item.getStyles())) {
            shadow.adopt(sheet);
        }
        DisplayModel.Node content = item.getContent();
        if (content != null) {
            shadow.append(build(content, item));
        }
        return host;
    }

    /** Tags and the names of attributes are the sheet writer's own. Only values come from the document. */
    private Html build(DisplayModel.Node node, DisplayModel.Item item) {
        Html element = Html.create(node.getTag());
        PlainObject attributes = node.getAttributes();
        for (String name : JSObjects.keys(attributes)) {
            String value = attributes.text(name);
            if (name.equals("href")) {
                linkHistory.link(element, value, "", item.getInfo());
            } else if (name.equals("src")) {
                setSource(element, annotations.resolve(value));
            } else if (name.equals("style")) {
                element.getStyle().setCssText(value);
            } else {
                element.setAttribute(name, value);
            }
        }
        JSArray<DisplayModel.Node> children = node.getChildren();
        for (int i = 0; i < children.getLength(); i++) {
            if (children.get(i).getTag().isEmpty()) {
                element.append(children.get(i).getText());
            } else {
                element.append(build(children.get(i), item));
            }
        }
        return element;
    }

    private static void setSource(Html image, String url) {
        if (MediaUrl.of(url).isSafeSource()) {
            image.setAttribute("referrerpolicy", "no-referrer");
            image.on("error", event -> image.setHidden(image.attribute("alt").isEmpty()));
            image.setAttribute("src", url);
        }
    }
}
