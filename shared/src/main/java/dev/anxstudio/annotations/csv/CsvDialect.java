package dev.anxstudio.annotations.csv;

import dev.anxstudio.annotations.csv.CsvQuoting.Row;
import dev.anxstudio.annotations.format.ReadSettings;
import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table's separator and row of headings.
 *
 * @param headings null if the table has none
 */
record CsvDialect(char separator, @Nullable Row headings) {
    static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');
    private static final int ROWS_SEARCHED = 60;
    private static final int CHARACTERS_SEARCHED = 20_000;

    /** Looks for the row of headings that names a start time and the most besides; titles may come before it. */
    static @Nullable CsvDialect withHeadings(String text, List<ReadSettings.Column> given) {
        CsvDialect best = null;
        int most = 0;
        for (char separator : SEPARATORS) {
            List<Row> rows = firstRows(text, separator);
            for (int i = 0; i < rows.size(); i++) {
                int known = knownHeadings(rows.get(i), rows.subList(i + 1, rows.size()), given);
                if (known > most) {
                    most = known;
                    best = new CsvDialect(separator, rows.get(i));
                }
            }
        }
        return best;
    }

    /** Looks for rows whose cells show where the times are. A row above them with as many cells is their headings. */
    static @Nullable CsvDialect byContent(String text) {
        for (char separator : SEPARATORS) {
            CsvDialect dialect = withSeparator(text, separator);
            if (ColumnGuesser.guessTimes(dialect.sample(text))) {
                return dialect;
            }
        }
        return null;
    }

    /** For a file that is said to be a table, but does not show it: the separator that makes the most cells. */
    static CsvDialect likeliest(String text) {
        char best = ',';
        int most = 0;
        for (char separator : SEPARATORS) {
            int cells = 0;
            for (Row row : firstRows(text, separator)) {
                cells += row.cells().size() > 1 ? 1 : 0;
            }
            if (cells > most) {
                most = cells;
                best = separator;
            }
        }
        return withSeparator(text, best);
    }

    static List<Row> firstRows(String text, char separator) {
        CsvQuoting cells = new CsvQuoting(start(text), separator, new Problems());
        List<Row> rows = new ArrayList<>();
        for (Row row = cells.nextRow(); row != null && rows.size() < ROWS_SEARCHED; row = cells.nextRow()) {
            rows.add(row);
        }
        return rows;
    }

    /** The beginning of the table, to tell what it is. */
    Table sample(String text) {
        return table(start(text), new Problems());
    }

    /** All rows below the headings, with the roles that these name. */
    Table table(String text, Problems problems) {
        ClipCollector.requireWithinLimit(Strings.count(text, '\n') - 1);
        Table table = new Table(separator);
        List<Row> above = new ArrayList<>();
        CsvQuoting cells = new CsvQuoting(text, separator, problems);
        for (Row row = cells.nextRow(); row != null; row = cells.nextRow()) {
            if (headings != null && row.location().line() < headings.location().line()) {
                above.add(row);
            } else if (headings == null || !row.cells().equals(headings.cells())) {
                table.rows.add(row);
            }
        }
        if (headings != null) {
            table.headings.addAll(headings.cells());
            ColumnGuesser.byHeadings(table);
        }
        for (Row row : above) {
            if (row.cells().size() > 1
                    && TableTimes.looksLikeTime(table.cell(row, ColumnRole.START))
                    && row.cells().size() >= table.headings.size() - 1) {
                problems.violation(row.location(), "this row lies above the headings, so it was left out");
            }
        }
        return table;
    }

    private static String start(String text) {
        return text.substring(0, Math.min(text.length(), CHARACTERS_SEARCHED));
    }

    private static CsvDialect withSeparator(String text, char separator) {
        Row headings = null;
        for (Row row : firstRows(text, separator)) {
            if (hasTime(row, "")) {
                return new CsvDialect(
                        separator, headings != null && headings.cells().size() > 1 ? headings : null);
            } else if (headings == null
                    || row.cells().size() >= headings.cells().size()) {
                headings = row;
            }
        }
        List<Row> rows = firstRows(text, separator);
        return new CsvDialect(separator, rows.isEmpty() ? null : rows.get(0));
    }

    private static boolean hasTime(Row row, String mark) {
        for (String cell : row.cells()) {
            if (cell.contains(mark) && TableTimes.looksLikeTime(cell)) {
                return true;
            }
        }
        return false;
    }

    /**
     * How many roles a row names, if it can be the headings of the rows below; else 0. A sentence can have "time"
     * between two commas, so a time must stand below that word, or there must be more such words above rows of cells.
     */
    private static int knownHeadings(Row row, List<Row> below, List<ReadSettings.Column> given) {
        boolean subStationAlpha = row.get(0).startsWith("Format:");
        if (row.cells().size() < 2 || Ascii.digitsEnd(row.get(0), 0) > 0 || hasTime(row, ":") || subStationAlpha) {
            return 0;
        }
        Table table = new Table(',');
        table.headings.addAll(row.cells());
        ColumnGuesser.byHeadings(table);
        for (ReadSettings.Column column : given) {
            table.assign(table.indexOf(Heading.of(column.heading()).joined()), ColumnRole.named(column.role()));
        }
        int known = 0;
        for (ColumnRole role : table.roles) {
            known += role == ColumnRole.META ? 0 : 1;
        }
        int timed = 0;
        int divided = 0;
        for (Row next : below) {
            timed += TableTimes.looksLikeTime(table.cell(next, ColumnRole.START)) ? 1 : 0;
            divided += next.cells().size() > 1 ? 1 : 0;
        }
        boolean shaped = known > 1 && (below.isEmpty() ? row.location().line() == 1 : divided * 2 > below.size());
        return table.indexOf(ColumnRole.START) >= 0 && (timed > 0 || shaped) ? known : 0;
    }
}
