package dev.anxstudio.annotations.ttml;

import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads time expressions, by the rates that the root element states. */
final class TtmlClock {
    private static final int DEFAULT_FRAME_RATE = 30;
    private static final long MAX_RATE = 1_000_000_000;

    private final Problems problems;
    private final boolean statesFrameRate;
    private final long nominalRate;
    private final Rational frameRate;
    private final long subFrames;
    private final Rational tickRate;
    private final boolean timecode;
    private final String dropMode;

    TtmlClock(XmlElement root, Problems problems) {
        this.problems = problems;
        String frames = Ttml.attribute(root, "frameRate");
        List<String> multiplier =
                Strings.words(Ttml.attribute(root, "frameRateMultiplier").replace(':', ' '));
        statesFrameRate = !frames.isEmpty();
        nominalRate = rate(frames, DEFAULT_FRAME_RATE, root);
        frameRate = multiplier.size() == 2
                ? Rational.of(nominalRate * rate(multiplier.get(0), 1, root), rate(multiplier.get(1), 1, root))
                : Rational.of(nominalRate);
        subFrames = rate(Ttml.attribute(root, "subFrameRate"), 1, root);
        String ticks = Ttml.attribute(root, "tickRate");
        tickRate = ticks.isEmpty() && statesFrameRate ? frameRate.times(subFrames) : Rational.of(rate(ticks, 1, root));
        String base = Ttml.attribute(root, "timeBase");
        timecode = base.equals("smpte");
        dropMode = Ttml.attribute(root, "dropMode");
        if (timecode || base.equals("clock")) {
            problems.warn(
                    root.location(),
                    "the times are " + (timecode ? "timecodes" : "times of day")
                            + "; if the recording does not start at 00:00:00, move them with --shift");
        }
    }

    private static long rate(String text, long fallback, XmlElement root) {
        long rate = text.isEmpty() ? fallback : Decimals.count(text);
        if (rate < 1 || rate > MAX_RATE) {
            throw InputException.malformed(root.location(), Strings.quote(text) + " is not a valid rate");
        }
        return rate;
    }

    /** Null if it is no time. Rounded to nanoseconds, so that sums stay small. */
    @Nullable
    Rational seconds(String expression) {
        Rational exact = expression.contains(":") ? clockTime(expression) : offsetTime(expression);
        return exact == null || TimeParser.plausible(exact) == null ? null : Decimals.parse(exact.toDecimal(9));
    }

    private @Nullable Rational clockTime(String expression) {
        List<String> parts = Strings.split(expression.replace(';', ':'), ':');
        if (parts.size() != 4) {
            return TimeParser.parse(expression);
        }
        Rational whole = TimeParser.parse(String.join(":", parts.subList(0, 3)));
        List<String> count = Strings.split(parts.get(3), '.');
        long frame = Decimals.count(count.get(0));
        long subFrame = count.size() > 1 ? Decimals.count(count.get(1)) : 0;
        if (whole == null || frame < 0 || frame >= nominalRate || subFrame < 0 || subFrame >= subFrames) {
            return null;
        }
        Rational frames = Rational.of(frame).plus(Rational.of(subFrame, subFrames));
        return timecode
                ? ofFrames(whole.times(nominalRate).plus(frames).minus(Rational.of(dropped(whole.floor() / 60))))
                : whole.plus(ofFrames(frames));
    }

    /** How many frame numbers were skipped up to a minute. */
    private long dropped(long minutes) {
        return switch (dropMode) {
            case "dropNTSC" -> (nominalRate > DEFAULT_FRAME_RATE ? 4 : 2) * (minutes - minutes / 10);
            case "dropPAL" -> 4 * (minutes / 2 - minutes / 20);
            default -> 0;
        };
    }

    /** Early DFXP has seconds without their unit. */
    private @Nullable Rational offsetTime(String expression) {
        int end = expression.length();
        while (end > 0 && Ascii.isLetter(expression.charAt(end - 1))) {
            end--;
        }
        String number = expression.substring(0, end);
        long whole = Decimals.count(number);
        Rational count =
                whole >= 0 && whole < MAX_RATE * MAX_RATE / 3600 ? Rational.of(whole) : TimeParser.parse(number);
        if (count == null) {
            return null;
        }
        return switch (expression.substring(end)) {
            case "h" -> count.times(3600);
            case "m" -> count.times(60);
            case "s", "" -> count;
            case "ms" -> count.dividedBy(Rational.of(1000));
            case "f" -> ofFrames(count);
            case "t" -> count.dividedBy(tickRate);
            default -> null;
        };
    }

    private Rational ofFrames(Rational frames) {
        if (!statesFrameRate) {
            problems.warn(Location.NONE, "there is no ttp:frameRate, so frames were read at TTML's 30 a second");
        }
        return frames.dividedBy(frameRate);
    }
}
