package dev.anxstudio.client.studio.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.client.studio.live.Backoff;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PacingTest {

    @Test
    void pausesDoubleUpToALimitAndStartAgainAfterASuccess() {
        Backoff backoff = new Backoff();

        assertThat(IntStream.range(0, 7).map(attempt -> backoff.nextMs(1)))
                .containsExactly(500, 1000, 2000, 4000, 8000, 15_000, 15_000);
        backoff.reset();
        assertThat(backoff.nextMs(0)).isEqualTo(250);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e5, 1e6, 2e7})
    void slicesSettleNearASecondOfTheLine(double bytesPerSecond) {
        ChunkSizer slices = new ChunkSizer();
        for (int i = 0; i < 20; i++) {
            slices.took(1000 * slices.end(0, 1e12) / bytesPerSecond);
        }

        assertThat(slices.end(0, 1e12) / bytesPerSecond).isBetween(0.5, 2.0);
    }

    @Test
    void theLastSliceEndsWithTheFile() {
        assertThat(new ChunkSizer().end(5e9, 5e9 + 7)).isEqualTo(5e9 + 7);
    }
}
