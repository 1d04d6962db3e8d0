package dev.anxstudio.annotations.csv;

import dev.anxstudio.annotations.csv.CsvQuoting.Row;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a vocabulary's entries from a table: a file, or cells copied from a spreadsheet. */
public final class VocabularyTable {
    private static final int MAX_ENTRIES = 10_000;
    private static final List<String> YES = List.of("yes", "y", "true", "1", "x", "point", "point event");
    private static final List<String> NO = List.of("", "no", "n", "false", "0", "state", "state event");

    private final Problems problems;
    private final Map<Column, Integer> columns = new HashMap<>();

    /** In the order that a table without headings has them. */
    private enum Column {
        VALUE("value", "code", "label", "term", "entry", "tag", "behavior", "behaviour", "behavior code", "name"),
        DESCRIPTION("description", "meaning", "definition", "comment"),
        KEY("key", "shortcut", "hotkey"),
        COLOUR("colour", "color"),
        POINT("point", "is a point", "behavior type");

        private final String headings;

        Column(String... headings) {
            this.headings = "\n" + String.join("\n", headings) + "\n";
        }

        boolean hasHeading(String cell) {
            return headings.contains("\n" + Ascii.lower(cell) + "\n");
        }
    }

    private VocabularyTable(Problems problems) {
        this.problems = problems;
    }

    /**
     * One entry for each value. Cells that cannot be used, and the choice of a row as headings, are reported.
     *
     * @throws InputException if there is no value, or there are too many
     */
    public static List<Vocabulary.Entry> read(String table, Problems problems) {
        String text = table.replace("\r\n", "\n").replace('\r', '\n');
        return new VocabularyTable(problems).entries(new CsvQuoting(text, separator(text), problems));
    }

    /** A tab if there is one; else what divides most rows. A list of single values is not divided at a stray comma. */
    private static char separator(String text) {
        for (char separator : CsvDialect.SEPARATORS) {
            List<Row> rows = CsvDialect.firstRows(text, separator);
            long divided = rows.stream().filter(row -> row.cells().size() > 1).count();
            boolean headed = divided > 0
                    && rows.get(0).cells().size() > 1
                    && !headings(rows.get(0)).isEmpty();
            boolean onMostLines = divided > 0 && linesWith(text, separator) * 2 > Strings.count(text.trim(), '\n') + 1;
            if (headed || onMostLines || (separator == '\t' && text.indexOf('\t') >= 0)) {
                return separator;
            }
        }
        return '\t';
    }

    private static int linesWith(String text, char separator) {
        int count = 0;
        for (String line : Strings.split(text, '\n')) {
            count += line.indexOf(separator) >= 0 ? 1 : 0;
        }
        return count;
    }

    /** The columns that a row names. It has to name the values, and another column if it has one. */
    private static Map<Column, Integer> headings(Row row) {
        Map<Column, Integer> named = new HashMap<>();
        for (Column column : Column.values()) {
            for (int i = 0; i < row.cells().size(); i++) {
                if (column.hasHeading(row.get(i))) {
                    named.putIfAbsent(column, i);
                }
            }
        }
        return named.containsKey(Column.VALUE)
                        && named.size() >= Math.min(2, row.cells().size())
                ? named
                : Map.of();
    }

    private List<Vocabulary.Entry> entries(CsvQuoting cells) {
        Row row = cells.nextRow();
        if (row != null && !headings(row).isEmpty()) {
            takeHeadings(row);
            row = cells.nextRow();
        } else {
            for (Column column : Column.values()) {
                columns.put(column, columns.size());
            }
        }
        Map<String, Vocabulary.Entry> entries = new LinkedHashMap<>();
        for (; row != null; row = cells.nextRow()) {
            String value = cell(row, Column.VALUE);
            if (value.isEmpty()) {
                problems.warn(row.location(), "a row with no value was left out");
            } else if (entries.putIfAbsent(value, entry(row)) != null) {
                problems.warn(row.location(), Strings.quote(value) + " comes twice; its first row was taken");
            }
            if (entries.size() > MAX_ENTRIES) {
                throw InputException.overLimit(row.location(), "a table can have at most " + MAX_ENTRIES + " values");
            }
        }
        if (entries.isEmpty()) {
            throw InputException.malformed(Location.NONE, "the table has no values");
        }
        return new ArrayList<>(entries.values());
    }

    private void takeHeadings(Row row) {
        columns.putAll(headings(row));
        if (row.cells().size() == 1) {
            problems.warn(row.location(), Strings.quote(row.get(0)) + " was read as a heading, not as a value");
        }
        for (int i = 0; i < row.cells().size(); i++) {
            if (!columns.containsValue(i)) {
                problems.warn(row.location(), "the column " + Strings.quote(row.get(i)) + " was left out");
            }
        }
    }

    private Vocabulary.Entry entry(Row row) {
        String key = cell(row, Column.KEY);
        String colour = Ascii.lower(cell(row, Column.COLOUR));
        String point = Ascii.lower(cell(row, Column.POINT));
        boolean oneKey = key.codePointCount(0, key.length()) <= 1;
        return Vocabulary.Entry.of(cell(row, Column.VALUE))
                .withDescription(cell(row, Column.DESCRIPTION))
                .withKey(checked(row, key, oneKey, "one key"))
                .withColour(checked(row, colour, colour.isEmpty() || isColour(colour), "a colour like #3b73e8"))
                .withPoint(YES.contains(checked(row, point, YES.contains(point) || NO.contains(point), "yes or no")));
    }

    private String checked(Row row, String cell, boolean valid, String expected) {
        if (!valid) {
            problems.warn(row.location(), Strings.quote(cell) + " is not " + expected + ", and was left out");
        }
        return valid ? cell : "";
    }

    private static boolean isColour(String text) {
        boolean valid = text.length() == 7 && text.charAt(0) == '#';
        for (int i = 1; valid && i < text.length(); i++) {
            valid = "0123456789abcdef".indexOf(text.charAt(i)) >= 0;
        }
        return valid;
    }

    private String cell(Row row, Column column) {
        return Strings.oneLine(row.get(columns.getOrDefault(column, -1))).trim();
    }
}
