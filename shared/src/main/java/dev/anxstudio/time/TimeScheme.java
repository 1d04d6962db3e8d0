package dev.anxstudio.time;

import org.jspecify.annotations.Nullable;

/** A way of spelling a time. Each scheme reads and writes the part after its name. */
public enum TimeScheme {
    NPT("npt", new NormalPlayTime()),
    SMPTE_24("smpte-24", new Timecode(24, false, 0)),
    SMPTE_24_DROP("smpte-24-drop", new Timecode(24, true, 0)),
    SMPTE_25("smpte-25", new Timecode(25, false, 0)),
    SMPTE_30("smpte-30", new Timecode(30, false, 0)),
    SMPTE_30_DROP("smpte-30-drop", new Timecode(30, true, 2)),
    SMPTE_50("smpte-50", new Timecode(50, false, 0)),
    SMPTE_60("smpte-60", new Timecode(60, false, 0)),
    SMPTE_60_DROP("smpte-60-drop", new Timecode(60, true, 4)),
    /** A date and time in UTC. Its values are seconds since 1970. */
    CLOCK("clock", new ClockTime());

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Notations are records with primitive components.
    private final Notation notation;

    TimeScheme(String label, Notation notation) {
        this.label = label;
        this.notation = notation;
    }

    /** The scheme with this name in any letter case, or null. {@code utc} and {@code smpte} are older names. */
    public static @Nullable TimeScheme named(String name) {
        if (name.equals(NPT.label)) {
            return NPT;
        }
        // Not equalsIgnoreCase, which would link Unicode's case table into the widget's script.
        String lower = lowerCase(name);
        for (TimeScheme scheme : values()) {
            if (scheme.label.equals(lower)) {
                return scheme;
            }
        }
        if (lower.equals("utc")) {
            return CLOCK;
        }
        return lower.equals("smpte") ? SMPTE_30 : null;
    }

    /** The name as it stands before a time. */
    public String label() {
        return label;
    }

    /**
     * Reads a time without the scheme's name.
     *
     * @throws dev.anxstudio.io.InputException if it is not a time of this scheme
     */
    public Rational parse(String text) {
        DigitScanner digits = new DigitScanner(text.trim(), () -> "\"" + text + "\" is not a valid " + label + " time");
        Rational value = notation.read(digits);
        digits.requireEnd();
        return value;
    }

    /** Spells a time, without the scheme's name. SMPTE gives the frame that shows at that time. */
    public String format(Rational seconds) {
        return notation.write(seconds);
    }

    /** For ASCII alone: {@link String#toLowerCase} would bring Unicode's tables into the widget's first script. */
    private static String lowerCase(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= 'A' && chars[i] <= 'Z') {
                chars[i] = (char) (chars[i] - 'A' + 'a');
            }
        }
        return new String(chars);
    }
}
