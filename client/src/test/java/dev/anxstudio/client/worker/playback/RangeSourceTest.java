package dev.anxstudio.client.worker.playback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RangeSourceTest {
    private final byte[] file = new byte[20 << 20];
    private final List<Integer> requests = new ArrayList<>();
    private int failures;
    private int millisecondsPerRequest;
    private double now;

    private final RangeSource source = new RangeSource(file.length, this::fetch, () -> now);

    RangeSourceTest() {
        new Random(1).nextBytes(file);
    }

    private byte[] fetch(long position, int count) {
        requests.add(count);
        now += millisecondsPerRequest;
        return failures-- > 0 ? null : Arrays.copyOfRange(file, (int) position, (int) position + count);
    }

    private void readThrough(int bytes) {
        for (int at = 0; at < bytes; at += 4096) {
            source.read(at, 4096);
        }
    }

    @Test
    void givesTheFilesBytesWhereverItIsRead() {
        Random random = new Random(2);
        for (int i = 0; i < 300; i++) {
            int count = random.nextInt(200_000);
            int position = random.nextInt(file.length - count);
            assertThat(Arrays.equals(source.read(position, count), 0, count, file, position, position + count))
                    .isTrue();
        }
    }

    @Test
    void asksForMoreWhileItIsReadInOrderAndForLittleAfterAJump() {
        readThrough(2 << 20);
        source.read(15 << 20, 10);

        assertThat(requests).containsExactly(64 << 10, 256 << 10, 1 << 20, 1 << 20, 64 << 10);
    }

    @Test
    void fetchesWhatIsExpectedInOneRequestButOnlyOnce() {
        source.expect(900 << 10);

        source.read(5 << 20, 10);
        source.read(15 << 20, 10);

        assertThat(requests).containsExactly(900 << 10, 64 << 10);
    }

    @Test
    void keepsRequestsShortOnASlowConnection() {
        millisecondsPerRequest = 600;

        readThrough(1 << 20);

        assertThat(requests).containsOnly(RangeSource.SMALLEST_REQUEST);
    }

    @Test
    void forgetsTheOldestBytes() {
        readThrough(RangeSource.MAX_KEPT + (2 << 20));
        requests.clear();

        source.read(RangeSource.MAX_KEPT, 10);
        assertThat(requests).isEmpty();
        source.read(0, 10);
        assertThat(requests).hasSize(1);
    }

    @Test
    void triesAgainThenGivesUpButStaysUsable() {
        failures = 5;

        assertThatThrownBy(() -> source.read(0, 10)).isInstanceOf(UncheckedIOException.class);
        assertThat(source.read(0, 10)).isEqualTo(Arrays.copyOf(file, 10));
    }
}
