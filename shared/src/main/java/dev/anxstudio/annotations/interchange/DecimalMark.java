package dev.anxstudio.annotations.interchange;

import dev.anxstudio.text.Ascii;
import dev.anxstudio.time.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Which of point and comma a file uses for decimals. A spreadsheet may use the other for thousands, and
 * {@code 1,240} alone does not say which it is, so the file's other numbers decide.
 */
public final class DecimalMark {
    private static final int GROUP = 3;

    private boolean point;
    private boolean comma;

    /** Learns from one of the file's numbers. */
    public void observe(String number) {
        String text = number.trim();
        int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (mark >= 0 && !isAmbiguous(text) && TimeParser.parse(text) != null) {
            point |= text.charAt(mark) == '.';
            comma |= text.charAt(mark) == ',';
        }
    }

    /** Whether the number could be read in two ways, and the file gives no hint. Its mark then counts as decimal. */
    public boolean leavesOpen(String number) {
        return point == comma && isAmbiguous(number.trim());
    }

    /** As {@link TimeParser#parse}, but with a mark that is not the file's decimal one taken for thousands. */
    public @Nullable Rational parse(String number) {
        String text = number.trim();
        boolean grouped = point != comma && isAmbiguous(text);
        return TimeParser.parse(grouped ? text.replace(point ? "," : ".", "") : text);
    }

    /** One to three digits, a mark, and three more. */
    private static boolean isAmbiguous(String text) {
        int mark = Ascii.digitsEnd(text, 0);
        return mark >= 1
                && mark <= GROUP
                && text.length() == mark + 1 + GROUP
                && !text.startsWith("0")
                && ".,".indexOf(text.charAt(mark)) >= 0
                && Ascii.isDigits(text.substring(mark + 1));
    }
}
