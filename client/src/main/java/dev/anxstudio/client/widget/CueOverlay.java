package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.StyleSheet;
import dev.anxstudio.client.overlay.DisplayModel;
import dev.anxstudio.client.overlay.Overlay;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.core.JSArray;

/** Shows the active clips, lines of captions or regions, with the document's styles and working links. */
final class CueOverlay implements Overlay.Source<TimelineCue> {
    private final StyleSheet defaults;
    private final WidgetLinks links;
    private final Overlay<TimelineCue> overlay;
    private WidgetAnnotations annotations = WidgetAnnotations.NONE;
    private JSArray<DisplayModel.Item> items = new JSArray<>();

    CueOverlay(Html container, StyleSheet defaults, WidgetLinks links) {
        this.defaults = defaults;
        this.links = links;
        overlay = new Overlay<>(container, this);
    }

    /** Starts afresh with the clips, lines or regions of some annotations. */
    void use(WidgetAnnotations newAnnotations, JSArray<DisplayModel.Item> newItems) {
        show(List.of());
        annotations = newAnnotations;
        items = newItems;
    }

    void show(List<TimelineCue> cues) {
        overlay.show(cues);
    }

    @Override
    public DisplayModel.Item item(TimelineCue cue) {
        return items.get(cue.index());
    }

    @Override
    public boolean isSame(TimelineCue cue, TimelineCue other) {
        return cue.index() == other.index();
    }

    @Override
    public List<StyleSheet> styles() {
        List<StyleSheet> sheets = new ArrayList<>();
        sheets.add(defaults);
        for (StyleSheet sheet : annotations.styles()) {
            sheets.add(sheet);
        }
        return sheets;
    }

    @Override
    public String resolve(String src) {
        return annotations.resolve(src);
    }

    @Override
    public void link(Html anchor, String href, DisplayModel.Item item) {
        links.link(anchor, href, "", item.getInfo());
    }
}
