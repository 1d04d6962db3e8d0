package dev.anxstudio.client.studio.model;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TimeScheme;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import org.jspecify.annotations.Nullable;

/** Shows times in the scheme that the user chose, and reads them in any. */
public final class TimeDisplay {
    private static final int DAY = 86_400;

    private final TimeScheme scheme;
    private final Timeline timeline;

    /** What to add to a time on the axis to get the seconds since 1970. */
    private final Rational toClock;

    /** Clock time falls back to npt in a document that has no {@code utc}. */
    public TimeDisplay(TimeScheme wanted, Timeline timeline) {
        Rational utc = timeline.utc();
        this.scheme = wanted == TimeScheme.CLOCK && utc == null ? TimeScheme.NPT : wanted;
        this.timeline = timeline;
        this.toClock = utc == null ? Rational.ZERO : utc.minus(timeline.basetime());
    }

    public TimeScheme scheme() {
        return scheme;
    }

    /** {@code 00:12:03.480}, {@code 00:12:03:12}, or the time of day in UTC. */
    public String format(double seconds) {
        return switch (scheme) {
            case NPT -> hours(seconds);
            case CLOCK -> hours((seconds + toClock.toDouble() + Seconds.TOLERANCE) % DAY);
            default -> scheme.format(Seconds.exact(Seconds.ceilMillis(Math.max(0, seconds))));
        };
    }

    /** A stored time; nothing for none. */
    public String format(@Nullable Timestamp time) {
        return time == null ? "" : format(timeline.seconds(time).toDouble());
    }

    /** For a ruler whose labels are {@code step} seconds apart: without the digits that would always be zero. */
    public String label(double seconds, double step) {
        String full = format(seconds);
        if (scheme != TimeScheme.NPT && scheme != TimeScheme.CLOCK) {
            return full;
        }
        String cut = full.substring(0, full.length() - (step >= 1 ? 4 : step >= 0.1 ? 2 : step >= 0.01 ? 1 : 0));
        if (step < 0.001) {
            double tenths = Math.floor(seconds * 10_000 + 0.5);
            cut = format(Math.floor(tenths / 10) / 1000) + (int) Math.abs(tenths % 10);
        }
        return scheme == TimeScheme.NPT ? withoutLeadingZeros(cut) : cut;
    }

    /** A length such as {@code 0:42} or {@code 1:02:03}. */
    public static String length(double seconds) {
        String full = hours(Math.rint(seconds));
        return withoutLeadingZeros(full.substring(0, full.length() - 4));
    }

    /**
     * Reads what a user typed: a time with its scheme's name, else one in the scheme on show, else any spelling that
     * is unambiguous. A decimal comma is a point.
     *
     * @throws InputException if it is no time, or one that this document cannot have
     */
    public Timestamp parse(String typed) {
        String text = typed.trim().replace(',', '.');
        Timestamp read = Timestamp.parse(impliedPrefix(text) + text);
        Rational value = read.value();
        if (scheme == TimeScheme.CLOCK && fields(text) == 3 && Character.isDigit(text.charAt(0))) {
            return Timestamp.of(TimeScheme.CLOCK, nextTimeOfDay(value));
        }
        if (timeline.seconds(read).isBefore(timeline.basetime())) {
            throw InputException.malformed(Location.NONE, "that is before the recording starts");
        }
        return Timestamp.of(read.scheme(), value);
    }

    /** Reads a length of time with an optional sign, such as {@code -1.5} or {@code +1:30}. */
    public static double parseOffset(String typed) {
        String text = typed.trim().replace(',', '.').replace('−', '-');
        boolean signed = text.startsWith("-") || text.startsWith("+");
        double length = Timestamp.parse(text.substring(signed ? 1 : 0)).value().toDouble();
        return text.startsWith("-") ? -length : length;
    }

    private String impliedPrefix(String text) {
        if (text.isEmpty() || !Character.isDigit(text.charAt(0))) {
            return "";
        }
        if (text.contains("T")) {
            return "clock:";
        }
        if (fields(text) < 4) {
            return "";
        }
        if (scheme != TimeScheme.NPT && scheme != TimeScheme.CLOCK) {
            return scheme.label() + ":";
        }
        // A semicolon before the frames is the usual mark of drop-frame time.
        return text.contains(";") ? "smpte-30-drop:" : "smpte-25:";
    }

    /** The first moment of the recording or after it at which the clock shows this time of day. */
    private Rational nextTimeOfDay(Rational sinceMidnight) {
        Rational start = timeline.basetime().plus(toClock);
        Rational today = Rational.of(Math.floorDiv(start.floor(), DAY) * DAY).plus(sinceMidnight);
        return today.isBefore(start) ? today.plus(Rational.of(DAY)) : today;
    }

    private static int fields(String text) {
        return text.length() - text.replace(":", "").replace(";", "").length() + 1;
    }

    private static String hours(double seconds) {
        double millis = Math.rint(Math.max(0, seconds) * 1000);
        int whole = (int) (millis / 1000);
        return padded(whole / 3600, 2) + ":" + padded(whole / 60 % 60, 2) + ":" + padded(whole % 60, 2) + "."
                + padded((int) (millis % 1000), 3);
    }

    private static String withoutLeadingZeros(String time) {
        String shorter = time.startsWith("00:") ? time.substring(3) : time;
        return shorter.startsWith("0") ? shorter.substring(1) : shorter;
    }

    private static String padded(int value, int digits) {
        String text = Integer.toString(value);
        return "0".repeat(Math.max(0, digits - text.length())) + text;
    }
}
