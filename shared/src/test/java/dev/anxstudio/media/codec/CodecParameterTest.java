package dev.anxstudio.media.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.containers.Synthetic;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Colour;
import dev.anxstudio.media.Track;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodecParameterTest {
    @ParameterizedTest
    @CsvSource({
        "H264, 0164001fffe1, avc1.64001f",
        "H264, 0142c00affe0, avc3.42c00a",
        "HEVC, 010220000000b0000000000099f000fcfdfafa00000f03, hvc1.2.4.L153.b0",
        "HEVC, 0121600000009000000000007bf000fcfdf8f800000f00, hev1.1.6.H123.90",
        "VP9, 010000000229a2, vp09.02.41.10",
        "AV1, 81084c00, av01.0.08M.10",
        "AV1, 814de000, av01.2.13H.12",
        "AAC, 1210, mp4a.40.2",
        "AAC, 2b920800, mp4a.40.5"
    })
    void spellsTheParameterAsEachBindingSays(Codec codec, String config, String expected) {
        List<byte[]> record = List.of(HexFormat.of().parseHex(config));

        assertThat(CodecParameter.of(new Track(codec, 1, record, Synthetic.VIDEO.format(), "", null)))
                .isEqualTo(expected);
    }

    @Test
    void countsHighEfficiencyAacAtItsOutputRate() {
        Aac aac = Aac.parse(HexFormat.of().parseHex("2b920800"));

        assertThat(aac.sampleRate()).isEqualTo(44_100);
        assertThat(aac.frameSamples()).isEqualTo(2048);
    }

    @Test
    void readsDepthAndProfileFromAVp9Keyframe() {
        byte[] config = Vp9.config(HexFormat.of().parseHex("92498342200000"), 1920, 1080, Colour.NONE);

        assertThat(HexFormat.of().formatHex(config)).isEqualTo("01000000" + "0229a2" + "020201" + "0000");
    }
}
