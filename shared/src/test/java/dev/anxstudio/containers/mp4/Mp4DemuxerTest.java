package dev.anxstudio.containers.mp4;

import static dev.anxstudio.containers.mp4.BoxWriter.box;
import static dev.anxstudio.containers.mp4.BoxWriter.full;
import static dev.anxstudio.containers.mp4.BoxWriter.ints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.anxstudio.containers.Synthetic;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Packet;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class Mp4DemuxerTest {
    private static final int DATA_START = 8;
    private static final byte[] NONE = {};

    private final Problems problems = new Problems();

    /** A file of 100 bytes of media and one video track, whose samples each last 40 ms. */
    private static byte[] file(byte[] sizes, int samplesPerChunk, int chunks, byte[] edits, byte[]... more) {
        int[] offsets = new int[chunks];
        Arrays.fill(offsets, DATA_START);
        ByteWriter tables = new ByteWriter().bytes(full("stts", 0, 0, ints(1, -1, 40)));
        tables.bytes(full("stsc", 0, 0, ints(1, 1, samplesPerChunk, 1))).bytes(sizes);
        tables.bytes(full("stco", 0, 0, ints(chunks), ints(offsets)));
        byte[] trak = box(
                "trak",
                MovieBoxes.trackHeader(Synthetic.VIDEO, 1, true, 0),
                edits,
                MovieBoxes.media(Synthetic.VIDEO, 0, tables.toBytes()));
        byte[] moov = box("moov", MovieBoxes.movieHeader(1000, 0, 1), trak, more.length > 0 ? more[0] : NONE);
        ByteWriter file = new ByteWriter().bytes(box("mdat", new byte[100])).bytes(moov);
        return file.bytes(more.length > 1 ? more[1] : NONE).toBytes();
    }

    private static byte[] constantSizes(int size, int count) {
        return full("stsz", 0, 0, ints(size, count));
    }

    private static byte[] edits(int... durationsAndTimes) {
        ByteWriter entries = new ByteWriter().i32be(durationsAndTimes.length / 2);
        for (int i = 0; i < durationsAndTimes.length; i += 2) {
            entries.bytes(ints(durationsAndTimes[i], durationsAndTimes[i + 1], EditList.NORMAL_RATE));
        }
        return box("edts", full("elst", 0, 0, entries.toBytes()));
    }

    private List<Packet> packets(byte[] file) {
        return Synthetic.packets(Synthetic.open(file, problems).packets());
    }

    @Test
    void refusesTwoBillionSamples() {
        assertThatThrownBy(() -> packets(file(constantSizes(1, 2_000_000_000), 2_000_000_000, 1, NONE)))
                .hasMessageContaining("claims 2000000000 samples");
    }

    @Test
    void refusesATableThatIsShorterThanItsCount() {
        assertThatThrownBy(() -> packets(file(constantSizes(0, 50_000_000), 1, 1, NONE)))
                .hasMessageContaining("stsz box claims 50000000 entries");
    }

    @Test
    void refusesChunksThatRepeatTheSameBytes() {
        assertThatThrownBy(() -> packets(file(constantSizes(1, 1_000_000), 100, 10_000, NONE)))
                .hasMessageContaining("more media than the file holds");
    }

    @Test
    void refusesARunOfTwoBillionEmptySamples() {
        byte[] mvex = box("mvex", full("trex", 0, 0, ints(1, 1, 40, 0, 0)));
        byte[] moof = box("moof", box("traf", full("tfhd", 0, 0, ints(1)), full("trun", 0, 0, ints(2_000_000_000))));

        assertThatThrownBy(() -> packets(file(constantSizes(0, 0), 1, 0, NONE, mvex, moof)))
                .hasMessageContaining("claims 2000000000 samples");
    }

    @Test
    void readsCompactSampleSizes() {
        byte[] sizes = full("stz2", 0, 0, ints(8, 3), new byte[] {5, 6, 7});

        assertThat(packets(file(sizes, 3, 1, NONE)))
                .extracting(
                        packet -> packet.payload().position(),
                        packet -> packet.payload().size())
                .containsExactly(tuple(8L, 5), tuple(13L, 6), tuple(19L, 7));
    }

    @Test
    void joinsEditsThatFollowEachOtherAndTrimsAtTheirEnd() {
        byte[] file = file(constantSizes(10, 10), 10, 1, edits(500, -1, 80, 40, 40, 120));

        assertThat(packets(file)).extracting(Packet::presentationTime).endsWith(500L, 540L, 580L);
        assertThat(Synthetic.open(file, problems).tracks().get(0).end()).isEqualTo(620);
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void refusesEditsThatSkip() {
        assertThatThrownBy(() -> packets(file(constantSizes(10, 10), 10, 1, edits(80, 0, 80, 200))))
                .hasMessageContaining("an edit list that skips");
    }

    @Test
    void takesTheEncodersDelayFromApplesTag() {
        byte[] name = full("name", 0, 0, new ByteWriter().text("iTunSMPB").toBytes());
        byte[] counts = new ByteWriter()
                .text(" 00000000 00000840 000001CA 00000000003F31F6 00000000")
                .toBytes();
        byte[] list = box("ilst", box("----", name, box("data", ints(1, 0), counts)));
        byte[] moov = box("moov", box("udta", full("meta", 0, 0, list)));

        assertThat(new ItunesTags(Box.at(ByteSource.of(moov), 0, moov.length)).gaplessEdit())
                .isEqualTo(new EditList(0, 2112, 0x3F31F6, 1));
    }

    @Test
    void saysWhatIsMissingFromAnInterruptedRecording() {
        byte[] file = Arrays.copyOf(file(constantSizes(10, 10), 10, 1, NONE), 60);

        assertThatThrownBy(() -> packets(file)).hasMessageContaining("no moov box");
    }
}
