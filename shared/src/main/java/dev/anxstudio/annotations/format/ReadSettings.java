package dev.anxstudio.annotations.format;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.CodePages;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a reader is told beyond the file. Whatever is empty or null is left to the reader.
 *
 * @param rate frames or samples in a second, as the user gave it
 * @param media the measures of the recording that the file is about
 */
public record ReadSettings(
        String encoding,
        @Nullable TableUnit unit,
        @Nullable Rational rate,
        List<Column> columns,
        MediaMeasures media,
        CodePages codePages) {
    public static final ReadSettings DEFAULT =
            new ReadSettings("", null, null, List.of(), new MediaMeasures(null, null, 0, 0), CodePages.JAVA);

    /** A role, such as {@code text}, for the column with a heading or a number from 1. */
    public record Column(String role, String heading) {}

    /** Frames and samples in a second, where known, and the main picture's size as it is shown, or 0. */
    public record MediaMeasures(
            @Nullable Rational frames, @Nullable Rational samples, int width, int height) {}

    public ReadSettings withEncoding(String name) {
        return new ReadSettings(name, unit, rate, columns, media, codePages);
    }

    public ReadSettings withUnit(@Nullable TableUnit value) {
        return new ReadSettings(encoding, value, rate, columns, media, codePages);
    }

    /** The rates that are spoken of as 23.976, 29.97 and 59.94 are taken at their exact values. */
    public ReadSettings withRate(@Nullable Rational perSecond) {
        if (perSecond != null && (perSecond.toDouble() < 0.001 || perSecond.toDouble() > 1e9)) {
            throw InputException.malformed(Location.NONE, "a rate must lie between 0.001 and 1000000000");
        }
        return new ReadSettings(encoding, unit, perSecond == null ? null : exact(perSecond), columns, media, codePages);
    }

    public ReadSettings withColumn(String role, String heading) {
        List<Column> all = new ArrayList<>(columns);
        all.add(new Column(role, heading));
        return new ReadSettings(encoding, unit, rate, all, media, codePages);
    }

    public ReadSettings withMedia(MediaMeasures measures) {
        return new ReadSettings(encoding, unit, rate, columns, measures, codePages);
    }

    public ReadSettings withCodePages(CodePages decoder) {
        return new ReadSettings(encoding, unit, rate, columns, media, decoder);
    }

    /** The rate itself, or the NTSC rate of which it is the rounded form. */
    public static Rational exact(Rational rate) {
        for (int nominal : new int[] {24, 30, 48, 60, 120}) {
            Rational slowed = Rational.of(nominal * 1000L, 1001);
            if (Math.abs(slowed.toDouble() - rate.toDouble()) < 0.005) {
                return slowed;
            }
        }
        return rate;
    }

    /** A rate as people give it: a decimal or a fraction. */
    public static Rational parseRate(String text) {
        return text.contains("/") ? Rational.parse(text) : Decimals.parse(text);
    }
}
