package dev.anxstudio.client.playback.clock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MediaClockTest {
    private final FakeClockedMedium first = new FakeClockedMedium();
    private final FakeClockedMedium second = new FakeClockedMedium();
    private double millis;
    private final MediaClock clock = new MediaClock(() -> millis, () -> List.of(first, second));

    @Test
    void followsRealTimeAtItsSpeedWhereNoMediumPlays() {
        millis = 7000;
        clock.jumpTo(10);
        millis += 500;
        clock.advance(2);
        assertThat(clock.time()).isEqualTo(11);
    }

    @Test
    void followsTheFirstMediumThatPlaysAndIsNeverTurnedBackByIt() {
        second.played = 3;
        clock.advance(1);
        assertThat(clock.time()).isEqualTo(3);

        first.played = 2.5;
        second.played = 4;
        millis += 1000;
        clock.advance(1);
        assertThat(clock.time()).isEqualTo(3);
    }

    @Test
    void runsBackwardsByRealTimeWhileMediaShowStillFrames() {
        clock.jumpTo(10);
        first.played = 10;
        millis += 1000;
        clock.advance(-2);
        clock.drive(-2);
        assertThat(List.of(first.time, first.speed)).containsExactly(8.0, 0.0);
    }

    @Test
    void holdsTheOthersWhileOneMediumLoads() {
        second.stalled = true;
        clock.drive(1);
        assertThat(List.of(first.speed, second.speed)).containsExactly(0.0, 1.0);

        second.stalled = false;
        clock.drive(1);
        assertThat(first.speed).isEqualTo(1);
    }

    @Test
    void tellsMediaOfAJumpButNotOfClamping() {
        clock.jumpTo(10);
        clock.clamp(0, 8);
        assertThat(clock.time()).isEqualTo(8);
        assertThat(List.of(first.jumps, second.jumps)).containsExactly(1, 1);
    }
}
