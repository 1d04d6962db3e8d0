package dev.anxstudio.containers.id3;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.time.Rational;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Id3Test {
    private final Problems problems = new Problems();

    /** A version 2.3 tag with a chapter from 0.255 s to 2 s, whose start has a byte that could be a sync word's. */
    private static byte[] tag(boolean unsynchronised, String encodedTitle) {
        byte[] title = HexFormat.of().parseHex(encodedTitle);
        ByteWriter frame =
                new ByteWriter().magic("CHAP").i32be(28 + title.length).zeros(2);
        frame.magic("c\0").i32be(255).i32be(2000).i64be(-1);
        frame.magic("TIT2").i32be(title.length).zeros(2).bytes(title);
        ByteWriter body = new ByteWriter();
        for (byte next : frame.toBytes()) {
            body.u8(next).zeros(unsynchronised && next == -1 ? 1 : 0);
        }
        ByteWriter tag = new ByteWriter().magic("ID3\3\0").u8(unsynchronised ? 0x80 : 0);
        return tag.i32be(body.size()).bytes(body.toBytes()).toBytes();
    }

    @ParameterizedTest
    @CsvSource({"false, 00c9e9", "true, 01fffec900e9000000", "false, 0200c900e9", "true, 03c389c3a900"})
    void readsTitlesInEveryEncoding(boolean unsynchronised, String title) {
        assertThat(Id3.read(ByteSource.of(tag(unsynchronised, title)), problems))
                .containsExactly(new Chapter(Rational.of(255, 1000), Rational.of(2), "Éé"));
    }

    @Test
    void skipsTagsThatFollowEachOther() {
        byte[] tag = tag(false, "0041");
        byte[] file = new ByteWriter().bytes(tag).bytes(tag).magic("fLaC").toBytes();

        assertThat(Id3.skip(ByteSource.of(file), 0)).isEqualTo(2L * tag.length);
    }
}
