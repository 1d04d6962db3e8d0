package dev.anxstudio.client.studio.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BackoffTest {

    @Test
    void pausesDoubleUpToALimitAndStartAgainAfterASuccess() {
        Backoff backoff = new Backoff();

        assertThat(IntStream.range(0, 7).map(attempt -> backoff.nextMs(1)))
                .containsExactly(500, 1000, 2000, 4000, 8000, 15_000, 15_000);
        backoff.reset();
        assertThat(backoff.nextMs(0)).isEqualTo(250);
    }
}
