package dev.anxstudio.annotations.xlsx;

import dev.anxstudio.annotations.csv.ProgramTable;
import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.zip.ZipReader;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the first sheet of a workbook that holds a table with times. */
public final class Xlsx implements ReadableFormat {
    @Override
    public FormatNames names() {
        return new FormatNames(
                "xlsx",
                "Excel workbook",
                "xlsx",
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                List.of());
    }

    @Override
    public String description() {
        return "an Excel workbook";
    }

    @Override
    public boolean recognisesBytes(ReadContext file) {
        if (!ZipReader.recognises(file.bytes())) {
            return false;
        }
        try {
            return new ZipReader(ByteSource.of(file.bytes())).member(Workbook.MAIN_PART) != null;
        } catch (InputException damaged) {
            return file.name().endsWith(".xlsx");
        }
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        return false;
    }

    /** Headings are better evidence than columns of numbers, on whichever sheet they are. */
    @Override
    public Document read(ReadContext file) {
        Map<String, String> sheets = new Workbook(new ZipReader(ByteSource.of(file.bytes())), file.problems()).sheets();
        List<String> tables = new ArrayList<>();
        for (boolean headed : new boolean[] {true, false}) {
            sheets.forEach((name, text) -> {
                if (!tables.contains(name) && ProgramTable.isTable(text, file, headed)) {
                    tables.add(name);
                }
            });
        }
        if (sheets.isEmpty()) {
            throw InputException.malformed(Location.NONE, "the workbook is empty");
        }
        String chosen = tables.isEmpty() ? sheets.keySet().iterator().next() : tables.get(0);
        for (String name : sheets.keySet()) {
            if (name.equals(chosen)) {
                continue;
            }
            String read = "only the sheet " + Strings.quote(chosen) + " was read; " + Strings.quote(name);
            if (tables.contains(name)) {
                file.problems().violation(Location.NONE, read + " was left out, so save it as a file of its own");
            } else {
                file.problems().leftOut(Location.NONE, read + " has no times");
            }
        }
        return ProgramTable.readTable(sheets.getOrDefault(chosen, ""), file);
    }
}
