package dev.anxstudio.annotations.csv;

import dev.anxstudio.annotations.csv.CsvQuoting.Row;
import dev.anxstudio.io.Problems;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Our CSV as Excel needs it when it is opened by a double click. */
public final class ExcelCsv {
    private ExcelCsv() {}

    /**
     * Adds the byte-order mark, without which Excel takes UTF-8 for a legacy encoding.
     *
     * @param decimalComma whether the user's language has one. Excel then splits at semicolons, and takes 1.5 for a date
     */
    public static byte[] of(byte[] csv, boolean decimalComma) {
        String text = new String(csv, StandardCharsets.UTF_8);
        return ("\uFEFF" + (decimalComma ? withSemicolons(text) : text)).getBytes(StandardCharsets.UTF_8);
    }

    private static String withSemicolons(String text) {
        StringBuilder out = new StringBuilder();
        CsvQuoting rows = new CsvQuoting(text, ',', new Problems());
        List<String> headings = List.of();
        for (Row row = rows.nextRow(); row != null; row = rows.nextRow()) {
            headings = headings.isEmpty() ? row.cells() : headings;
            for (int i = 0; i < headings.size(); i++) {
                boolean time = headings.get(i).equals(ColumnRole.START.heading())
                        || headings.get(i).equals(ColumnRole.END.heading());
                out.append(time ? row.get(i).replace('.', ',') : CsvQuoting.spell(row.get(i), ';'));
                out.append(i + 1 < headings.size() ? ';' : '\n');
            }
        }
        return out.toString();
    }
}
