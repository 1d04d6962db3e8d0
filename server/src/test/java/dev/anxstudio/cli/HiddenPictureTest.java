package dev.anxstudio.cli;

import static dev.anxstudio.cli.MediaCases.PICTURE;
import static dev.anxstudio.cli.MediaCases.decoded;
import static dev.anxstudio.cli.MediaCases.open;
import static dev.anxstudio.cli.MediaCases.throughAnnodex;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Crop;
import dev.anxstudio.media.Track;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.Subprocess;
import dev.anxstudio.time.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edges and frames that a container hides stay hidden, or the output is refused. */
class HiddenPictureTest {
    @TempDir
    Path folder;

    @Test
    void aCleanApertureSurvivesAnnodexAndMatroska() throws IOException {
        // 50 by 40 of 64 by 48, with its centre 3 to the right and 2 up.
        byte[] clap = new ByteWriter()
                .i32be(40)
                .magic("clap")
                .i32be(50)
                .i32be(1)
                .i32be(40)
                .i32be(1)
                .i32be(6)
                .i32be(2)
                .i32be(-4)
                .i32be(2)
                .toBytes();
        // ffmpeg 5 writes no cropping, so the box takes the place of its last two, of aspect and bit rate.
        Path source = Ffmpeg.make(folder.resolve("a.mp4"), PICTURE + "-c:v libx264 -pix_fmt yuv420p");
        String movie = Files.readString(source, ISO_8859_1);
        int at = movie.lastIndexOf("pasp") - 4;
        assertThat(movie.lastIndexOf("btrt")).isEqualTo(at + 20);
        StringBuilder cropped = new StringBuilder(movie).replace(at, at + 36, new String(clap, ISO_8859_1));
        for (String parent : new String[] {"moov", "trak", "mdia", "minf", "stbl", "stsd", "avc1"}) {
            grow(cropped, movie.lastIndexOf(parent) - 4);
        }
        Files.writeString(source, cropped, ISO_8859_1);
        assertThat(Anx.run("check", source).ok().stderr()).isEmpty();

        Path matroska = throughAnnodex(source, "mkv");
        Path back = throughAnnodex(matroska, "mp4");

        assertThat(picture(matroska).crop()).isEqualTo(new Crop(10, 2, 4, 6));
        assertThat(picture(matroska).pixelAspect()).isEqualTo(Rational.of(1));
        assertThat(Files.readAllBytes(back)).containsSequence(clap);
        assertThat(decoded(back, "v")).isEqualTo(decoded(source, "v"));
    }

    @Test
    void plainOggOfACroppedPictureIsRefused() throws IOException {
        Path source = Ffmpeg.make(folder.resolve("a.webm"), PICTURE + "-c:v libvpx -vf setsar=2");
        // DisplayHeight becomes a PixelCropTop of 8.
        Files.writeString(
                source,
                Files.readString(source, ISO_8859_1).replaceFirst("T\u00BA\u0081.", "T\u00BB\u0081\b"),
                ISO_8859_1);

        assertThat(picture(source).crop()).isEqualTo(new Crop(0, 8, 0, 0));
        assertRefused("would show the edges", "convert", source, "-o", folder.resolve("a.ogv"));
    }

    @Test
    void matroskaThatWouldShowATrimmedStartIsRefused() {
        Path whole = Ffmpeg.make(
                folder.resolve("whole.mp4"),
                "-f lavfi -i testsrc2=size=64x48:duration=3 -c:v libx264 -g 25 -sc_threshold 0");
        Path trimmed = folder.resolve("trimmed.mp4");
        Ffmpeg.run("-ss", "0.5", "-i", whole, "-c", "copy", trimmed).ok();
        Path anx = folder.resolve("trimmed.anx");
        Path output = folder.resolve("out.mkv");
        Anx.run("build", trimmed, "-o", anx).ok();

        assertRefused("trimmed from this recording's start; write .mp4", "convert", trimmed, "-o", output);
        assertRefused("trimmed from this recording's start", "convert", anx, "-o", output);
        assertRefused("trimmed from this recording's start", "cut", anx, "t=0.2/1", "-o", output);
        assertThat(output).doesNotExist();
        assertThat(Anx.run("cut", anx, "t=0.7/2", "-o", output).ok().stderr()).contains("starts 0.2 s early");
    }

    private static void grow(StringBuilder file, int box) {
        int size = (file.charAt(box + 2) << 8 | file.charAt(box + 3)) + 4;
        file.setCharAt(box + 2, (char) (size >> 8));
        file.setCharAt(box + 3, (char) (size & 0xFF));
    }

    private static Track.Video picture(Path file) throws IOException {
        return (Track.Video) open(file).parts().get(0).media().tracks().get(0).format();
    }

    private static void assertRefused(String cause, Object... command) {
        Subprocess.Result result = Anx.run(command);
        assertThat(result.stderr()).contains(cause);
        assertThat(result.exit()).isEqualTo(1);
    }
}
