package dev.anxstudio.client.overlay;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.ShadowRoot;
import dev.anxstudio.client.browser.StyleSheet;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSObjects;

/**
 * Draws what is active at the playhead: captions, links, regions or whole clips. Each item gets a shadow root of its own, so that
 * the document's ids and style sheets reach its content and nothing else, and a clip's reach only that clip. The page
 * can style an element in there as the part {@code content-TAG}.
 *
 * @param <K> what stands for an item
 */
public final class Overlay<K> {
    /** More at once than anyone can read; it keeps a document with thousands of overlapping clips from stalling. */
    private static final int MAX_SHOWN = 20;

    /** What differs between the studio and the widget. */
    public interface Source<K> {
        DisplayModel.Item item(K key);

        /** Calling {@code equals} here would link that of every listed record into the widget's script. */
        boolean isSame(K key, K other);

        /** The style sheets for all items. An item's own come after them. */
        List<StyleSheet> styles();

        /** The absolute form of an image's URI, or the empty string if it is not to be loaded. */
        String resolve(String src);

        /** Makes an {@code a} element lead to an untrusted URI, if that is safe. */
        void link(Html anchor, String href, DisplayModel.Item item);
    }

    private final Html container;
    private final Source<K> source;
    private List<K> shown = List.of();
    private List<Html> hosts = List.of();

    public Overlay(Html container, Source<K> source) {
        this.container = container;
        this.source = source;
    }

    /** Shows these items in this order. One that stays active stays in place, with the focus if it has it. */
    public void show(List<K> keys) {
        int count = Math.min(keys.size(), MAX_SHOWN);
        if (isShown(keys, count)) {
            return;
        }
        List<Html> next = new ArrayList<>();
        int passed = 0;
        for (int i = 0; i < count; i++) {
            int found = passed;
            while (found < hosts.size() && !source.isSame(shown.get(found), keys.get(i))) {
                found++;
            }
            if (found < hosts.size()) {
                while (passed < found) {
                    hosts.get(passed++).remove();
                }
                next.add(hosts.get(passed++));
            } else {
                next.add(draw(source.item(keys.get(i))));
                container.insertBefore(next.get(i), passed < hosts.size() ? hosts.get(passed) : null);
            }
        }
        while (passed < hosts.size()) {
            hosts.get(passed++).remove();
        }
        shown = keys;
        hosts = next;
    }

    /** Parses the {@code styles} of a display model or of one of its items. */
    public static List<StyleSheet> styleSheets(JSArray<PlainObject> styles) {
        List<StyleSheet> sheets = new ArrayList<>();
        for (int i = 0; i < styles.getLength(); i++) {
            sheets.add(StyleSheet.of(styles.get(i).text("css"), styles.get(i).text("media")));
        }
        return sheets;
    }

    private boolean isShown(List<K> keys, int count) {
        boolean same = count == hosts.size();
        for (int i = 0; same && i < count; i++) {
            same = source.isSame(keys.get(i), shown.get(i));
        }
        return same;
    }

    private Html draw(DisplayModel.Item item) {
        Html host = Html.create("div");
        ShadowRoot shadow = ShadowRoot.attachTo(host);
        for (StyleSheet sheet : source.styles()) {
            shadow.adopt(sheet);
        }
        for (StyleSheet sheet : styleSheets(item.getStyles())) {
            shadow.adopt(sheet);
        }
        DisplayModel.Node content = item.getContent();
        if (content != null) {
            shadow.append(build(content, item));
        }
        return host;
    }

    /** Tags and the names of attributes are the renderers' own. Only values come from the document. */
    private Html build(DisplayModel.Node node, DisplayModel.Item item) {
        Html element = Html.create(node.getTag());
        element.setAttribute("part", "content-" + node.getTag());
        PlainObject attributes = node.getAttributes();
        for (String name : JSObjects.keys(attributes)) {
            String value = attributes.text(name);
            if (name.equals("href")) {
                source.link(element, value, item);
            } else if (name.equals("src")) {
                setSource(element, source.resolve(value));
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
