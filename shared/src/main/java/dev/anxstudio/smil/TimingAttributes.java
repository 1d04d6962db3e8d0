package dev.anxstudio.smil;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.time.Rational;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the times of one element. An unreadable one would put all that follows at the wrong time, so it is an error,
 * except in a later version of SMIL, where it is most likely that version's syntax.
 */
final class TimingAttributes {
    private static final String INDEFINITE = "indefinite";

    private final XmlElement element;
    private final boolean laterVersion;
    private final Problems problems;

    TimingAttributes(XmlElement element, boolean laterVersion, Problems problems) {
        this.element = element;
        this.laterVersion = laterVersion;
        this.problems = problems;
    }

    /** Returns false if the element cannot be played, because there is no telling when it begins. */
    boolean readInto(TimingNode node) {
        node.begin = read("begin", text -> ClockValues.syncValue(text, element.locationOf("begin")));
        node.end = read("end", text -> ClockValues.syncValue(text, element.locationOf("end")));
        node.indefiniteDur = SmilGrammar.get(element, "dur").equalsIgnoreCase(INDEFINITE);
        node.dur = node.indefiniteDur ? null : clock("dur");
        node.clipBegin = Objects.requireNonNullElse(read("clip-begin", ClockValues::clipTime), Rational.ZERO);
        node.clipEnd = read("clip-end", ClockValues::clipTime);
        if (node.clipEnd != null && node.clipEnd.isBefore(node.clipBegin)) {
            problems.violation(element.locationOf("clip-end"), "clip-end lies before clip-begin, so nothing is played");
        }
        node.repeat = repeat();
        return node.begin != null || SmilGrammar.get(element, "begin").isEmpty();
    }

    @Nullable
    Rational clock(String name) {
        return read(name, ClockValues::clock);
    }

    /** Early players took 0 to mean indefinitely. */
    private long repeat() {
        String text = SmilGrammar.get(element, "repeat");
        long count = text.isEmpty() ? 1 : Decimals.count(text);
        if (count > 0) {
            return count;
        } else if (count == 0) {
            problems.violation(element.locationOf("repeat"), "repeat must be at least 1; 0 was taken as indefinite");
        } else if (!text.equalsIgnoreCase(INDEFINITE)) {
            throw InputException.malformed(
                    element.locationOf("repeat"),
                    "repeat must be a whole number or indefinite, not " + Strings.quote(text));
        }
        return TimingNode.INDEFINITE;
    }

    private <T> @Nullable T read(String name, Function<String, @Nullable T> parser) {
        String text = SmilGrammar.get(element, name);
        T value = text.isEmpty() ? null : parser.apply(text);
        if (value == null && !text.isEmpty()) {
            String reason = name + "=" + Strings.quote(text) + " is not a SMIL 1.0 time";
            if (!laterVersion) {
                throw InputException.malformed(element.locationOf(name), reason);
            }
            problems.violation(
                    element.locationOf(name),
                    reason + (name.equals("begin") ? ", so the element is not played" : "; it was ignored"));
        }
        return value;
    }
}
