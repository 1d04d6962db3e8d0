package dev.anxstudio.annotations.csv;

import dev.anxstudio.annotations.csv.CsvQuoting.Row;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.TableUnit;
import dev.anxstudio.annotations.interchange.DecimalMark;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TimeScheme;
import dev.anxstudio.time.Timestamp;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a table's times, whose unit and rate go by the table as a whole. */
final class TableTimes {
    private static final int HOUR = 3600;
    private static final int MAX_COUNT_DIGITS = 13;

    private final Table table;
    private final ReadContext file;
    private final TableRates rates;
    private final DecimalMark mark = new DecimalMark();
    private final Map<ColumnRole, TableUnit> units = new HashMap<>();
    private @Nullable TableUnit guessedUnit;
    private @Nullable Rational rate;
    private final int timelineStart;

    TableTimes(Table table, ReadContext file) {
        this.table = table;
        this.file = file;
        this.rates = new TableRates(table, file);
        for (Row row : table.rows) {
            String start = table.cell(row, ColumnRole.START);
            if (rates.isBarsAndBeats() || isBarsAndBeats(start)) {
                throw InputException.unsupported(
                        row.location(),
                        Strings.quote(start) + " is in bars and beats, which depend on the tempo; export the table"
                                + " again with the ruler in minutes and seconds");
            }
            mark.observe(start);
            mark.observe(table.cell(row, ColumnRole.END));
        }
        this.timelineStart = timelineStart();
    }

    /** Whether a cell could be a time in some unit. */
    static boolean looksLikeTime(String cell) {
        return TimeParser.parse(cell) != null || TableTimecode.parse(cell) != null || isBarsAndBeats(cell);
    }

    /** Whether the numbers were taken for milliseconds, as a speech recogniser writes them. */
    boolean guessedMilliseconds() {
        return guessedUnit == TableUnit.MILLISECONDS;
    }

    /** The seconds in a row's start, end or duration; null if there are none. */
    @Nullable
    Rational read(Row row, ColumnRole column) {
        String text = table.cell(row, column).trim();
        TableTimecode code =
                TableTimecode.parse(rates.lacksHours() && Strings.count(text, ':') == 2 ? "0:" + text : text);
        if (code != null) {
            rate = rate != null ? rate : rates.ofTimecodes();
            Rational time = code.seconds(rate, rates.dropsFrames());
            Rational zero = new TableTimecode(timelineStart, 0, code.drop()).seconds(rate, rates.dropsFrames());
            return time == null || zero == null || column == ColumnRole.DURATION ? time : time.minus(zero);
        }
        boolean count = Ascii.isDigits(text) && text.length() <= MAX_COUNT_DIGITS;
        Rational value = count ? Rational.of(Long.parseLong(text)) : mark.parse(text);
        if (value != null) {
            return text.contains(":") || text.contains("：") ? value : inSeconds(value, text, row, column);
        }
        try {
            Timestamp time = Timestamp.parse(text);
            return time.scheme() == TimeScheme.CLOCK || text.contains("/") ? null : TimeParser.plausible(time.value());
        } catch (InputException unreadable) {
            return null;
        }
    }

    private @Nullable Rational inSeconds(Rational value, String text, Row row, ColumnRole column) {
        TableUnit unit = units.get(column);
        if (unit == null) {
            unit = unitOf(column);
            units.put(column, unit);
        }
        if (mark.leavesOpen(text) && (unit != TableUnit.SECONDS || text.contains(table.separator == ';' ? "." : ","))) {
            file.problems()
                    .warn(
                            row.location(),
                            "the mark in " + Strings.quote(text) + " was read as a decimal one, not as thousands");
        }
        if (unit == TableUnit.FRAMES || unit == TableUnit.SAMPLES) {
            rate = rate != null ? rate : rates.ofCounts(unit);
            return TimeParser.plausible(value.dividedBy(rate));
        }
        return TimeParser.plausible(unit == TableUnit.SECONDS ? value : value.times(Rational.of(1, 1000)));
    }

    private TableUnit unitOf(ColumnRole column) {
        TableUnit unit = file.settings().unit();
        unit = unit != null
                ? unit
                : Heading.of(table.heading(table.indexOf(column))).unit();
        unit = unit != null
                ? unit
                : Heading.of(table.heading(table.indexOf(ColumnRole.START))).unit();
        unit = unit != null ? unit : rates.unit();
        if (unit != null || table.isOurOwn()) {
            return unit != null ? unit : TableUnit.SECONDS;
        } else if (guessedUnit == null) {
            guessedUnit = UnitGuesser.guess(table, mark, file);
            if (guessedUnit == TableUnit.SECONDS && file.settings().rate() != null) {
                file.problems().warn(Location.NONE, "the numbers were read as seconds; --rate needs --time-unit here");
            }
        }
        return guessedUnit;
    }

    /** The second at which the timeline begins. Resolve's begins at 01:00:00:00, or for broadcast at 10:00:00:00. */
    private int timelineStart() {
        int earliest = Integer.MAX_VALUE;
        for (Row row : table.rows) {
            TableTimecode start = TableTimecode.parse(table.cell(row, ColumnRole.START));
            earliest = start == null ? earliest : Math.min(earliest, start.second());
        }
        if (earliest < HOUR || earliest == Integer.MAX_VALUE) {
            return 0;
        }
        int start = earliest >= 10 * HOUR ? 10 * HOUR : HOUR;
        String code = TimeParser.padded(start / HOUR, 2) + ":00:00:00";
        boolean resolve = table.indexOf("recordin") == table.indexOf(ColumnRole.START);
        file.problems()
                .warn(
                        Location.NONE,
                        resolve
                                ? "the timeline was taken to start at " + code + "; convert --shift " + start
                                        + " undoes that"
                                : "if the timeline starts at " + code + ", move the clips with convert --shift -"
                                        + start);
        return resolve ? start : 0;
    }

    /** Such as {@code 13.1.00}. A clock's minutes would have two digits, and a group of thousands three. */
    private static boolean isBarsAndBeats(String cell) {
        List<String> fields = Strings.split(cell.trim().replace('|', '.'), '.');
        return fields.size() == 3
                && fields.get(1).length() == 1
                && fields.get(2).length() < 4
                && Ascii.isDigits(String.join("", fields));
    }
}
