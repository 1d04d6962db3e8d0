package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Crop;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.CodecParameter;
import dev.anxstudio.media.codec.NalUnits;
import dev.anxstudio.media.codec.Pcm;
import dev.anxstudio.time.Rational;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes visual sample entries, and the matrix that turns their pictures. */
final class VideoEntry {
    static final int FIELDS_SIZE = 78;

    private static final int SIZE_AT = 24;
    private static final int ONE = 0x10000;
    private static final int SEVENTY_TWO_DPI = 72 * ONE;

    private VideoEntry() {}

    /** Null if the codec cannot be carried. */
    static @Nullable SampleDescription read(Box entry, Box tkhd, @Nullable Rational frameRate, Problems problems) {
        Codec codec = switch (entry.type()) {
            case "avc1", "avc3", "dva1", "dvav" -> Codec.H264;
            case "hvc1", "hev1", "dvh1", "dvhe" -> Codec.HEVC;
            case "vp08" -> Codec.VP8;
            case "vp09" -> Codec.VP9;
            case "av01", "dav1" -> Codec.AV1;
            default -> null;
        };
        if (codec == null) {
            return null;
        }
        ByteReader fields = entry.read(FIELDS_SIZE).skip(SIZE_AT);
        Box boxes = entry.after(FIELDS_SIZE);
        int width = fields.u16be();
        int height = fields.u16be();
        Crop crop = CleanAperture.read(boxes.find("clap"), width, height, problems);
        Rational aspect = pixelAspect(boxes, tkhd, width, height, crop);
        warnOfLosses(boxes, problems);
        Track.Video video = new Track.Video(
                width,
                height,
                readRotation(tkhd, problems),
                aspect == null ? Rational.of(1) : aspect,
                frameRate,
                aspect != null && NalUnits.usedBy(codec),
                ColourBoxes.read(boxes, problems),
                crop);
        return codec == Codec.VP8
                ? new SampleDescription(codec, video, Pcm.Storage.LITTLE_ENDIAN)
                : new SampleDescription(codec, boxes.require(configType(codec)).bytes(), video);
    }

    /** The quarter turn nearest to what a track header's matrix does. */
    private static int readRotation(Box tkhd, Problems problems) {
        ByteReader matrix = tkhd.readAfterDates().skip(tkhd.isWide() ? 32 : 28);
        double a = matrix.i32be();
        double b = matrix.i32be();
        double c = matrix.skip(4).i32be();
        double d = matrix.i32be();
        if (a * d < b * c) {
            problems.leftOut(tkhd.location(), "the picture is to be shown mirrored, which cannot be carried");
        }
        if (Math.abs(b) > Math.abs(a)) {
            return b > 0 ? 90 : 270;
        }
        return a < 0 && d < 0 ? 180 : 0;
    }

    static byte[] write(Track track, Track.Video video) {
        ByteWriter fields = new ByteWriter().zeros(6).u16be(1).zeros(16);
        fields.u16be(video.width()).u16be(video.height());
        fields.i32be(SEVENTY_TWO_DPI).i32be(SEVENTY_TWO_DPI).zeros(4);
        // One frame a sample, no compressor's name, 24 bits a pixel, no colour table.
        fields.u16be(1).zeros(32).u16be(24).u16be(-1);
        fields.bytes(BoxWriter.box(configType(track.codec()), track.config().get(0)));
        ColourBoxes.write(video.colour(), fields);
        CleanAperture.write(video, fields);
        Rational aspect = video.pixelAspect();
        if (video.needsAspect()) {
            ByteWriter pasp = new ByteWriter().i32be((int) aspect.numerator()).i32be((int) aspect.denominator());
            fields.bytes(BoxWriter.box("pasp", pasp.toBytes()));
        }
        return BoxWriter.box(CodecParameter.of(track).substring(0, 4), fields.toBytes());
    }

    /** The matrix that turns a picture of this size clockwise, and moves it back to the origin. */
    static byte[] matrix(int rotation, int width, int height) {
        int cosine = rotation % 180 == 0 ? (90 - rotation) / 90 * ONE : 0;
        int sine = rotation % 180 == 0 ? 0 : (180 - rotation) / 90 * ONE;
        int x = (cosine < 0 ? width : 0) + (sine > 0 ? height : 0);
        int y = (cosine < 0 ? height : 0) + (sine < 0 ? width : 0);
        ByteWriter matrix = new ByteWriter();
        matrix.i32be(cosine).i32be(sine).i32be(0);
        matrix.i32be(-sine).i32be(cosine).i32be(0);
        return matrix.i32be(x << 16).i32be(y << 16).i32be(1 << 30).toBytes();
    }

    private static String configType(Codec codec) {
        return switch (codec) {
            case H264 -> "avcC";
            case HEVC -> "hvcC";
            case AV1 -> "av1C";
            default -> "vpcC";
        };
    }

    private static void warnOfLosses(Box boxes, Problems problems) {
        for (Box box : boxes.children()) {
            if (List.of("st3d", "sv3d", "vexu", "lhvC").contains(box.type())) {
                Omissions.leaveOut(box.location(), "the picture's stereoscopic or spherical layout", problems);
            }
        }
    }

    /** From its own box, or else from a track that is not of the picture's shape; null if neither states it. */
    private static @Nullable Rational pixelAspect(Box boxes, Box tkhd, int width, int height, Crop crop) {
        Box pasp = boxes.find("pasp");
        if (pasp == null && crop.hidesAny()) {
            // Writers disagree on whether the track's size is that of the cropped picture.
            return null;
        }
        if (pasp == null) {
            ByteReader size = tkhd.readAfterDates().skip(tkhd.isWide() ? 68 : 64);
            long across = (long) size.u16be() * height;
            int shownHeight = size.skip(2).u16be();
            long down = (long) shownHeight * width;
            // Some writers give a turned picture's size as it is shown.
            boolean turned = shownHeight == width && across == (long) height * height;
            return across > 0 && down > 0 && across != down && !turned ? Rational.of(across, down) : null;
        }
        ByteReader spacing = pasp.read();
        int horizontal = spacing.i32be();
        int vertical = spacing.i32be();
        return horizontal > 0 && vertical > 0 ? Rational.of(horizontal, vertical) : null;
    }
}
