package dev.anxstudio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class IntrinsicChecksumTest {

    @Property(seed = "1")
    void agreesWithTheDefinition(@ForAll long seed, @ForAll @IntRange(max = 40_000) int count) {
        byte[] bytes = new byte[count + 3];
        new Random(seed).nextBytes(bytes);
        int expected = 0;
        for (int i = 0; i < count * 8; i++) {
            boolean carry = expected < 0 != ((bytes[i / 8] << (i % 8) & 0x80) != 0);
            expected = expected << 1 ^ (carry ? 0x04C11DB7 : 0);
        }

        assertThat(new IntrinsicChecksum().of(bytes, count)).isEqualTo(expected);
    }
}
