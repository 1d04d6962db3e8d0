package dev.anxstudio.e2e.media;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Media comes back as ffmpeg decoded it before: the same frames, samples, times and rotation. */
class RoundTripTest {
    static List<Specimen> matrix() {
        return Specimen.MATRIX;
    }

    @ParameterizedTest
    @MethodSource("matrix")
    void comesBackFromItsOwnContainer(Specimen specimen) {
        Path output = Remux.write(Remux.open(specimen.file()), specimen.ownFormat());

        Decoded.of(output).assertSameAs(Decoded.once(specimen.file()));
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
        Path between = Remux.write(Remux.open(Specimen.named(name)), other);
        Path output = Remux.write(Remux.open(between), own);

        Decoded.of(output).assertSameAs(Decoded.once(Specimen.named(name)));
    }
}
