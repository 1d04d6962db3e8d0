package dev.anxstudio.annotations.csv;

import dev.anxstudio.annotations.csv.CsvQuoting.Row;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.time.Rational;

/** ELAN's tab-delimited text. It gives each time in every format that the user ticked, side by side. */
final class ElanTable {
    private static final double TOLERANCE = 0.0021;

    private ElanTable() {}

    /** Sets the roles if the table has a column for each tier, after headings such as "Begin Time - ss.msec". */
    static boolean arrangeByColumns(Table table) {
        if (!table.heading(table.indexOf(ColumnRole.START)).startsWith("Begin Time - ")) {
            return false;
        }
        for (int i = 0; i < table.headings.size(); i++) {
            String heading = table.heading(i);
            if (heading.startsWith("Begin Time - ")
                    || heading.startsWith("End Time - ")
                    || heading.startsWith("Duration - ")) {
                table.assign(i, table.roles.get(i).isTime() ? table.roles.get(i) : ColumnRole.IGNORE);
            } else {
                boolean source = heading.equals("File") || heading.equals("File Path");
                table.assign(i, source ? ColumnRole.META : ColumnRole.OWN_TRACK);
            }
        }
        return true;
    }

    /**
     * Sets the roles if the table has no headings, and a row for each annotation: its tier, perhaps the participant, the
     * begin, the end, perhaps the duration, and the text.
     */
    static boolean arrangeByRows(Table table) {
        // ELAN may name the file and the date in a first line, and people add titles.
        int titles = 0;
        while (titles < table.rows.size() && table.rows.get(titles).cells().size() < 3) {
            titles++;
        }
        table.rows.subList(0, titles).clear();
        if (table.rows.isEmpty()) {
            return false;
        }
        int begin = TableTimes.looksLikeTime(table.rows.get(0).get(1)) ? 1 : 2;
        int formats = 4;
        int fitting = 0;
        for (Row row : table.rows) {
            if (!TableTimes.looksLikeTime(row.get(0))
                    && TableTimes.looksLikeTime(row.get(begin))
                    && TableTimes.looksLikeTime(row.get(begin + 1))) {
                fitting++;
                formats = Math.min(formats, spellings(row, begin));
            }
        }
        int end = begin + formats;
        boolean durations = isDuration(table.rows.get(0), begin, formats);
        int text = end + formats * (durations ? 2 : 1);
        if (fitting * 2 <= table.rows.size()
                || !TableTimes.looksLikeTime(
                        table.rows.get(0).get(0).isEmpty()
                                ? ""
                                : table.rows.get(0).get(end))
                || table.filled(text) == 0) {
            return false;
        }
        table.rows.forEach(row -> table.widen(row.cells().size()));
        for (int i = begin; i < text; i++) {
            table.assign(i, ColumnRole.IGNORE);
        }
        table.assign(0, ColumnRole.TRACK);
        table.assign(begin == 2 ? 1 : -1, ColumnRole.PARTICIPANT);
        table.assign(begin, ColumnRole.START);
        table.assign(end, ColumnRole.END);
        table.assign(text, ColumnRole.TEXT);
        table.guessed = formats == 1 && !durations;
        return true;
    }

    /** How many cells in a row spell the same time. */
    private static int spellings(Row row, int first) {
        double time = seconds(row.get(first));
        boolean timecodes = TableTimecode.parse(row.get(first)) != null;
        int count = 1;
        for (; ; count++) {
            String cell = row.get(first + count);
            boolean same = !cell.equals(row.get(first))
                    && (Math.abs(seconds(cell) - time) < TOLERANCE
                            || (Ascii.isDigits(cell) && Math.abs(seconds(cell) / 1000 - time) < TOLERANCE / 4)
                            || (!timecodes && TableTimecode.parse(cell) != null));
            if (!same) {
                return count;
            }
        }
    }

    private static boolean isDuration(Row row, int begin, int formats) {
        String cell = row.get(begin + 2 * formats);
        double length = seconds(row.get(begin + formats)) - seconds(row.get(begin));
        return Math.abs(seconds(cell) - length) < TOLERANCE || TableTimecode.parse(cell) != null;
    }

    private static double seconds(String cell) {
        Rational time = TimeParser.parse(cell);
        return time == null ? Double.NaN : time.toDouble();
    }
}
