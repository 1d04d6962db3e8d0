package dev.anxstudio.client.studio.table;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.FindReplace;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.KeyedRows;
import dev.anxstudio.client.studio.ui.TemplateView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One row of the table: a clip's time and speaker, and its cells. */
final class ListRow {
    private final Workspace workspace;
    private final String key;
    private final TemplateView view = new TemplateView("list-row");
    private final KeyedRows<TableCell.Line> columns;
    private final List<CellField> fields = new ArrayList<>();
    private final List<Html> slots = new ArrayList<>();
    private @Nullable Position position;
    private @Nullable Heading heading;

    private record Position(int top, int index, int count) {}

    private record Heading(String start, String speaker, String colour, String parent, boolean selected) {}

    ListRow(Workspace workspace, String key, Supplier<FindReplace> search) {
        this.workspace = workspace;
        this.key = key;
        root().setAttribute("data-row", key);
        columns = new KeyedRows<>(view.get("columns"), TableCell.Line::name, () -> new CellLine(workspace, search));
    }

    Html root() {
        return view.root();
    }

    /** In the order of the page. The first is the row's own text. */
    List<CellField> fields() {
        return fields;
    }

    void show(TableColumns table, List<TableAddition> additions) {
        LaneLayout layout = workspace.laneLayout();
        PlacedClip clip = Objects.requireNonNull(layout.clip(key));
        List<TableCell.Line> lines = table.row(clip);
        columns.show(lines);
        fields.clear();
        lines.forEach(line -> ((CellLine) Objects.requireNonNull(columns.row(line.name()))).collect(fields));
        Lane lane = layout.laneOf(clip);
        PlacedClip parent = layout.parentOf(clip);
        Set<String> selected = workspace.selection().keys();
        label(new Heading(
                workspace.times().format(clip.clip().start()),
                TableColumns.speaker(lane),
                lane.colourOf(clip.clip()).css(),
                parent == null ? "" : layout.label(parent.clip()),
                fields.stream()
                        .anyMatch(
                                field -> selected.contains(field.cell().anchor().key()))));
        for (int i = 0; i < additions.size(); i++) {
            if (i == slots.size()) {
                slots.add(new TemplateView("list-figures").root());
                root().append(slots.get(i));
            }
            additions.get(i).show(clip.clip(), slots.get(i));
        }
    }

    void showPlayhead() {
        PlacedClip clip = workspace.laneLayout().clip(key);
        boolean playing =
                clip != null && clip.span().contains(workspace.transport().position());
        root().toggleAttribute("data-playing", playing);
    }

    /** Puts it {@code top} pixels down, as the row at {@code index} of {@code count}. */
    void place(int top, int index, int count) {
        Position now = new Position(top, index, count);
        if (!now.equals(position)) {
            position = now;
            root().setPixels("top", top);
            root().setAttribute("aria-posinset", Integer.toString(index + 1));
            root().setAttribute("aria-setsize", Integer.toString(count));
        }
    }

    private void label(Heading now) {
        if (!now.equals(heading)) {
            heading = now;
            root().getStyle().setProperty("--colour", now.colour());
            root().setState("aria-current", now.selected());
            view.get("parent").setText(now.parent());
            view.get("start").setText(now.start());
            view.get("speaker").setText(now.speaker());
        }
    }
}
