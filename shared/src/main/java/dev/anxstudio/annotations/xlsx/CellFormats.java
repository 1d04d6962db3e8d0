package dev.anxstudio.annotations.xlsx;

import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.io.InputException;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A workbook's number formats. A time is stored as a fraction of a day, and only its format shows it to be one. */
final class CellFormats {
    private static final double DAY_MILLISECONDS = 86_400_000;

    /** A time of more days than this is a date, which is no place in a recording. */
    private static final int MAX_DAYS = 30;

    /** The formats of times that every workbook has without listing them, by their ids. */
    private static final Map<String, String> BUILT_IN = Map.of(
            "14",
            "m/d/yy",
            "18",
            "h:mm",
            "19",
            "h:mm:ss",
            "20",
            "h:mm",
            "21",
            "h:mm:ss",
            "22",
            "m/d/yy h:mm",
            "45",
            "mm:ss",
            "46",
            "[h]:mm:ss",
            "47",
            "mm:ss.0");

    /** For each style, the letters of its format that are not literal text. */
    private final List<String> letters = new ArrayList<>();

    private boolean hoursAndMinutes;

    CellFormats(@Nullable XmlElement styles) {
        Map<String, String> codes = new HashMap<>(BUILT_IN);
        for (XmlElement list : Workbook.descendants(styles, "numfmts")) {
            list.elements().forEach(format -> codes.put(format.get("numfmtid"), symbols(format.get("formatcode"))));
        }
        for (XmlElement list : Workbook.descendants(styles, "cellxfs")) {
            list.elements().forEach(style -> letters.add(codes.getOrDefault(style.get("numfmtid"), "")));
        }
    }

    /** A number as text that the table's reader understands: a time as {@code h:m:s}, a date as ISO 8601 has it. */
    String shown(String number, String style) {
        long index = Math.max(0, Decimals.count(style));
        String format = index < letters.size() ? letters.get((int) index) : "";
        try {
            Rational value = Decimals.parse(number);
            boolean clock = format.contains("h") || format.contains("s") || format.contains("[m");
            boolean date = format.contains("y") || format.contains("d");
            // Nine decimals of a day are less than a tenth of a millisecond.
            double days = value.toDouble();
            if (days < 0 || days > 100_000 || !(clock || date)) {
                return value.toDecimal(9);
            }
            Rational seconds = Rational.of(Math.round(days * DAY_MILLISECONDS), 1000);
            if (days > MAX_DAYS || !clock) {
                return date(value.floor())
                        + (clock
                                ? " " + TimeParser.clock(seconds.minus(Rational.of(value.floor() * 86_400)), '.')
                                : "");
            }
            hoursAndMinutes |= seconds.signum() > 0 && format.contains("h") && !format.contains("s");
            return TimeParser.clock(seconds, '.');
        } catch (InputException notANumber) {
            return number;
        }
    }

    /** Excel takes a typed 1:30 for an hour and a half, which whoever logs a recording seldom means. */
    boolean showedHoursAndMinutes() {
        return hoursAndMinutes;
    }

    /** Days count from 30 December 1899. */
    private static String date(long serial) {
        long day = serial - 2;
        int year = 1900;
        int month = 1;
        while (true) {
            boolean leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
            int length = month == 2 ? leap ? 29 : 28 : 30 + (month + month / 8) % 2;
            if (day < length) {
                return year + "-" + TimeParser.padded(month, 2) + "-" + TimeParser.padded(Math.max(0, day) + 1, 2);
            }
            day -= length;
            year += month / 12;
            month = month % 12 + 1;
        }
    }

    /** A format without its quoted text, escaped characters, colours and locales. */
    private static String symbols(String code) {
        String format = Ascii.lower(code).replace("general", "").replace("standard", "");
        StringBuilder symbols = new StringBuilder();
        for (int i = 0; i < format.length(); i++) {
            char c = format.charAt(i);
            boolean elapsed = format.startsWith("[h", i)
                    || format.startsWith("[s", i)
                    || format.startsWith("[m]", i)
                    || format.startsWith("[mm", i);
            if (c == '"' || (c == '[' && !elapsed)) {
                int end = format.indexOf(c == '"' ? '"' : ']', i + 1);
                i = end < 0 ? format.length() : end;
            } else if (c == '\\' || c == '_' || c == '*') {
                i++;
            } else {
                symbols.append(c);
            }
        }
        return symbols.toString();
    }
}
