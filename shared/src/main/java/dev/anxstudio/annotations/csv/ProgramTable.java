package dev.anxstudio.annotations.csv;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Problems;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the tables of programs whose rows are not simply clips. They are apart from {@link Csv} to spare the widget. */
public final class ProgramTable implements ReadableFormat {
    @Override
    public FormatNames names() {
        return new FormatNames("program-table", "ELAN or BORIS table", "txt", "text/plain", List.of());
    }

    @Override
    public String description() {
        return "an export of ELAN or BORIS";
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        return evidence == Evidence.BEGINNING && dialect(file.text(), file) != null;
    }

    @Override
    public Document read(ReadContext file) {
        return readTable(file.text(), file);
    }

    /** Reads any table, from text that need not be the file's own. */
    public static Document readTable(String text, ReadContext file) {
        CsvDialect dialect = dialect(text, file);
        if (dialect == null) {
            return Csv.readTable(text, file);
        }
        Table table = dialect.table(text, file.problems());
        arrange(table, file.problems());
        return CsvReader.read(table, file);
    }

    /** Whether a text shows itself to be a table with times. */
    public static boolean isTable(String text, ReadContext file, boolean headed) {
        return headed
                ? CsvDialect.withHeadings(text, file.settings().columns()) != null
                : dialect(text, file) != null || CsvDialect.byContent(text) != null;
    }

    /** A row of tab-separated text that reads back as these cells. */
    public static String line(List<String> cells) {
        StringBuilder line = new StringBuilder();
        Csv.row(cells, '\t', line);
        return line.toString();
    }

    private static @Nullable CsvDialect dialect(String text, ReadContext file) {
        CsvDialect headed = CsvDialect.withHeadings(text, file.settings().columns());
        for (CsvDialect dialect :
                headed != null ? List.of(headed) : List.of(new CsvDialect('\t', null), new CsvDialect(',', null))) {
            if (arrange(dialect.sample(text), new Problems())) {
                return dialect;
            }
        }
        return null;
    }

    private static boolean arrange(Table table, Problems problems) {
        return table.headings.isEmpty()
                ? ElanTable.arrangeByRows(table)
                : ElanTable.arrangeByColumns(table) || BorisTable.arrange(table, problems);
    }
}
