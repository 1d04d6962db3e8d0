package dev.anxstudio.annotations.csv;

import dev.anxstudio.annotations.csv.CsvQuoting.Row;
import dev.anxstudio.annotations.format.Guess;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadSettings;
import dev.anxstudio.annotations.format.TableUnit;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the rate of a table's frames or samples: the user's, else the table's own, else the media's. */
final class TableRates {
    private static final List<Integer> COMMON = List.of(25, 24, 30, 50, 60);

    private final Table table;
    private final ReadContext file;

    /** What the table says of its times, as Audition's "48000 Hz" and "25 fps"; in lower case, and may be empty. */
    private final String format;

    TableRates(Table table, ReadContext file) {
        this.table = table;
        this.file = file;
        int rate = Math.max(table.indexOf("fps"), Math.max(table.indexOf("framerate"), table.indexOf("samplerate")));
        int column = table.indexOf("timeformat") >= 0 ? table.indexOf("timeformat") : rate;
        this.format = table.rows.isEmpty() ? "" : Ascii.lower(table.rows.get(0).get(column));
    }

    /** The unit that the table's column of formats names, if any. */
    @Nullable
    TableUnit unit() {
        return format.contains("hz") || format.contains("sample") ? TableUnit.SAMPLES : null;
    }

    boolean isBarsAndBeats() {
        return format.contains("bars");
    }

    /** Audition's format for compact discs has minutes, seconds and frames. */
    boolean lacksHours() {
        return format.contains("75 fps");
    }

    boolean dropsFrames() {
        return (format.contains("drop") && !format.contains("non"))
                || Strings.words(format).contains("df");
    }

    /** The rate of frames or samples that are simply counted. Nothing in the numbers hints at it. */
    Rational ofCounts(TableUnit unit) {
        Rational rate = stated();
        ReadSettings.MediaMeasures media = file.settings().media();
        rate = rate != null ? rate : fromMedia(unit == TableUnit.FRAMES ? media.frames() : media.samples(), unit);
        if (rate == null) {
            throw file.missing(
                    Guess.Topic.RATE,
                    Location.NONE,
                    "the times are in " + unit.label() + "; say how many make a second with --rate");
        }
        return rate;
    }

    /** The rate of timecodes. It can be guessed, since it decides less than a second. */
    Rational ofTimecodes() {
        Rational stated = stated();
        Rational media = file.settings().media().frames();
        if (stated != null) {
            return stated;
        } else if (media != null && media.toDouble() < 1000 && fits((int) media.round())) {
            return Objects.requireNonNull(fromMedia(media, TableUnit.FRAMES));
        }
        List<String> rates = new ArrayList<>();
        for (int nominal : COMMON) {
            if (fits(nominal)) {
                rates.add(hasSemicolons() ? nominal == 30 ? "29.97" : "59.94" : Integer.toString(nominal));
            }
        }
        if (rates.isEmpty()) {
            throw file.missing(
                    Guess.Topic.RATE, Location.NONE, "the timecodes fit no common rate; give it with --rate");
        }
        file.guess(
                new Guess(Guess.Topic.RATE, rates.get(0), rates.subList(1, rates.size())),
                Location.NONE,
                "the timecodes were read at " + rates.get(0) + " frames a second; --rate overrides that");
        return ReadSettings.exact(Decimals.parse(rates.get(0)));
    }

    private @Nullable Rational stated() {
        Rational given = file.settings().rate();
        for (String word : given == null ? Strings.words(format) : List.<String>of()) {
            Rational rate = TimeParser.parse(word);
            if (rate != null && rate.toDouble() >= 1) {
                return ReadSettings.exact(rate);
            }
        }
        return given;
    }

    private @Nullable Rational fromMedia(@Nullable Rational rate, TableUnit unit) {
        if (rate != null) {
            file.problems()
                    .warn(
                            Location.NONE,
                            "the times were read at the recording's " + rate.toDecimal(3) + " " + unit.label()
                                    + " a second; --rate overrides that");
        }
        return rate;
    }

    private boolean hasSemicolons() {
        return !table.rows.isEmpty()
                && table.cell(table.rows.get(0), ColumnRole.START).contains(";");
    }

    /** Whether all frame numbers exist at a rate, and durations agree with it. Some count their last frame too. */
    private boolean fits(int nominal) {
        for (Row row : table.rows) {
            TableTimecode start = TableTimecode.parse(table.cell(row, ColumnRole.START));
            TableTimecode end = TableTimecode.parse(table.cell(row, ColumnRole.END));
            TableTimecode length = TableTimecode.parse(table.cell(row, ColumnRole.DURATION));
            if ((start != null && start.frame() >= nominal) || (end != null && end.frame() >= nominal)) {
                return false;
            } else if (start != null && end != null && length != null && !start.drop()) {
                int excess = length.frames(nominal, false) - end.frames(nominal, false) + start.frames(nominal, false);
                if (excess != 0 && excess != 1 && length.second() + length.frame() > 0) {
                    return false;
                }
            }
        }
        return !hasSemicolons() || nominal % 30 == 0;
    }
}
