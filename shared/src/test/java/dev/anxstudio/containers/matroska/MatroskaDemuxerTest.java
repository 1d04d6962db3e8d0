package dev.anxstudio.containers.matroska;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.containers.Synthetic;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatroskaDemuxerTest {
    private final Problems problems = new Problems();

    /** A live recording of one AAC track, whose clusters have no size and begin every second. */
    private static byte[] file(EbmlWriter settings, String... blocks) {
        EbmlWriter entry = HeaderElements.trackEntry(Synthetic.AUDIO, 1, 0).raw(settings.toBytes());
        EbmlWriter file = HeaderElements.ebml("matroska").openEnded(EbmlId.SEGMENT);
        file.master(EbmlId.TRACKS, new EbmlWriter().master(EbmlId.TRACK_ENTRY, entry));
        for (int i = 0; i < blocks.length; i++) {
            file.openEnded(EbmlId.CLUSTER).unsigned(EbmlId.TIMESTAMP, i * 1000L);
            file.binary(EbmlId.SIMPLE_BLOCK, HexFormat.of().parseHex("810000" + blocks[i].replace(" ", "")));
        }
        return file.toBytes();
    }

    private static EbmlWriter encoding(int id, EbmlWriter fields) {
        EbmlWriter encoding = new EbmlWriter().master(EbmlId.CONTENT_ENCODING, new EbmlWriter().master(id, fields));
        return new EbmlWriter().master(EbmlId.CONTENT_ENCODINGS, encoding);
    }

    private List<String> frames(byte[] file) {
        return Synthetic.packets(Synthetic.open(file, problems).packets()).stream()
                .map(packet -> packet.presentationTime() + ":"
                        + HexFormat.of().formatHex(packet.payload().bytes()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "82 02 02 01 aaaa bb cccccc, aaaa, bb, cccccc",
        "84 02 aaaa bbbb cccc, aaaa, bbbb, cccc",
        "86 02 82 be aaaa bb cccccc, aaaa, bb, cccccc",
        "86 02 81 6001 aa bbbbbb cc, aa, bbbbbb, cc"
    })
    void givesEachLacedFrameItsOwnTime(String block, String first, String second, String third) {
        assertThat(frames(file(new EbmlWriter(), block)))
                .containsExactly("0:" + first, "1024:" + second, "2048:" + third);
    }

    @Test
    void putsStrippedHeadersBack() {
        EbmlWriter stripping =
                new EbmlWriter().unsigned(EbmlId.CONTENT_COMP_ALGO, 3).text(EbmlId.CONTENT_COMP_SETTINGS, "!");

        assertThat(frames(file(encoding(EbmlId.CONTENT_COMPRESSION, stripping), "80 aa")))
                .containsExactly("0:21aa");
    }

    @Test
    void refusesEncryptionByTheCodecsName() {
        assertThatThrownBy(() -> frames(file(encoding(EbmlId.CONTENT_ENCRYPTION, new EbmlWriter()), "80 aa")))
                .hasMessageContaining("AAC audio is encrypted");
    }

    @Test
    void findsTheDurationOfALiveRecordingByReadingIt() {
        assertThat(Synthetic.open(file(new EbmlWriter(), "80 aa", "80 bb"), problems)
                        .duration())
                .isEqualTo(Rational.of(48_000 + 1024, 48_000));
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void goesOnAtTheNextClusterAfterDamage() {
        assertThat(frames(file(new EbmlWriter(), "80 aa", "82 05 ff", "80 cc"))).containsExactly("0:aa", "96000:cc");
        assertThat(problems.list()).singleElement().asString().contains("next cluster");
    }
}
