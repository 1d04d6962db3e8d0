package dev.anxstudio.ogg.skeleton;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TimeScheme;
import dev.anxstudio.time.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * What a link's first packet says about all of it.
 *
 * @param presentationTime where to start presenting, on the timeline's axis
 * @param segmentLength the link's length in bytes, or 0 if unknown
 * @param dataOffset from the link's start to its first data page, or 0 if unknown
 */
public record Fishead(
        SkeletonFlavour flavour, Timeline timeline, Rational presentationTime, long segmentLength, long dataOffset) {
    public static final String MAGIC = "fishead\0";
    public static final String ANNODEX_MAGIC = "Annodex\0";
    public static final Fishead NONE = of(SkeletonFlavour.PLAIN, Timeline.DEFAULT, Rational.ZERO);

    private static final int UTC_SIZE = 20;

    public static Fishead of(SkeletonFlavour flavour, Timeline timeline, Rational presentationTime) {
        return new Fishead(flavour, timeline, presentationTime, 0, 0);
    }

    /** Reads a fishead, or the Annodex header that stands in its place in versions 1.0 and 2.0. */
    public static Fishead parse(byte[] packet, Location location, Problems problems) {
        boolean annodex = ByteReader.matches(packet, 0, ANNODEX_MAGIC);
        ByteReader reader = new ByteReader(packet, annodex ? "the Annodex header" : "the Skeleton header", location);
        int major = reader.seek(MAGIC.length()).u16le();
        int minor = reader.u16le();
        if (annodex ? major < 1 || major > 2 : major > 4) {
            throw InputException.unsupported(
                    location, (annodex ? "Annodex " : "Skeleton ") + major + "." + minor + " is not a known version");
        }
        Rational presentationTime = annodex ? Rational.ZERO : fraction(reader);
        Rational basetime = fraction(reader).max(Rational.ZERO);
        Rational utc = utc(reader.text(Math.min(UTC_SIZE, reader.remaining())), location, problems);
        Timeline timeline = new Timeline(basetime, utc);
        if (annodex) {
            return of(major == 1 ? SkeletonFlavour.ANNODEX_1 : SkeletonFlavour.ANNODEX_2, timeline, basetime);
        }
        if (major < 4) {
            return of(SkeletonFlavour.SKELETON_3, timeline, presentationTime.max(basetime));
        }
        return new Fishead(
                SkeletonFlavour.SKELETON_4, timeline, presentationTime.max(basetime), reader.i64le(), reader.i64le());
    }

    public Fishead withLengths(long newSegmentLength, long newDataOffset) {
        return new Fishead(flavour, timeline, presentationTime, newSegmentLength, newDataOffset);
    }

    public byte[] toPacket() {
        ByteWriter writer = new ByteWriter();
        if (flavour.usesAnxData()) {
            writer.magic(ANNODEX_MAGIC)
                    .u16le(flavour == SkeletonFlavour.ANNODEX_1 ? 1 : 2)
                    .u16le(0);
        } else {
            writer.magic(MAGIC)
                    .u16le(flavour == SkeletonFlavour.SKELETON_4 ? 4 : 3)
                    .u16le(0);
            writer.i64le(presentationTime.numerator()).i64le(presentationTime.denominator());
        }
        writer.i64le(timeline.basetime().numerator()).i64le(timeline.basetime().denominator());
        Rational utc = timeline.utc();
        String clock = utc == null ? "" : TimeScheme.CLOCK.format(utc);
        if (clock.length() > UTC_SIZE) {
            throw InputException.overLimit(Location.NONE, "utc is after the year 9999");
        }
        writer.magic(clock).zeros(UTC_SIZE - clock.length());
        if (flavour == SkeletonFlavour.SKELETON_4) {
            writer.i64le(segmentLength).i64le(dataOffset);
        }
        return writer.toBytes();
    }

    /** Real files write 0/0 for a time that they do not give. */
    static Rational fraction(ByteReader reader) {
        long numerator = reader.i64le();
        long denominator = reader.i64le();
        return denominator == 0 ? Rational.ZERO : Rational.of(numerator, denominator);
    }

    private static @Nullable Rational utc(String text, Location location, Problems problems) {
        try {
            return text.trim().isEmpty() ? null : TimeScheme.CLOCK.parse(text);
        } catch (InputException e) {
            problems.violation(location, "the header's UTC field is not a date and time, and is ignored");
            return null;
        }
    }
}
