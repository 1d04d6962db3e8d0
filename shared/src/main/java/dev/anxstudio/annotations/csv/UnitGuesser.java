package dev.anxstudio.annotations.csv;

import dev.anxstudio.annotations.csv.CsvQuoting.Row;
import dev.anxstudio.annotations.format.Guess;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.TableUnit;
import dev.anxstudio.annotations.interchange.DecimalMark;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Tells seconds from milliseconds where a table says neither, by how long that would make its clips. */
final class UnitGuesser {
    /** A typical length from which on seconds are in doubt. */
    private static final double LONG_CLIP = 300;

    private static final double SHORTEST_WORD_MS = 100;
    private static final double DAY_SECONDS = 86_400;
    private static final double FASTEST_CHARACTERS_PER_MS = 0.04;
    private static final int SENTENCE_WORDS = 6;

    private final Table table;
    private final List<Double> lengths = new ArrayList<>();
    private double latest;
    private double total;
    private boolean whole = true;
    private int characters;
    private int sentences;

    private UnitGuesser(Table table) {
        this.table = table;
    }

    static TableUnit guess(Table table, DecimalMark mark, ReadContext file) {
        UnitGuesser guesser = new UnitGuesser(table);
        guesser.measure(mark);
        Collections.sort(guesser.lengths);
        double typical = guesser.lengths.isEmpty() ? 0 : guesser.lengths.get(guesser.lengths.size() / 2);
        boolean millis = guesser.whole && guesser.suitsMilliseconds(typical);
        if (millis || typical >= LONG_CLIP || guesser.latest > DAY_SECONDS) {
            TableUnit taken = millis ? TableUnit.MILLISECONDS : TableUnit.SECONDS;
            TableUnit other = millis ? TableUnit.SECONDS : TableUnit.MILLISECONDS;
            file.guess(
                    new Guess(Guess.Topic.TIME_UNIT, taken.option(), List.of(other.option(), "frames", "samples")),
                    Location.NONE,
                    "the times were read as " + taken.label() + "; if they are " + other.label() + ", give --time-unit "
                            + other.option());
        }
        return millis ? TableUnit.MILLISECONDS : TableUnit.SECONDS;
    }

    /** Whisper's tables have whole milliseconds, under the headings start, end, text and perhaps speaker. */
    private boolean suitsMilliseconds(double typical) {
        List<String> others = new ArrayList<>(table.headings);
        others.remove("speaker");
        boolean whisper = others.equals(List.of("start", "end", "text"));
        boolean spoken = sentences * 2 > table.rows.size();
        boolean sayable = characters <= total * FASTEST_CHARACTERS_PER_MS;
        if (typical < SHORTEST_WORD_MS) {
            return false;
        } else if (whisper && sayable && (spoken || (table.separator == '\t' && latest >= 1000))) {
            return true;
        }
        return latest > DAY_SECONDS || (spoken && sayable && typical >= 1000);
    }

    private void measure(DecimalMark mark) {
        double previous = -1;
        for (Row row : table.rows) {
            double start = number(table.cell(row, ColumnRole.START), mark);
            double end = number(table.cell(row, ColumnRole.END), mark);
            double length = start >= 0 && end >= 0 ? end - start : number(table.cell(row, ColumnRole.DURATION), mark);
            length = length < 0 && previous >= 0 ? start - previous : length;
            previous = start;
            if (length > 0) {
                lengths.add(length);
                total += length;
            }
            String text = table.cell(row, ColumnRole.TEXT);
            characters += text.length();
            // whisper.cpp begins each text with a space.
            boolean sentence = text.startsWith(" ")
                    || Strings.count(text, ' ') + 1 >= SENTENCE_WORDS
                    || (!text.isEmpty() && ".,?!…。？！".indexOf(text.charAt(text.length() - 1)) >= 0);
            sentences += sentence ? 1 : 0;
        }
    }

    /** A plain number's value; else -1. */
    private double number(String cell, DecimalMark mark) {
        Rational value = cell.contains(":") ? null : mark.parse(cell);
        if (value == null) {
            return -1;
        }
        whole &= value.denominator() == 1;
        latest = Math.max(latest, value.toDouble());
        return value.toDouble();
    }
}
