package dev.anxstudio.ogg.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Payload;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PagesTest {

    @Test
    void theChecksumIsThatOfTheCatalogue() {
        byte[] check = "123456789".getBytes(StandardCharsets.US_ASCII);

        // CRC-32/CKSUM without its final inversion.
        assertThat(OggChecksum.create().of(check, check.length)).isEqualTo(~0x765E7680);
    }

    @Property(seed = "1", tries = 25)
    void packetsOfAnySizeSurvivePaging(@ForAll long seed) {
        List<byte[]> packets = randomPackets(new Random(seed));
        byte[] file = write(packets);
        Problems problems = new Problems();

        assertThat(read(PageScanner.at(ByteSource.of(file), 0, file.length, problems)))
                .containsExactlyElementsOf(packets);
        assertThat(read(new PageStream(new ByteArrayInputStream(file), problems)))
                .containsExactlyElementsOf(packets);
        assertThat(problems.list()).isEmpty();
    }

    @Property(seed = "2", tries = 25)
    void damageCostsOnlyThePacketsOfOnePage(@ForAll long seed) {
        Random random = new Random(seed);
        List<byte[]> packets = randomPackets(random);
        byte[] file = write(packets);
        file[random.nextInt(file.length)] ^= 0x10;
        Problems problems = new Problems();

        List<byte[]> read = read(PageScanner.at(ByteSource.of(file), 0, file.length, problems));

        assertThat(read).hasSize(packets.size() - 1).isSubsetOf(packets);
        assertThat(read(new PageStream(new ByteArrayInputStream(file), new Problems())))
                .containsExactlyElementsOf(read);
        assertThat(problems.list()).singleElement().asString().matches("byte \\d+: .*bytes were skipped");
    }

    @Test
    void refusesAnEndlessPacket() {
        byte[] lacing = new byte[OggPage.MAX_SEGMENTS];
        Arrays.fill(lacing, (byte) OggPage.FULL_SEGMENT);
        Payload body = Payload.of(new byte[OggPage.MAX_SEGMENTS * OggPage.FULL_SEGMENT]);
        PacketAssembler assembler = new PacketAssembler();

        assertThatThrownBy(() -> {
                    for (int i = 0; i < 2000; i++) {
                        assembler.add(new OggPage(i == 0 ? 0 : OggPage.CONTINUED, -1, 1, i, lacing, body, 0, false));
                    }
                })
                .hasMessage("byte 0: an Ogg packet is longer than 64 MB");
    }

    private static List<byte[]> randomPackets(Random random) {
        int[] awkward = {0, 1, 254, 255, 256, 510, 255 * 255 - 1, 255 * 255, 255 * 255 + 1, 140_000};
        List<byte[]> packets = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            byte[] packet = new byte[awkward[random.nextInt(awkward.length)]];
            random.nextBytes(packet);
            packets.add(packet);
        }
        return packets;
    }

    private static byte[] write(List<byte[]> packets) {
        ByteWriter file = new ByteWriter();
        PageCodec codec = new PageCodec();
        Paginator.headerPages(7, packets).forEach(page -> codec.write(page, file));
        return file.toBytes();
    }

    private static List<byte[]> read(PageReader pages) {
        List<byte[]> packets = new ArrayList<>();
        PacketAssembler assembler = new PacketAssembler();
        for (OggPage page = pages.next(); page != null; page = pages.next()) {
            assembler.add(page).forEach(packet -> packets.add(packet.payload().bytes()));
        }
        return packets;
    }
}
