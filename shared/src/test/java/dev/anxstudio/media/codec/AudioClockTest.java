package dev.anxstudio.media.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.containers.Synthetic;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class AudioClockTest {
    private static List<Long> place(long... stated) {
        AudioClock clock = new AudioClock(Synthetic.AUDIO);
        return Arrays.stream(stated)
                .mapToObj(time -> clock.place(time, 1000, 48))
                .toList();
    }

    @Test
    void countsSamplesThroughRounding() {
        assertThat(place(-500, 520, 1490, 2540)).containsExactly(-500L, 500L, 1500L, 2500L);
    }

    @Test
    void followsAGapOrAnOverlap() {
        assertThat(place(0, 1000, 2500, 3510)).containsExactly(0L, 1000L, 2500L, 3500L);
        assertThat(place(0, 1000, 1700, 2690)).containsExactly(0L, 1000L, 1700L, 2700L);
    }

    @Test
    void smoothsJitterButNotAPause() {
        assertThat(place(0, 1200, 1900, 3600, 3900, 50_000)).containsExactly(0L, 1200L, 2200L, 3200L, 4200L, 50_000L);
    }
}
