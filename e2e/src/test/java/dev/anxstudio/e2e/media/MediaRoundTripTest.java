package dev.anxstudio.e2e.media;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Interval;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Media comes back as ffmpeg decoded it before: the same frames, samples, times and rotation. */
class MediaRoundTripTest {
    static List<MediaSample> matrix() {
        return MediaSample.MATRIX;
    }

    @ParameterizedTest
    @MethodSource("matrix")
    void comesBackFromAnAnxFile(MediaSample sample) {
        Problems problems = new Problems();

        Path output = Remux.export(Remux.build(sample.file()), Interval.ALL, sample.ownFormat(), problems);

        DecodedMedia.of(output).assertSameAs(DecodedMedia.once(sample.file()));
        assertThat(problems.list()).isEmpty();
    }

    /** ffmpeg has no reader for PCM in Ogg, and does not look where an .anx file keeps rotation. */
    static List<MediaSample> readableByFfmpeg() {
        return matrix().stream()
                .filter(sample -> !sample.name().matches(".*pcm.*|.*\\.wav|rotated.*"))
                .toList();
    }

    /** It also decodes what an edit or an encoder's delay hides, which OGM cannot mark. */
    @ParameterizedTest
    @MethodSource("readableByFfmpeg")
    void ffmpegDecodesTheAnxFileItself(MediaSample sample) {
        // ffmpeg 5 knows no FourCC for HEVC, and has to be told.
        String[] options = sample.name().startsWith("hevc") ? new String[] {"-c:v", "hevc"} : new String[0];
        DecodedMedia anx = DecodedMedia.of(Remux.build(sample.file()), options);

        DecodedMedia source = DecodedMedia.once(sample.file());
        int hidden = sample.name().equals("trimmed-by-edit.mp4") ? 6 : 0;
        assertThat(anx.hashes().stream().skip(hidden).toList()).isEqualTo(source.hashes());
        // It trims the last packet of Opus in Ogg, but not in MP4.
        int untrimmed = sample.name().equals("vp9-opus.mp4") ? 648 * Double.BYTES : 0;
        String sound =
                new String(source.samples(), 0, source.samples().length - untrimmed, StandardCharsets.ISO_8859_1);
        assertThat(new String(anx.samples(), StandardCharsets.ISO_8859_1).indexOf(sound))
                .as("where the source's sound begins")
                .isNotNegative();
    }

    @ParameterizedTest
    @CsvSource({
        "h264-aac.mp4, mkv, mp4",
        "rotated-270.mp4, mkv, mp4",
        "vp9-opus.mp4, webm, mp4",
        "hevc-mp3.mkv, mp4, mkv",
        "vp9-opus.webm, mp4, webm",
        "variable.mp3, mkv, mp3",
        "constant.mp3, m4a, mp3",
        "adts.aac, m4a, aac",
        "24-bit.flac, mp4, flac",
        "float.wav, mkv, wav"
    })
    void comesBackFromAnotherContainer(String name, String other, String own) {
        Path between = Remux.write(Remux.open(MediaSample.named(name)), other);
        Path output = Remux.write(Remux.open(between), own);

        DecodedMedia.of(output).assertSameAs(DecodedMedia.once(MediaSample.named(name)));
    }
}
