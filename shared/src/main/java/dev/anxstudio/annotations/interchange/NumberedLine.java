package dev.anxstudio.annotations.interchange;

import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** A line of a file that is not blank, without the white space at its edges. */
public record NumberedLine(String text, int number) {
    public static List<NumberedLine> allOf(String file) {
        List<NumberedLine> lines = new ArrayList<>();
        int number = 0;
        for (String line : ClipCollector.lines(file)) {
            number++;
            if (!Strings.isBlank(line)) {
                lines.add(new NumberedLine(Strings.trim(line), number));
            }
        }
        return lines;
    }

    public Location place() {
        return Location.at(number, 1);
    }

    /** What stands before a separator, in lower case; empty if the line has none. */
    public String key(char separator) {
        return Ascii.lower(
                text.substring(0, Math.max(0, text.indexOf(separator))).trim());
    }

    /** What follows the first separator. */
    public String value(char separator) {
        return text.substring(text.indexOf(separator) + 1).trim();
    }

    /** Reports that it was not read, for a reason such as "has no time". */
    public void leaveOut(String reason, Problems problems) {
        problems.violation(place(), Strings.quote(text) + " " + reason + "; it was left out");
    }
}
