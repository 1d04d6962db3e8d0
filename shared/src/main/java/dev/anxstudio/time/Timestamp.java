package dev.anxstudio.time;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;

/**
 * A time as its author spelled it, with its exact value. Make one with {@link #parse} or {@link #of}, and place it on
 * a document's axis with {@link Timeline#seconds}.
 *
 * @param text the spelling, with the scheme's name if it had one
 * @param value seconds on the basetime axis; for {@link TimeScheme#CLOCK}, seconds since 1970
 */
public record Timestamp(String text, TimeScheme scheme, Rational value) {

    /**
     * Reads {@code 5}, {@code npt:1:30.5}, {@code smpte-25=00:00:01:05}, {@code clock:20030601T120000Z} or a
     * fraction such as {@code 5/1300}.
     *
     * @throws InputException if it is none of these
     */
    public static Timestamp parse(String text) {
        String trimmed = text.trim();
        int nameLength = schemeNameLength(trimmed);
        TimeScheme scheme = nameLength == 0 ? TimeScheme.NPT : schemeNamed(trimmed.substring(0, nameLength));
        String time = nameLength == 0 ? trimmed : trimmed.substring(nameLength + 1);
        boolean fraction = scheme == TimeScheme.NPT && time.contains("/") && !time.startsWith("-");
        return new Timestamp(trimmed, scheme, fraction ? Rational.parse(time) : scheme.parse(time));
    }

    /** The plain spelling of a time that is not negative, such as {@code npt:3.5}, to the nanosecond. */
    public static Timestamp of(Rational seconds) {
        return of(TimeScheme.NPT, seconds);
    }

    /** A value in a given scheme, as exactly as the scheme can spell it. */
    public static Timestamp of(TimeScheme scheme, Rational value) {
        return parse(scheme.label() + ":" + scheme.format(value));
    }

    /** The spelling without the scheme's name. */
    public String bareText() {
        int nameLength = schemeNameLength(text);
        return nameLength == 0 ? text : text.substring(nameLength + 1).trim();
    }

    @Override
    public String toString() {
        return text;
    }

    /** The length of a leading name that ends at {@code :} or {@code =}; 0 if there is none. */
    static int schemeNameLength(String text) {
        char first = text.isEmpty() ? '0' : text.charAt(0);
        if (first < 'A') {
            return 0;
        }
        for (int i = 1; i < text.length(); i++) {
            if (text.charAt(i) == ':' || text.charAt(i) == '=') {
                return i;
            }
        }
        return 0;
    }

    static TimeScheme schemeNamed(String name) {
        TimeScheme scheme = TimeScheme.named(name.trim());
        if (scheme == null) {
            throw InputException.malformed(Location.NONE, "\"" + name + "\" is not a known time scheme");
        }
        return scheme;
    }
}
