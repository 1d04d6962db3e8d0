package dev.anxstudio.csv;

import dev.anxstudio.csv.Cells.Row;
import dev.anxstudio.interchange.Times;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a table is laid out.
 *
 * @param headings null if the table has none
 * @param columns the index of each column that is there
 */
record Layout(char separator, @Nullable Row headings, Map<Column, Integer> columns) {
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');
    private static final int ROWS_SEARCHED = 20;
    private static final int CHARACTERS_SEARCHED = 20_000;
    private static final Map<Column, Integer> START_END_TEXT = Map.of(Column.START, 0, Column.END, 1, Column.TEXT, 2);
    private static final Map<Column, Integer> START_TEXT = Map.of(Column.START, 0, Column.TEXT, 1);

    /** Looks for a row of headings that names a start time; titles and notes may stand above it. */
    static @Nullable Layout withHeadings(String text) {
        Layout best = null;
        for (char separator : SEPARATORS) {
            Layout found = null;
            for (Row row : firstRows(text, separator)) {
                found = found != null ? found : fromHeadings(separator, row);
            }
            if (found != null && (best == null || found.columns.size() > best.columns.size())) {
                best = found;
            }
        }
        return best;
    }

    /** Looks for rows that mostly have a start, an end and a text, or a start and a text. */
    static @Nullable Layout withoutHeadings(String text) {
        for (char separator : SEPARATORS) {
            List<Row> rows = firstRows(text, separator);
            int timed = 0;
            int ended = 0;
            for (Row row : rows) {
                boolean hasEnd = row.get(1).isEmpty() || Times.parse(row.get(1)) != null;
                // In "0:05,5 Title" the comma is a decimal one.
                boolean decimalComma = separator == ',' && !hasEnd && Ascii.digitsEnd(row.get(1), 0) > 0;
                if (row.cells().size() > 1 && Times.parse(row.get(0)) != null && !decimalComma) {
                    timed++;
                    ended += hasEnd ? 1 : 0;
                }
            }
            if (timed * 2 > rows.size()) {
                return new Layout(separator, null, ended * 2 >= timed ? START_END_TEXT : START_TEXT);
            }
        }
        return null;
    }

    int indexOf(Column column) {
        return columns.getOrDefault(column, -1);
    }

    String headingOf(Column column) {
        return headings == null ? "" : headings.get(indexOf(column));
    }

    private static List<Row> firstRows(String text, char separator) {
        Cells cells =
                new Cells(text.substring(0, Math.min(text.length(), CHARACTERS_SEARCHED)), separator, new Problems());
        List<Row> rows = new ArrayList<>();
        for (Row row = cells.nextRow(); row != null && rows.size() < ROWS_SEARCHED; row = cells.nextRow()) {
            rows.add(row);
        }
        return rows;
    }

    private static @Nullable Layout fromHeadings(char separator, Row row) {
        if (row.cells().size() < 2 || Ascii.digitsEnd(row.get(0), 0) > 0) {
            return null;
        }
        Map<Column, Integer> columns = new HashMap<>();
        for (Column column : Column.values()) {
            int bestRank = Integer.MAX_VALUE;
            for (int i = 0; i < row.cells().size(); i++) {
                int rank = column.rank(row.get(i));
                if (rank >= 0 && rank < bestRank) {
                    bestRank = rank;
                    columns.put(column, i);
                }
            }
        }

        if (!columns.containsKey(Column.TEXT) && columns.containsKey(Column.TITLE)) {
            columns.put(Column.TEXT, columns.remove(Column.TITLE));
        }
        return columns.containsKey(Column.START) ? new Layout(separator, row, columns) : null;
    }
}
