package dev.anxstudio.client.studio.panels;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.document.Clip;
import org.jspecify.annotations.Nullable;

/** One clip's row in the list. It writes to the page only what has changed, since every row is shown at each keystroke. */
final class ListRow {
    static final int HEIGHT = 51;

    private final Workspace workspace;
    private final String key;
    private final TemplateView view = new TemplateView("list-row");
    private @Nullable Position position;
    private @Nullable Labels labels;

    private record Position(int index, int count) {}

    private record Labels(
            String start,
            String track,
            String colour,
            String title,
            String parent,
            String flag,
            boolean selected,
            boolean editable) {}

    ListRow(Workspace workspace, String key) {
        this.workspace = workspace;
        this.key = key;
        root().setAttribute("data-key", key);
        text().setAttribute("data-text", "main");
        root().setPixels("height", HEIGHT);
        new ValueCompletion(
                text(),
                root(),
                this::lane,
                value -> workspace.edit(
                        "Type", edit -> edit.changeClip(workspace.laneLayout().withText(edit.clip(key), value))));
    }

    private @Nullable Lane lane() {
        Clip clip = workspace.project().clip(key);
        return clip == null ? null : workspace.laneLayout().lane(clip.track());
    }

    Html root() {
        return view.root();
    }

    Html text() {
        return view.get("text");
    }

    /** Shows the clip at {@code index} in a list of {@code count}. */
    void show(Clip clip, int index, int count, TimeDisplay times) {
        LaneLayout layout = workspace.laneLayout();
        Lane lane = layout.lane(clip.track());
        PlacedClip placed = layout.clip(key);
        PlacedClip parent = placed == null ? null : layout.parentOf(placed);
        place(new Position(index, count));
        label(new Labels(
                times.format(clip.start()),
                clip.track(),
                lane == null ? "" : lane.colourOf(clip).css(),
                clip.attributes().title(),
                parent == null ? "" : layout.label(parent.clip()),
                placed == null ? "" : layout.flags().reason(placed),
                workspace.selection().keys().contains(key),
                workspace.isEditable()));
        TextFields.show(text(), workspace.laneLayout().text(clip));
    }

    void showPlayhead() {
        PlacedClip clip = workspace.laneLayout().clip(key);
        root().toggleAttribute(
                        "data-playing",
                        clip != null
                                && clip.span().contains(workspace.transport().position()));
    }

    private void place(Position now) {
        if (!now.equals(position)) {
            position = now;
            root().getStyle().setProperty("top", now.index() * HEIGHT + "px");
            root().setAttribute("aria-posinset", Integer.toString(now.index() + 1));
            root().setAttribute("aria-setsize", Integer.toString(now.count()));
        }
    }

    private void label(Labels now) {
        if (!now.equals(labels)) {
            labels = now;
            root().getStyle().setProperty("--colour", now.colour());
            root().toggleAttribute("data-flagged", !now.flag().isEmpty());
            root().setAttribute("title", now.flag());
            text().setAttribute("aria-description", now.flag().isEmpty() ? now.parent() : now.flag());
            view.get("parent").setText(now.parent());
            root().setState("aria-current", now.selected());
            view.get("start").setText(now.start());
            view.get("track").setText(now.track());
            text().setAttribute("aria-label", "Text at " + now.start() + " on " + now.track());
            text().setAttribute("placeholder", now.title());
            text().toggleAttribute("readonly", !now.editable());
        }
    }
}
