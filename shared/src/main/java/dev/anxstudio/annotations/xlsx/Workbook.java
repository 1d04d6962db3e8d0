package dev.anxstudio.annotations.xlsx;

import dev.anxstudio.annotations.csv.ProgramTable;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.zip.ZipReader;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.TextDecoder;
import dev.anxstudio.text.xml.XmlDocument;
import dev.anxstudio.text.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sheets of a workbook, each as tab-separated text. Formulas give the values that were last computed. */
final class Workbook {
    static final String MAIN_PART = "xl/workbook.xml";

    /** Of all parts that are read, and again of the sheets' text, in which a shared string counts each time. */
    private static final int MAX_UNPACKED_BYTES = 32 << 20;

    private static final int MAX_COLUMNS = 10_000;
    private static final int MAX_ROWS = 1 << 20;

    private final ZipReader zip;
    private final Problems problems;
    private final List<String> strings = new ArrayList<>();
    private long unpacked;
    private long characters;

    Workbook(ZipReader zip, Problems problems) {
        this.zip = zip;
        this.problems = problems;
    }

    /** The sheets that are neither empty nor hidden, by name and in order. */
    Map<String, String> sheets() {
        Map<String, String> parts = new HashMap<>();
        for (XmlElement relation : part("xl/_rels/workbook.xml.rels", "relationship")) {
            String target = relation.get("target");
            String path = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            String type = relation.get("type");
            parts.put(relation.get("id"), path);
            parts.put(type.substring(type.lastIndexOf('/') + 1), path);
        }
        part(parts.getOrDefault("sharedStrings", "xl/sharedStrings.xml"), "si")
                .forEach(item -> strings.add(text(item)));
        CellFormats formats = new CellFormats(root(parts.getOrDefault("styles", "xl/styles.xml")));
        Map<String, String> sheets = new LinkedHashMap<>();
        for (XmlElement sheet : descendants(root(MAIN_PART), "sheet")) {
            String path = parts.getOrDefault(relationId(sheet), "");
            if (zip.member(path) == null) {
                throw InputException.malformed(
                        Location.NONE,
                        "the sheet " + Strings.quote(sheet.get("name")) + " is missing from the workbook");
            }
            boolean hidden = Ascii.lower(sheet.get("state")).endsWith("hidden");
            String text = hidden ? "" : table(part(path, "row"), formats);
            if (hidden) {
                problems.leftOut(
                        Location.NONE, "the hidden sheet " + Strings.quote(sheet.get("name")) + " was left out");
            } else if (!Strings.isBlank(text)) {
                sheets.put(sheet.get("name"), text);
            }
        }
        if (formats.showedHoursAndMinutes()) {
            problems.warn(
                    Location.NONE,
                    "times such as 1:30 were read as hours and minutes, as Excel stores them;"
                            + " if they mean minutes and seconds, save the sheet as CSV and read that");
        }
        return sheets;
    }

    /** The elements of a name, with any prefix and in any case, that lie within one but not within each other. */
    static List<XmlElement> descendants(@Nullable XmlElement parent, String name) {
        List<XmlElement> found = new ArrayList<>();
        for (XmlElement child : parent == null ? List.<XmlElement>of() : parent.elements()) {
            if (localName(child.name()).equals(name)) {
                found.add(child);
            } else if (!localName(child.name()).equals("rph")) {
                // An rPh holds the reading of Japanese text, which is no part of that text.
                found.addAll(descendants(child, name));
            }
        }
        return found;
    }

    private String table(List<XmlElement> rows, CellFormats formats) {
        StringBuilder table = new StringBuilder();
        int line = 1;
        for (XmlElement row : rows) {
            // Empty lines keep the line numbers in messages the same as the rows' numbers.
            for (long number = Math.min(Decimals.count(row.get("r")), MAX_ROWS); line < number; line++) {
                table.append(counted("\n"));
            }
            List<String> cells = new ArrayList<>();
            for (XmlElement cell : descendants(row, "c")) {
                String value = counted(value(cell, formats));
                for (int column = value.isEmpty() ? 0 : column(cell.get("r")); cells.size() < column; ) {
                    cells.add(counted(""));
                }
                cells.add(value);
            }
            table.append(cells.isEmpty() ? "\n" : ProgramTable.line(cells));
            line++;
        }
        return table.toString();
    }

    private String value(XmlElement cell, CellFormats formats) {
        List<XmlElement> values = descendants(cell, "v");
        String value = values.isEmpty() ? "" : values.get(0).text().exact();
        long index = Decimals.count(value);
        return switch (cell.get("t")) {
            case "inlineStr" -> text(cell);
            case "s" -> {
                if (!value.isEmpty() && (index < 0 || index >= strings.size())) {
                    throw InputException.malformed(
                            Location.NONE, "the text of the cell " + cell.get("r") + " is missing");
                }
                yield value.isEmpty() ? "" : strings.get((int) index);
            }
            case "b" -> index == 0 ? "FALSE" : "TRUE";
            case "", "n" -> formats.shown(value, cell.get("s"));
            default -> value;
        };
    }

    /** A string's runs. Characters that XML cannot hold are spelled as {@code _x000D_}. */
    private static String text(XmlElement item) {
        StringBuilder runs = new StringBuilder();
        descendants(item, "t").forEach(run -> runs.append(run.text().exact()));
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < runs.length(); i++) {
            int code = runs.charAt(i) == '_' && i + 6 < runs.length() && runs.charAt(i + 1) == 'x' ? 0 : -1;
            for (int digit = 2; digit < 6 && code >= 0; digit++) {
                int value = Ascii.hexValue(runs.charAt(i + digit));
                code = value < 0 || runs.charAt(i + 6) != '_' ? -1 : code * 16 + value;
            }
            text.append(code < 0 ? runs.charAt(i) : (char) code);
            i += code < 0 ? 0 : 6;
        }
        return TextDecoder.normalise(text.toString());
    }

    /** The column, from 0, of a reference such as {@code AB7}. */
    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < reference.length() && Ascii.isLetter(reference.charAt(i)); i++) {
            column = column * 26 + (reference.charAt(i) & 31);
            if (column > MAX_COLUMNS) {
                throw InputException.overLimit(Location.NONE, "a row can have at most " + MAX_COLUMNS + " cells");
            }
        }
        return column - 1;
    }

    private static String relationId(XmlElement sheet) {
        for (XmlElement.Attribute attribute : sheet.attributes()) {
            if (localName(attribute.name()).equals("id")) {
                return attribute.value();
            }
        }
        return "";
    }

    private static String localName(String name) {
        return Ascii.lower(name.substring(name.indexOf(':') + 1));
    }

    private List<XmlElement> part(String path, String elementName) {
        return descendants(root(path), elementName);
    }

    private @Nullable XmlElement root(String path) {
        ZipReader.Member member = zip.member(path);
        if (member == null) {
            return null;
        }
        unpacked += Math.min(member.size(), Integer.MAX_VALUE);
        requireWithinLimit(unpacked);
        Problems problems = new Problems();
        String xml = TextDecoder.decode(zip.read(member, MAX_UNPACKED_BYTES), problems);
        XmlElement top = XmlDocument.parse(xml, (open, next) -> false, problems).top();
        if (problems.hasViolations()) {
            throw InputException.malformed(
                    Location.NONE,
                    path + " in the workbook is damaged: " + problems.list().get(0));
        }
        return top;
    }

    private String counted(String text) {
        characters += text.length() + 1;
        requireWithinLimit(characters);
        return text;
    }

    private static void requireWithinLimit(long size) {
        if (size > MAX_UNPACKED_BYTES) {
            throw InputException.overLimit(
                    Location.NONE,
                    "a workbook can be at most " + (MAX_UNPACKED_BYTES >> 20)
                            + " MiB when unpacked; save the sheet as CSV");
        }
    }
}
