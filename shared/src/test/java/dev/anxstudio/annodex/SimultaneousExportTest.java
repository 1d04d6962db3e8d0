package dev.anxstudio.annodex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.containers.Containers;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SimultaneousExportTest {
    private static final int SIZE = 700_000_000;

    /** Together they are more than can be held in one array. */
    @Test
    void importsThatPlayAtOnceAreStreamed() {
        ByteSource silence = new ByteSource() {
            @Override
            public long length() {
                return SIZE;
            }

            @Override
            public void read(long position, byte[] into, int offset, int count) {
                Arrays.fill(into, offset, offset + count, (byte) 0);
            }
        };
        List<Import> imports = new ArrayList<>();
        for (String name : List.of("a", "b")) {
            imports.add(new Import(
                    Attributes.NONE, name, "audio/L8; rate=48000; channels=200", null, null, null, List.of()));
        }
        Document document = Document.EMPTY.withStream(Document.EMPTY.stream().withImports(imports));
        long[] written = {0};
        ByteSink counter = new ByteSink() {
            @Override
            public void write(byte[] bytes, int offset, int count) {
                written[0] += count;
            }

            @Override
            public void copy(ByteSource source, long position, long count) {
                written[0] += count;
            }
        };

        Annodex.export(document, name -> silence, Containers.muxerFor("mov"), Interval.ALL, counter, new Problems());

        assertThat(written[0]).isBetween(2L * SIZE, 2L * SIZE + 20_000);
    }
}
