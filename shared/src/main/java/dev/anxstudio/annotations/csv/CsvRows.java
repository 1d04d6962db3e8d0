package dev.anxstudio.annotations.csv;

import java.util.ArrayList;
import java.util.List;

/** Writes tables that are not clips, such as statistics, with the quoting and the guard against formulas of those that are. */
public final class CsvRows {
    private CsvRows() {}

    /** One row, with its line end. A negative number is left a number, as no spreadsheet takes it for a formula. */
    public static String line(List<String> cells) {
        return line(cells, ',');
    }

    /** The same with another separator. */
    public static String line(List<String> cells, char separator) {
        List<String> spelled = new ArrayList<>();
        for (String cell : cells) {
            spelled.add(isNegativeNumber(cell) ? cell : CsvQuoting.spell(cell, separator));
        }
        return String.join(String.valueOf(separator), spelled) + "\r\n";
    }

    private static boolean isNegativeNumber(String cell) {
        boolean number = cell.startsWith("-") && cell.length() > 1;
        for (int i = 1; number && i < cell.length(); i++) {
            number = cell.charAt(i) == '.' || (cell.charAt(i) >= '0' && cell.charAt(i) <= '9');
        }
        return number;
    }
}
