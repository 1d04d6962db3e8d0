package dev.anxstudio.annotations.csv;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Locator;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The quoting of RFC 4180, and the guard against formulas. */
final class CsvQuoting {
    private static final String FORMULA_STARTS = "=+-@";
    private static final int MAX_CELLS = 10_000;

    private final String text;
    private final char separator;
    private final Problems problems;
    private final Locator locator;
    private int position;

    /** A row that is not empty. */
    record Row(List<String> cells, Location location) {
        /** The cell in a column; empty if the row is shorter, or the index is -1. */
        String get(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    CsvQuoting(String text, char separator, Problems problems) {
        this.text = text;
        this.separator = separator;
        this.problems = problems;
        this.locator = new Locator(text);
    }

    /** The next row that is not empty, without empty cells at its end; null at the end of the file. */
    @Nullable
    Row nextRow() {
        while (position < text.length()) {
            Location location = locator.at(position);
            List<String> cells = new ArrayList<>();
            do {
                cells.add(unguard(cell()));
                if (cells.size() > MAX_CELLS) {
                    throw InputException.overLimit(location, "a row can have at most " + MAX_CELLS + " cells");
                }
            } while (position++ < text.length() && text.charAt(position - 1) == separator);
            while (!cells.isEmpty() && Strings.isBlank(cells.get(cells.size() - 1))) {
                cells.remove(cells.size() - 1);
            }
            if (!cells.isEmpty()) {
                return new Row(cells, location);
            }
        }
        return null;
    }

    /** Reads a cell and stays on the separator or line end. One that only begins with a quote is plain text. */
    private String cell() {
        int start = position;
        int first = skipSpaces(start);
        if (text.startsWith("\"", first)) {
            int closing = text.indexOf('"', first + 1);
            while (closing >= 0 && text.startsWith("\"", closing + 1)) {
                closing = text.indexOf('"', closing + 2);
            }
            if (closing >= 0 && endsCell(skipSpaces(closing + 1))) {
                position = skipSpaces(closing + 1);
                return text.substring(first + 1, closing).replace("\"\"", "\"");
            }
            // whisper.cpp has written a quote within the last cell as \".
            int lineEnd = closing > 0 && text.charAt(closing - 1) == '\\' ? text.indexOf('\n', first) : -1;
            if (lineEnd > closing && text.charAt(lineEnd - 1) == '"') {
                position = lineEnd;
                return text.substring(first + 1, lineEnd - 1).replace("\\\"", "\"");
            }
            if (separator != '\t') {
                problems.violation(locator.at(first), "this cell's quotes do not match; they were kept as text");
            }
        }
        while (!endsCell(position)) {
            position++;
        }
        return Strings.trim(text.substring(start, position));
    }

    private boolean endsCell(int index) {
        return index >= text.length() || text.charAt(index) == separator || text.charAt(index) == '\n';
    }

    private int skipSpaces(int from) {
        int end = from;
        while (text.startsWith(" ", end)) {
            end++;
        }
        return end;
    }

    /** A cell as it is written. CSV also quotes semicolons, at which spreadsheets in many countries split. */
    static String spell(String value, char separator) {
        String cell = needsGuard(value) ? "'" + value : value;
        String special = separator == '\t' ? "\"\t\r\n" : "\",;\t\r\n";
        boolean quote = !Strings.trim(cell).equals(cell);
        for (int i = 0; i < cell.length() && !quote; i++) {
            quote = special.indexOf(cell.charAt(i)) >= 0;
        }
        return quote ? "\"" + cell.replace("\"", "\"\"") + "\"" : cell;
    }

    private static String unguard(String cell) {
        return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
    }

    /** A formula that already begins with apostrophes gets one more, so that reading can always remove one. */
    private static boolean needsGuard(String value) {
        int first = 0;
        while (value.startsWith("'", first)) {
            first++;
        }
        int visible = Ascii.spaceEnd(value, first);
        return value.startsWith("\t", first)
                || value.startsWith("\r", first)
                || (visible < value.length() && FORMULA_STARTS.indexOf(value.charAt(visible)) >= 0);
    }
}
