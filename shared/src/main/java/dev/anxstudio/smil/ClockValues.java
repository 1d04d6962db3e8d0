package dev.anxstudio.smil;

import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TimeScheme;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses SMIL's clock values, clip times and sync values. */
final class ClockValues {
    private static final List<String> UNITS = List.of("ms", "min", "h", "s");
    private static final List<Rational> UNIT_SECONDS =
            List.of(Rational.of(1, 1000), Rational.of(60), Rational.of(3600), Rational.of(1));

    private ClockValues() {}

    /** Reads {@code 1:02:03.5}, {@code 02:03}, {@code 3.5}, or a count in h, min, s or ms. Null if it is none. */
    static @Nullable Rational clock(String text) {
        String value = Ascii.lower(text.trim());
        for (int i = 0; i < UNITS.size(); i++) {
            if (value.endsWith(UNITS.get(i)) && !value.contains(":")) {
                Rational count = TimeParser.parse(
                        value.substring(0, value.length() - UNITS.get(i).length()));
                return count == null ? null : TimeParser.plausible(count.times(UNIT_SECONDS.get(i)));
            }
        }
        return TimeParser.parse(value);
    }

    /** Reads a place in the media: {@code npt=} and a clock value, or an SMPTE metric and a time code. */
    static @Nullable Rational clipTime(String text) {
        int equals = text.indexOf('=');
        TimeScheme scheme = equals < 0
                ? TimeScheme.NPT
                : TimeScheme.named(text.substring(0, equals).trim());
        String time = text.substring(equals + 1).trim();
        if (scheme == null || scheme == TimeScheme.CLOCK) {
            return null;
        } else if (scheme == TimeScheme.NPT) {
            return clock(time);
        }
        int point = time.indexOf('.');
        long subframes = point < 0 ? 0 : Decimals.count(time.substring(point + 1));
        if (subframes < 0 || subframes > 99 || (point >= 0 && Strings.count(time, ':') < 3)) {
            return null;
        }
        try {
            Rational hundredth = scheme.parse("0:0:0:1").times(Rational.of(1, 100));
            return scheme.parse(point < 0 ? time : time.substring(0, point)).plus(hundredth.times(subframes));
        } catch (InputException unreadable) {
            return null;
        }
    }

    /** Reads a clock value, or {@code id(x)(event)} with {@code begin}, {@code end} or a clock value as the event. */
    static @Nullable SyncValue syncValue(String text, Location location) {
        String value = String.join("", Strings.words(text));
        int middle = value.indexOf(")(");
        if (!value.startsWith("id(") || middle <= "id(".length() || !value.endsWith(")")) {
            Rational offset = clock(text);
            return offset == null ? null : new SyncValue("", false, offset, location);
        }
        String event = value.substring(middle + 2, value.length() - 1);
        Rational offset = event.equals("begin") || event.equals("end") ? Rational.ZERO : clock(event);
        return offset == null
                ? null
                : new SyncValue(value.substring("id(".length(), middle), event.equals("end"), offset, location);
    }
}
