package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.CodecParameter;
import dev.anxstudio.media.codec.Pcm;
import dev.anxstudio.time.Rational;
import org.jspecify.annotations.Nullable;

/** Reads and writes visual sample entries, and the matrix that turns their pictures. */
final class VideoEntry {
    static final int FIELDS_SIZE = 78;

    private static final int SIZE_AT = 24;
    private static final int ONE = 0x10000;
    private static final int SEVENTY_TWO_DPI = 72 * ONE;

    private VideoEntry() {}

    /** Null if the codec cannot be carried. */
    static @Nullable SampleDescription read(Box entry, int rotation, @Nullable Rational frameRate) {
        Codec codec = switch (entry.type()) {
            case "avc1", "avc3" -> Codec.H264;
            case "hvc1", "hev1", "dvh1", "dvhe" -> Codec.HEVC;
            case "vp08" -> Codec.VP8;
            case "vp09" -> Codec.VP9;
            case "av01" -> Codec.AV1;
            default -> null;
        };
        if (codec == null) {
            return null;
        }
        ByteReader fields = entry.read(FIELDS_SIZE).skip(SIZE_AT);
        Box boxes = entry.after(FIELDS_SIZE);
        Track.Video video = new Track.Video(fields.u16be(), fields.u16be(), rotation, pixelAspect(boxes), frameRate);
        return codec == Codec.VP8
                ? new SampleDescription(codec, video, Pcm.Storage.LITTLE_ENDIAN)
                : new SampleDescription(codec, boxes.require(configType(codec)).bytes(), video);
    }

    /** The quarter turn nearest to what a track header's matrix does. */
    static int readRotation(Box tkhd, Problems problems) {
        ByteReader matrix = tkhd.readAfterDates().skip(tkhd.isWide() ? 32 : 28);
        double a = matrix.i32be();
        double b = matrix.i32be();
        double c = matrix.skip(4).i32be();
        double d = matrix.i32be();
        if (a * d < b * c) {
            problems.warn(tkhd.location(), "the picture is to be shown mirrored, which cannot be carried");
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
        Rational aspect = video.pixelAspect();
        if (aspect.numerator() != aspect.denominator()) {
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

    private static Rational pixelAspect(Box boxes) {
        Box pasp = boxes.find("pasp");
        if (pasp == null) {
            return Rational.of(1);
        }
        ByteReader spacing = pasp.read();
        int horizontal = spacing.i32be();
        int vertical = spacing.i32be();
        return horizontal > 0 && vertical > 0 ? Rational.of(horizontal, vertical) : Rational.of(1);
    }
}
