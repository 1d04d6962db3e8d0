package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Crop;
import dev.anxstudio.media.Omissions;
import dev.anxstudio.media.Track;
import org.jspecify.annotations.Nullable;

/** The {@code clap} box: the size of what is shown and its offset from the picture's centre, as four fractions. */
final class CleanAperture {
    private CleanAperture() {}

    /** A pixel that is partly hidden counts as hidden. */
    static Crop read(@Nullable Box clap, int width, int height, Problems problems) {
        if (clap == null) {
            return Crop.NONE;
        }
        ByteReader fractions = clap.read();
        double across = (width - fraction(fractions)) / 2;
        double down = (height - fraction(fractions)) / 2;
        double x = fraction(fractions);
        double y = fraction(fractions);
        Crop crop = new Crop(pixels(across + x), pixels(down + y), pixels(across - x), pixels(down - y));
        return Omissions.checked(crop, width, height, clap.location(), problems);
    }

    static void write(Track.Video video, ByteWriter entry) {
        Crop crop = video.crop();
        if (crop.hidesAny()) {
            ByteWriter fractions = new ByteWriter();
            fractions
                    .i32be(video.croppedWidth())
                    .i32be(1)
                    .i32be(video.croppedHeight())
                    .i32be(1);
            fractions
                    .i32be(crop.left() - crop.right())
                    .i32be(2)
                    .i32be(crop.top() - crop.bottom())
                    .i32be(2);
            entry.bytes(BoxWriter.box("clap", fractions.toBytes()));
        }
    }

    private static double fraction(ByteReader reader) {
        return (double) reader.i32be() / reader.i32be();
    }

    private static int pixels(double edge) {
        return edge > 0 ? (int) Math.ceil(Math.min(edge, 0xFFFF)) : 0;
    }
}
