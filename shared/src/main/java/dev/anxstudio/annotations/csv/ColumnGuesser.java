package dev.anxstudio.annotations.csv;

import dev.anxstudio.annotations.csv.CsvQuoting.Row;
import dev.anxstudio.annotations.format.Guess;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadSettings;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the roles of a table's columns: by their headings, by the user's word, and else by their cells. */
final class ColumnGuesser {
    private static final int ROWS_SEARCHED = 200;
    private static final int COLUMNS_SEARCHED = 100;

    private ColumnGuesser() {}

    /** Of several columns that could be the text, one that has some is preferred. */
    static void byHeadings(Table table) {
        List<Heading> headings = new ArrayList<>();
        table.headings.forEach(cell -> headings.add(Heading.of(cell)));
        table.widen(headings.size());
        for (ColumnRole role : ColumnRole.values()) {
            int best = Integer.MAX_VALUE;
            for (int i = 0; i < headings.size(); i++) {
                int rank = table.roles.get(i) == ColumnRole.META ? role.rank(headings.get(i)) : -1;
                rank += rank >= 0 && role == ColumnRole.TEXT && table.filled(i) == 0 ? 1000 : 0;
                if (rank >= 0 && rank < best) {
                    best = rank;
                    table.assign(i, role);
                }
            }
        }
        if (!holdsFragments(table, table.indexOf(ColumnRole.REGION))) {
            table.assign(table.indexOf(ColumnRole.REGION), ColumnRole.META);
        }
        if (table.indexOf(ColumnRole.TEXT) < 0) {
            table.assign(table.indexOf(ColumnRole.TITLE), ColumnRole.TEXT);
        }
        // Premiere and Audition give a marker without length an end all the same.
        table.hasPoints = table.indexOf("markertype") >= 0 || table.indexOf("timeformat") >= 0;
    }

    /**
     * Settles all roles, and states what had to be guessed.
     *
     * @throws InputException if no column has the start times, or the user named one that is not there
     */
    static void complete(Table table, ReadContext file) {
        if (table.indexOf(ColumnRole.START) < 0) {
            guessTimes(table);
        }
        if (table.headings.isEmpty()
                && (table.roles.isEmpty() || !file.settings().columns().isEmpty())) {
            table.rows.forEach(row -> table.widen(row.cells().size()));
        }
        List<Integer> given = new ArrayList<>();
        for (ReadSettings.Column column : file.settings().columns()) {
            given.add(find(table, column.heading()));
            table.assign(given.get(given.size() - 1), ColumnRole.named(column.role()));
        }
        boolean doubtful = table.guessed && !given.contains(table.indexOf(ColumnRole.START));
        doubtful |= !table.isOurOwn() && !hasText(table) && guessText(table, given);
        List<ReadSettings.Column> columns = new ArrayList<>();
        List<String> taken = new ArrayList<>();
        for (int i = 0; i < table.roles.size(); i++) {
            ColumnRole role = table.roles.get(i);
            columns.add(new ReadSettings.Column(role.heading(), table.nameOf(i)));
            if (role != ColumnRole.META && role != ColumnRole.IGNORE && (table.guessed || !role.isTime())) {
                taken.add(Strings.quote(table.nameOf(i)) + " as " + role.heading());
            }
        }
        file.setColumns(columns);
        if (table.indexOf(ColumnRole.START) < 0) {
            throw file.missing(
                    Guess.Topic.COLUMNS,
                    Location.at(1, 1),
                    "no column of start times was found; name it with --column start=HEADING");
        } else if (doubtful) {
            file.guess(
                    new Guess(Guess.Topic.COLUMNS, String.join(", ", taken), List.of()),
                    Location.NONE,
                    "the columns were guessed: " + String.join(", ", taken) + "; --column ROLE=HEADING overrides that");
        }
    }

    /** Takes the first column of times for the start, and the next for the end. False if the cells do not bear that out. */
    static boolean guessTimes(Table table) {
        List<Row> rows = table.rows.subList(0, Math.min(table.rows.size(), ROWS_SEARCHED));
        int start = 0;
        while (start < COLUMNS_SEARCHED && (!holdsTimes(rows, start) || isNumbering(rows, start))) {
            start++;
        }
        int divided = 0;
        int ended = 0;
        int clocks = 0;
        int widest = 0;
        int narrowest = Integer.MAX_VALUE;
        for (Row row : rows) {
            String next = row.get(start + 1);
            boolean isEnd = TableTimes.looksLikeTime(next);
            // In "0:05,5 Title" the comma is a decimal one.
            boolean decimalComma = table.separator == ',' && !isEnd && Ascii.digitsEnd(next, 0) > 0;
            divided += row.cells().size() > 1 && !decimalComma ? 1 : 0;
            ended += isEnd || next.isEmpty() ? 1 : 0;
            clocks += row.get(start).contains(":") ? 1 : 0;
            widest = Math.max(widest, row.cells().size());
            narrowest = Math.min(narrowest, row.cells().size());
        }
        boolean hasEnd = ended * 2 >= rows.size() && widest > start + 1;
        boolean ranges = hasEnd && endsFollowStarts(rows, start);
        boolean headed = !table.headings.isEmpty();
        boolean evident = (start == 0 && !headed)
                || (ranges && followOneAnother(rows, start))
                || (clocks * 2 > rows.size() && (ranges || headed || widest > 2));
        if (start == COLUMNS_SEARCHED || divided * 2 <= rows.size() || !evident) {
            return false;
        }
        table.guessed = true;
        table.assign(start, ColumnRole.START);
        table.assign(
                hasEnd ? start + 1 : -1, ranges || !holdsTimes(rows, start + 1) ? ColumnRole.END : ColumnRole.DURATION);
        int text = start + (hasEnd ? 2 : 1);
        if (!headed && start == 0 && (widest <= text + 1 || narrowest < widest)) {
            table.assign(text, ColumnRole.TEXT);
        }
        table.widen(headed || table.roles.contains(ColumnRole.TEXT) ? 0 : widest);
        return true;
    }

    /** In most tables a "region" is a part of a country, not of the picture. */
    private static boolean holdsFragments(Table table, int column) {
        for (int i = 0; column >= 0 && i < table.rows.size(); i++) {
            String cell = table.rows.get(i).get(column);
            if (cell.contains("xywh") || cell.contains("percent:")) {
                return true;
            }
        }
        return table.isOurOwn();
    }

    private static boolean holdsTimes(List<Row> rows, int column) {
        int times = 0;
        for (Row row : rows) {
            times += TableTimes.looksLikeTime(row.get(column)) ? 1 : 0;
        }
        return times * 2 > rows.size();
    }

    /** Whether a column counts the rows. Clips of a second each do that too, and have their ends beside them. */
    private static boolean isNumbering(List<Row> rows, int column) {
        long first = Decimals.count(rows.get(0).get(column));
        boolean counts = first == 0 || first == 1;
        for (int i = 0; i < rows.size(); i++) {
            counts &= Decimals.count(rows.get(i).get(column)) == first + i;
        }
        boolean timesFollow = holdsTimes(rows, column + 1);
        return counts
                && (timesFollow
                        ? holdsTimes(rows, column + 2)
                                || rows.get(0).get(column + 1).contains(":")
                        : rows.size() > 2);
    }

    private static boolean endsFollowStarts(List<Row> rows, int column) {
        int ordered = 0;
        int ranges = 0;
        for (Row row : rows) {
            Rational start = TimeParser.parse(row.get(column));
            Rational end = TimeParser.parse(row.get(column + 1));
            if (TableTimes.looksLikeTime(row.get(column + 1))) {
                ranges++;
                ordered += start == null || end == null || !end.isBefore(start) ? 1 : 0;
            }
        }
        return ordered * 3 > ranges * 2;
    }

    /** Prices and measures come in ordered pairs too, but only clips mostly begin after the middle of the one before. */
    private static boolean followOneAnother(List<Row> rows, int column) {
        int following = 0;
        for (int i = 1; i < rows.size(); i++) {
            Rational start = TimeParser.parse(rows.get(i).get(column));
            Rational previousStart = TimeParser.parse(rows.get(i - 1).get(column));
            Rational previousEnd = TimeParser.parse(rows.get(i - 1).get(column + 1));
            if (start == null
                    || previousStart == null
                    || previousEnd == null
                    || !start.times(2).isBefore(previousStart.plus(previousEnd))) {
                following++;
            }
        }
        return following * 3 >= (rows.size() - 1) * 2;
    }

    private static boolean hasText(Table table) {
        return table.roles.contains(ColumnRole.OWN_TRACK)
                || table.filled(table.indexOf(ColumnRole.TEXT)) + table.filled(table.indexOf(ColumnRole.TITLE)) > 0;
    }

    /** The column with the most letters is the text. If each row fills just one of several, each is a track. */
    private static boolean guessText(Table table, List<Integer> given) {
        List<Integer> candidates = new ArrayList<>();
        int best = -1;
        int most = 0;
        int filled = 0;
        for (int i = 0; i < Math.min(table.roles.size(), COLUMNS_SEARCHED); i++) {
            boolean free = table.roles.get(i) == ColumnRole.META
                    && !given.contains(i)
                    && !table.heading(i).startsWith(ColumnRole.META_PREFIX);
            int letters = free ? letters(table, i) : 0;
            if (letters > 0) {
                candidates.add(i);
                filled += table.filled(i);
            }
            best = letters > most ? i : best;
            most = Math.max(most, letters);
        }
        if (candidates.size() > 1 && filled <= table.rows.size()) {
            candidates.forEach(column -> table.assign(column, ColumnRole.OWN_TRACK));
        } else {
            table.assign(best, ColumnRole.TEXT);
        }
        return best >= 0;
    }

    /** A value that is repeated, as a file's or a speaker's name is, counts once. */
    private static int letters(Table table, int column) {
        Set<String> seen = new HashSet<>();
        int letters = 0;
        for (Row row : table.rows) {
            String cell = row.get(column);
            for (int i = seen.add(cell) ? 0 : cell.length(); i < cell.length(); i++) {
                letters += Ascii.isLetter(cell.charAt(i)) || cell.charAt(i) > '¿' ? 1 : 0;
            }
        }
        return letters;
    }

    private static int find(Table table, String heading) {
        String words = Heading.of(heading).joined();
        int column = table.headings.indexOf(heading);
        long number = Decimals.count(words.startsWith("column") ? words.substring("column".length()) : heading);
        if (column < 0 && number >= 1 && number <= table.roles.size()) {
            return (int) number - 1;
        }
        column = column >= 0 || words.isEmpty() ? column : table.indexOf(words);
        if (column < 0) {
            String known = table.headings.isEmpty()
                    ? "it has no headings, so give a number from 1 to " + table.roles.size()
                    : "it has " + Strings.start(String.join(", ", table.headings), 300);
            throw InputException.notFound("the table has no column " + Strings.quote(heading) + "; " + known);
        }
        return column;
    }
}
