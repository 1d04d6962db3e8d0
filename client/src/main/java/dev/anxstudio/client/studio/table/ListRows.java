package dev.anxstudio.client.studio.table;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.FindReplace;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.collections.ChunkedList;
import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.Project;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rows of the table. Only those in view exist, and the one being typed in, so that 100,000 cost what 20 do. */
final class ListRows {
    /** Rows kept beyond each edge, so that Tab always has somewhere to go. */
    private static final int SPARE = 3;

    /** Measuring rows may bring others into view, which are then measured too. */
    private static final int PASSES = 4;

    private final Workspace workspace;
    private final Html scroller;
    private final Html list;
    private final Supplier<FindReplace> search;
    private final List<TableAddition> additions;
    private final Map<String, ListRow> rows = new HashMap<>();
    private final RowHeights heights = new RowHeights();

    /** The keys of the rows that show the project as it is. */
    private final Set<String> fresh = new HashSet<>();

    private List<Clip> clips = List.of();
    private TableColumns columns;

    /** The state of the project that the rows are of. */
    private Project listed = Project.EMPTY;

    ListRows(Workspace workspace, TemplateView view, Supplier<FindReplace> search, List<TableAddition> additions) {
        this.workspace = workspace;
        this.scroller = view.get("scroller");
        this.list = view.get("rows");
        this.search = search;
        this.additions = additions;
        columns = new TableColumns(workspace.laneLayout(), List.of());
        scroller.on("scroll", event -> draw());
        scroller.onResize(entries -> draw());
    }

    List<Clip> clips() {
        return clips;
    }

    TableColumns columns() {
        return columns;
    }

    void show(TableColumns shownColumns, ChunkedList<Clip> shown) {
        int anchor = anchor();
        String key = anchor < clips.size() ? clips.get(anchor).key() : "";
        double offset = scroller.getScrollTop() - heights.top(anchor);
        boolean held = scroller.getScrollTop() > 0 || !focusedRow().isEmpty();
        columns = shownColumns;
        clips = shown;
        listed = workspace.project();
        heights.setRows(shown);
        keepInPlace(held ? indexOf(key) : -1, offset);
        redraw();
    }

    void redraw() {
        fresh.clear();
        draw();
    }

    /** The key of the row that holds an element; empty if none does. */
    static String keyOf(Html element) {
        Html row = element.closest(".list-row");
        return row == null ? "" : row.attribute("data-row");
    }

    static String focusedRow() {
        return keyOf(Html.focused());
    }

    @Nullable
    CellField focusedField() {
        ListRow row = rows.get(focusedRow());
        for (CellField field : row == null ? List.<CellField>of() : row.fields()) {
            if (field.text().matches(":focus")) {
                return field;
            }
        }
        return null;
    }

    int indexOf(String key) {
        Clip clip = listed.clip(key);
        return clip == null ? -1 : heights.indexOf(clip);
    }

    /** Scrolls as little as brings a row and a line of the next into view, and returns its fields if it is listed. */
    List<CellField> reveal(String key) {
        int index = indexOf(key);
        for (int pass = 0; index >= 0 && pass < 2; pass++) {
            double withNext = heights.top(index + 1) + RowHeights.ONE_LINE - scroller.getClientHeight();
            scroller.setScrollTop(Math.min(heights.top(index), Math.max(scroller.getScrollTop(), withNext)));
            draw(index);
        }
        ListRow row = rows.get(key);
        return row == null ? List.of() : row.fields();
    }

    /** Marks the rows under the playhead. */
    void showPlayhead() {
        rows.values().forEach(ListRow::showPlayhead);
    }

    /** The row that must not move when others come, go or grow: the one being typed in if in view, else the top one. */
    private int anchor() {
        int top = heights.indexAt(scroller.getScrollTop());
        int typing = indexOf(focusedRow());
        return typing >= top && typing <= lastInView() ? typing : top;
    }

    private int lastInView() {
        return heights.indexAt(scroller.getScrollTop() + scroller.getClientHeight());
    }

    private void keepInPlace(int anchor, double offset) {
        list.setPixels("height", heights.total());
        if (anchor >= 0 && Math.abs(heights.top(anchor) + offset - scroller.getScrollTop()) >= 1) {
            scroller.setScrollTop(heights.top(anchor) + offset);
        }
    }

    private void draw() {
        draw(anchor());
    }

    private void draw(int anchor) {
        // While the table is out of view, nothing can be measured, and its clips may be out of date.
        boolean moved = scroller.isUsable() || clips.isEmpty();
        for (int pass = 0; moved && pass < PASSES; pass++) {
            double offset = scroller.getScrollTop() - heights.top(anchor);
            Map<Integer, ListRow> shown = fill();
            moved = false;
            for (Map.Entry<Integer, ListRow> row : shown.entrySet()) {
                double height = row.getValue().root().getBoundingClientRect().getHeight();
                moved |= heights.measure(row.getKey(), (int) Math.rint(height));
            }
            shown.forEach((index, row) -> row.place(heights.top(index), index, clips.size()));
            keepInPlace(moved ? anchor : -1, offset);
        }
        showPlayhead();
    }

    /** Makes the rows that are needed and removes the others. Returns them by their index. */
    private Map<Integer, ListRow> fill() {
        Set<Integer> wanted = new TreeSet<>(Comparator.reverseOrder());
        int end = Math.min(clips.size(), lastInView() + SPARE + 1);
        for (int i = Math.max(0, heights.indexAt(scroller.getScrollTop()) - SPARE); i < end; i++) {
            wanted.add(i);
        }
        wanted.add(indexOf(focusedRow()));
        wanted.remove(-1);
        Set<String> unused = new HashSet<>(rows.keySet());
        wanted.forEach(index -> unused.remove(clips.get(index).key()));
        unused.forEach(key -> Objects.requireNonNull(rows.remove(key)).root().remove());
        fresh.removeAll(unused);
        Map<Integer, ListRow> shown = new HashMap<>();
        Html next = null;
        for (int index : wanted) {
            String key = clips.get(index).key();
            ListRow row = rows.get(key);
            if (row == null) {
                row = new ListRow(workspace, key, search);
                rows.put(key, row);
                list.insertBefore(row.root(), next);
            } else if (row.root().getNextElementSibling() != next && !row.root().contains(Html.focused())) {
                // Tab and screen readers go by this order. Moving the row with the focus would take that away.
                list.insertBefore(row.root(), next);
            }
            if (fresh.add(key)) {
                row.show(columns, additions);
            }
            shown.put(index, row);
            next = row.root();
        }
        return shown;
    }
}
