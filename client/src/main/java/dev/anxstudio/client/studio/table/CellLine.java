package dev.anxstudio.client.studio.table;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.FindReplace;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.KeyedRows;
import dev.anxstudio.client.studio.ui.TemplateView;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Shows cells side by side: a row's share of a column, or the words under an utterance. */
final class CellLine implements KeyedRows.Row<TableCell.Line> {
    private final Html root = new TemplateView("list-line").root();
    private final KeyedRows<TableCell> fields;
    private List<TableCell> cells = List.of();

    CellLine(Workspace workspace, Supplier<FindReplace> search) {
        fields = new KeyedRows<>(root, TableCell::id, () -> new CellField(workspace, search));
    }

    @Override
    public Html root() {
        return root;
    }

    @Override
    public void show(TableCell.Line line) {
        cells = line.cells();
        fields.show(cells);
    }

    /** Adds its fields in the order of the page. */
    void collect(List<CellField> all) {
        cells.forEach(cell -> ((CellField) Objects.requireNonNull(fields.row(cell.id()))).collect(all));
    }
}
