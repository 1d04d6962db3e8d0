package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.StyleSheet;
import dev.anxstudio.client.overlay.DisplayModel;
import dev.anxstudio.client.overlay.Overlay;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.teavm.jso.json.JSON;

/** What the studio gives an overlay: items that are written as they appear. */
public final class OverlayItems<K> implements Overlay.Source<K> {
    private final Function<K, String> writer;
    private final Consumer<String> follow;
    private final List<StyleSheet> styles;

    /** {@code follow} takes the links that are not web addresses. */
    public OverlayItems(Function<K, String> writer, Consumer<String> follow) {
        this(writer, follow, List.of());
    }

    /** {@code styles} apply to every item, before its own. */
    public OverlayItems(Function<K, String> writer, Consumer<String> follow, List<StyleSheet> styles) {
        this.styles = styles;
        this.writer = writer;
        this.follow = follow;
    }

    @Override
    public DisplayModel.Item item(K key) {
        return (DisplayModel.Item) JSON.parse(writer.apply(key));
    }

    @Override
    public boolean isSame(K key, K other) {
        return key.equals(other);
    }

    @Override
    public List<StyleSheet> styles() {
        return styles;
    }

    /** Captions, links and regions hold no images. */
    @Override
    public String resolve(String src) {
        return "";
    }

    /** Only web addresses become real links, so a document cannot make the studio run a script. */
    @Override
    public void link(Html anchor, String href, DisplayModel.Item item) {
        boolean web = href.startsWith("https://") || href.startsWith("http://");
        anchor.setAttribute("href", web ? href : "#");
        anchor.setAttribute("target", "_blank");
        anchor.setAttribute("rel", "noopener noreferrer");
        if (!web) {
            anchor.on("click", event -> {
                event.preventDefault();
                follow.accept(href);
            });
        }
    }
}
