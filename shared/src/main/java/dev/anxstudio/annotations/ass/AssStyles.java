package dev.anxstudio.annotations.ass;

import dev.anxstudio.annotations.interchange.NumberedLine;
import dev.anxstudio.annotations.subtitles.TextStyle;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The named styles of a script, as far as captions can show them. */
final class AssStyles {
    static final String DEFAULT = "Default";
    static final int BOTTOM_CENTRE = 2;
    static final String FORMAT = "Name, Fontname, Fontsize, PrimaryColour, SecondaryColour, OutlineColour, BackColour,"
            + " Bold, Italic, Underline, StrikeOut, ScaleX, ScaleY, Spacing, Angle, BorderStyle, Outline, Shadow,"
            + " Alignment, MarginL, MarginR, MarginV, Encoding";

    private static final List<String> EMPHASIS_FIELDS = List.of("bold", "italic", "underline", "strikeout");
    private static final int WHITE = 0xFFFFFF;

    private final Map<String, Named> styles = new HashMap<>();
    private String format = FORMAT;

    /** @param alignment 1 to 9, laid out as on a numeric keypad */
    record Named(TextStyle text, int alignment) {}

    /** Takes in a line of the styles section, which is SSA's if {@code legacy}. */
    void add(NumberedLine line, boolean legacy) {
        if (line.key(':').equals("format")) {
            format = Ass.format(line);
        } else if (line.key(':').equals("style")) {
            Map<String, String> fields = Ass.fields(format, line.value(':'));
            TextStyle text = TextStyle.PLAIN.withColour(colour(fields.getOrDefault("primarycolour", "")));
            for (int i = 0; i < EMPHASIS_FIELDS.size(); i++) {
                text = text.with(TextStyle.EMPHASES.get(i), isOn(fields.getOrDefault(EMPHASIS_FIELDS.get(i), "0")));
            }
            int alignment = alignment(fields.getOrDefault("alignment", ""), legacy);
            styles.put(fields.getOrDefault("name", ""), new Named(text, alignment));
        }
    }

    /** A style that is not defined is the default one. SSA puts a star before some names. */
    Named get(String name) {
        Named style = styles.getOrDefault(name.startsWith("*") ? name.substring(1) : name, styles.get(DEFAULT));
        return style == null ? new Named(TextStyle.PLAIN, BOTTOM_CENTRE) : style;
    }

    /** A switch is -1 or 1; bold may also be a font's weight. */
    static boolean isOn(String value) {
        return value.equals("-1") || value.equals("1") || Decimals.count(value) >= 600;
    }

    /** SSA counts 1 to 3 along the bottom, and adds 4 for the top and 8 for the middle. */
    static int alignment(String value, boolean legacy) {
        long number = Decimals.count(value);
        long keypad = !legacy || number < 4 ? number : number < 8 ? number + 2 : number - 5;
        return keypad >= 1 && keypad <= 9 ? (int) keypad : BOTTOM_CENTRE;
    }

    /** CSS for {@code &HBBGGRR&} or the same as a decimal. Empty for white, which is what captions are anyway. */
    static String colour(String value) {
        String number = Ascii.lower(value).replace("&", "");
        long bgr = number.startsWith("h") ? 0 : Decimals.count(number);
        for (int i = 1; number.startsWith("h") && i < number.length(); i++) {
            bgr = bgr << 4 | Math.max(0, Ascii.hexValue(number.charAt(i)));
        }
        int bits = (int) (bgr & WHITE);
        return bits == WHITE
                ? ""
                : "#" + swapped(Integer.toHexString(bits | (WHITE + 1)).substring(1));
    }

    /** Six hexadecimal digits with red and blue exchanged. */
    static String swapped(String hex) {
        return hex.substring(4) + hex.substring(2, 4) + hex.substring(0, 2);
    }
}
