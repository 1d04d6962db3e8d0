package dev.anxstudio.cmml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.cmml.CmmlPackets.ClipPacket;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.RandomDocuments;
import dev.anxstudio.document.Stream;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Timestamp;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CmmlPacketsTest {
    private static final Timestamp START = Timestamp.parse("7");

    private final Problems problems = new Problems();

    @Property(seed = "1")
    void packetsHoldWhatAFileOfTheSameVersionHolds(@ForAll long seed, @ForAll CmmlVersion version) {
        Document document = Cmml.read(Cmml.write(new RandomDocuments(seed).full(), version, problems), problems);
        Problems found = new Problems();
        List<byte[]> headers =
                List.of(CmmlPackets.preamble(document, version, problems), CmmlPackets.head(document, version, found));
        List<Clip> clips = document.clips().stream()
                .map(clip -> CmmlPackets.clip(clip, version, true, found))
                .map(packet -> CmmlPackets.readClip(packet, START, Location.NONE, found)
                        .clip())
                .toList();

        Document expected = version == CmmlVersion.V1_0
                ? document.withAttributes(document.attributes().withId(""))
                : document;
        assertThat(CmmlPackets.readHeaders(headers, Location.NONE, found).withClips(clips))
                .isEqualTo(expected.withStream(Stream.NONE));
        assertThat(found.list()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(CmmlVersion.class)
    void tellsAClipWithoutContentFromAnEndMarker(CmmlVersion version) {
        ClipPacket marker = read(CmmlPackets.endMarker("b", version));
        ClipPacket empty = read(CmmlPackets.clip(Clip.of("b", START, null), version, false, problems));

        assertThat(marker).isEqualTo(new ClipPacket(Clip.of("b", START, null), true, false));
        assertThat(empty).isEqualTo(new ClipPacket(Clip.of("b", START, null), false, true));
    }

    @Test
    void readsWhatOtherEncodersWrite() {
        List<byte[]> headers =
                List.of(utf8("<?xml version=\"1.0\"?>\n<!DOCTYPE cmml SYSTEM \"cmml.dtd\">"), utf8("<head/>"));
        assertThat(CmmlPackets.readHeaders(headers, Location.NONE, problems)).isEqualTo(Document.EMPTY);
        assertThat(read(utf8("<clip track=\"default\"/>\0")).endMarker()).isTrue();
        assertThat(read(new byte[0])).isNull();
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void reportsProblemsAtThePacket() {
        assertThat(read(utf8("<clip><desc>R&D</desc></clip>")).clip().text()).isEqualTo("R&D");
        assertThat(problems.list()).singleElement().asString().startsWith("byte 58: in a CMML packet, a bare &");
    }

    private ClipPacket read(byte[] packet) {
        return CmmlPackets.readClip(packet, START, Location.atByte(58), problems);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
