package dev.anxstudio.ogg.skeleton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TimeScheme;
import dev.anxstudio.time.Timeline;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SkeletonTest {

    @Test
    void anIndexPutsTheTopBitOnANumbersLastByte() {
        byte[] packet = new KeyIndex(1, 1000, 0, 9, new long[] {3800}, new long[] {0}).toPacket(4);

        assertThat(Arrays.copyOfRange(packet, 42, packet.length)).containsExactly(0x5C, 0x9D, 0x80);
        assertThat(KeyIndex.parse(Arrays.copyOf(packet, 60), Location.NONE).offsets())
                .containsExactly(3804);
    }

    @Test
    void refusesAnIndexThatClaimsMoreThanItHolds() {
        byte[] packet = new KeyIndex(1, 1000, 0, 9, new long[0], new long[0]).toPacket(0);
        packet[13] = 0x7F;

        assertThatThrownBy(() -> KeyIndex.parse(packet, Location.atByte(5))).hasMessageContaining("fewer keypoints");
    }

    @ParameterizedTest
    @CsvSource({"ANNODEX_1, 48", "ANNODEX_2, 48", "SKELETON_3, 64", "SKELETON_4, 80"})
    void theFirstPacketHasItsVersionsSize(SkeletonFlavour flavour, int size) {
        Timeline timeline = new Timeline(Rational.of(1, 260), TimeScheme.CLOCK.parse("20030601T120000.5Z"));
        Fishead head = Fishead.of(flavour, timeline, timeline.basetime());

        assertThat(head.toPacket()).hasSize(size);
        assertThat(Fishead.parse(head.toPacket(), Location.NONE, new Problems()))
                .isEqualTo(head);
    }

    @Test
    void readsTheShortAnnodexHeaderWithNoTimebase() {
        byte[] packet = new ByteWriter().magic("Annodex\0").u16le(2).zeros(34).toBytes();

        assertThat(Fishead.parse(packet, Location.NONE, new Problems()).timeline())
                .isEqualTo(Timeline.DEFAULT);
    }

    @Test
    void aValueCannotPassForASecondField() {
        MessageHeaders fields = MessageHeaders.NONE.with("Note", "one\r\nRole: forged");

        assertThat(MessageHeaders.parse(fields.format()).list())
                .containsExactly(new MessageHeaders.Field("Note", "one  Role: forged"));
        assertThat(MessageHeaders.parse("content-type: a/b\r\nLong: one\r\n two\r\n")
                        .get("LONG"))
                .isEqualTo("one two");
    }
}
