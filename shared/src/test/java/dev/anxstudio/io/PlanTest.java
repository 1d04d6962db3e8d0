package dev.anxstudio.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlanTest {

    @Property(seed = "1")
    void anyRangeEqualsThatSliceOfTheWhole(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] file = new byte[300];
        random.nextBytes(file);
        ByteSource source = new BufferedSource(ByteSource.of(file), 32, 2);
        Plan.Builder builder = new Plan.Builder();
        ByteWriter expected = new ByteWriter();
        for (int piece = 0; piece < 12; piece++) {
            int from = random.nextInt(4) * 50;
            int count = random.nextInt(3) * 25;
            expected.write(file, from, count);
            switch (random.nextInt(3)) {
                case 0 -> builder.write(file, from, count);
                case 1 -> builder.copy(source, from, count);
                default ->
                    builder.generate(count, sink -> {
                        sink.write(file, from, count / 2);
                        sink.copy(source, from + count / 2, count - count / 2);
                    });
            }
        }
        Plan plan = builder.build();
        int from = random.nextInt(expected.size() + 1);
        int to = from + random.nextInt(expected.size() - from + 1);

        assertThat(plan.length()).isEqualTo(expected.size());
        assertThat(plan.read(from, to - from)).isEqualTo(Arrays.copyOfRange(expected.toBytes(), from, to));
    }

    @Test
    void stepsWriteAllOfItALittleAtATime() {
        byte[] file = new byte[2_500_000];
        new Random(1).nextBytes(file);
        Plan.Builder builder = new Plan.Builder();
        builder.write(file, 0, 10);
        builder.copy(ByteSource.of(file), 10, file.length - 40);
        builder.generate(10, sink -> sink.write(file, file.length - 30, 10));
        builder.generateInSteps(20, sink -> {
            Iterator<Integer> offsets =
                    List.of(file.length - 20, file.length - 10).iterator();
            return () -> {
                sink.write(file, offsets.next(), 10);
                return offsets.hasNext();
            };
        });
        ByteWriter written = new ByteWriter();
        Steps steps = builder.build().writeInSteps(written);

        for (int before = 0; steps.next(); before = written.size()) {
            assertThat(written.size() - before).isLessThanOrEqualTo(1 << 20);
        }

        assertThat(written.toBytes()).isEqualTo(file);
    }

    @Test
    void refusesARangePastItsEnd() {
        Plan.Builder builder = new Plan.Builder();
        builder.write(new byte[4]);

        assertThatThrownBy(() -> builder.build().read(2, 3)).hasMessage("byte 4: the file ends too early");
    }
}
