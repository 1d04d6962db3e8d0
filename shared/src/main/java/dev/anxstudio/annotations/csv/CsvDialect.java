package dev.anxstudio.annotations.csv;

import dev.anxstudio.annotations.csv.CsvQuoting.Row;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table's separator, headings and columns.
 *
 * @param headings null if the table has none
 * @param columns the index of each column that is there
 */
record CsvDialect(char separator, @Nullable Row headings, Map<ColumnRole, Integer> columns) {
    static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');
    private static final int ROWS_SEARCHED = 20;
    private static final int CHARACTERS_SEARCHED = 20_000;
    private static final Map<ColumnRole, Integer> START_END_TEXT =
            Map.of(ColumnRole.START, 0, ColumnRole.END, 1, ColumnRole.TEXT, 2);
    private static final Map<ColumnRole, Integer> START_TEXT = Map.of(ColumnRole.START, 0, ColumnRole.TEXT, 1);

    /** Looks for a row of headings that names a start time; titles and remarks may come before it. */
    static @Nullable CsvDialect withHeadings(String text) {
        CsvDialect best = null;
        for (char separator : SEPARATORS) {
            CsvDialect found = null;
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
    static @Nullable CsvDialect withoutHeadings(String text) {
        for (char separator : SEPARATORS) {
            List<Row> rows = firstRows(text, separator);
            int timed = 0;
            int ended = 0;
            for (Row row : rows) {
                boolean hasEnd = row.get(1).isEmpty() || TimeParser.parse(row.get(1)) != null;
                // In "0:05,5 Title" the comma is a decimal one.
                boolean decimalComma = separator == ',' && !hasEnd && Ascii.digitsEnd(row.get(1), 0) > 0;
                if (row.cells().size() > 1 && TimeParser.parse(row.get(0)) != null && !decimalComma) {
                    timed++;
                    ended += hasEnd ? 1 : 0;
                }
            }
            if (timed * 2 > rows.size()) {
                return new CsvDialect(separator, null, ended * 2 >= timed ? START_END_TEXT : START_TEXT);
            }
        }
        return null;
    }

    int indexOf(ColumnRole column) {
        return columns.getOrDefault(column, -1);
    }

    String headingOf(ColumnRole column) {
        return headings == null ? "" : headings.get(indexOf(column));
    }

    static List<Row> firstRows(String text, char separator) {
        CsvQuoting cells = new CsvQuoting(
                text.substring(0, Math.min(text.length(), CHARACTERS_SEARCHED)), separator, new Problems());
        List<Row> rows = new ArrayList<>();
        for (Row row = cells.nextRow(); row != null && rows.size() < ROWS_SEARCHED; row = cells.nextRow()) {
            rows.add(row);
        }
        return rows;
    }

    private static @Nullable CsvDialect fromHeadings(char separator, Row row) {
        if (row.cells().size() < 2 || Ascii.digitsEnd(row.get(0), 0) > 0) {
            return null;
        }
        Map<ColumnRole, Integer> columns = new HashMap<>();
        for (ColumnRole column : ColumnRole.values()) {
            int bestRank = Integer.MAX_VALUE;
            for (int i = 0; i < row.cells().size(); i++) {
                int rank = column.rank(row.get(i));
                if (rank >= 0 && rank < bestRank) {
                    bestRank = rank;
                    columns.put(column, i);
                }
            }
        }

        if (!columns.containsKey(ColumnRole.TEXT) && columns.containsKey(ColumnRole.TITLE)) {
            columns.put(ColumnRole.TEXT, columns.remove(ColumnRole.TITLE));
        }
        return columns.containsKey(ColumnRole.START) ? new CsvDialect(separator, row, columns) : null;
    }
}
