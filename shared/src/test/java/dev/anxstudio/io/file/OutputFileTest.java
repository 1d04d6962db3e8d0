package dev.anxstudio.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other threads read ahead and write behind, and none of that may show. */
class OutputFileTest {
    private static final int SIZE = 20_000_003;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {20_000, 300_000, 3_000_000})
    void holdsWhatWasWrittenAndCopiedInTheirOrder(int longestPiece) throws IOException {
        Random random = new Random(longestPiece);
        byte[] bytes = new byte[SIZE];
        random.nextBytes(bytes);
        Path target = folder.resolve("out");
        ByteWriter expected = new ByteWriter();

        try (FileSource file = FileSource.open(Files.write(folder.resolve("in"), bytes));
                OutputFile output = OutputFile.create(target)) {
            ByteSource source = file.bufferedAhead();
            int at = 0;
            while (at < SIZE) {
                int count = Math.min(SIZE - at, random.nextInt(longestPiece));
                int from = random.nextInt(400) == 0 ? random.nextInt(SIZE - count + 1) : at;
                expected.write(bytes, from, count);
                switch (random.nextInt(20)) {
                    case 0 -> output.sink().write(bytes, from, count);
                    case 1 -> {
                        output.flush();
                        output.sink().write(source.read(from, count));
                    }
                    default -> output.sink().copy(source, from, count);
                }
                at += count;
            }
            output.commit();
        }

        assertThat(Files.mismatch(target, Files.write(folder.resolve("expected"), expected.toBytes())))
                .isEqualTo(-1);
    }

    @Test
    void aFailureOfTheWritingThreadReachesTheCaller() {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full));

        try (OutputFile output = OutputFile.create(full)) {
            assertThatThrownBy(() -> {
                        output.sink().write(new byte[1 << 20]);
                        output.commit();
                    })
                    .isInstanceOf(UncheckedIOException.class);
        }
    }
}
