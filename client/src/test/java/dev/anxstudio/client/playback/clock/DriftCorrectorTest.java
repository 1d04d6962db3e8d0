package dev.anxstudio.client.playback.clock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.client.playback.FakePlayable;
import org.junit.jupiter.api.Test;

class DriftCorrectorTest {
    private final FakePlayable medium = new FakePlayable();
    private final DriftCorrector smooth = new DriftCorrector(medium, DriftCorrector.Mode.SMOOTH);
    private final DriftCorrector exact = new DriftCorrector(medium, DriftCorrector.Mode.FRAME_ACCURATE);

    @Test
    void makesUpSmallDriftByRateAndLargeDriftByASeek() {
        smooth.play(0, 1);
        smooth.play(0.1, 1);
        assertThat(medium.rate()).isEqualTo(1.05);
        medium.time = 0.3;
        smooth.play(0.2, 1);
        assertThat(medium.rate()).isEqualTo(0.95);
        assertThat(medium.seeks).isEmpty();

        smooth.play(1, 1);
        assertThat(medium.seeks).containsExactly(1.0);
        assertThat(medium.rate()).isEqualTo(1);
    }

    @Test
    void seeksAfterEvenASmallJump() {
        smooth.play(0, 1);
        smooth.clockJumped();
        smooth.play(0.1, 1);
        assertThat(medium.seeks).containsExactly(0.1);
    }

    @Test
    void doesNotRepeatASeekThatLandedElsewhere() {
        smooth.hold(5);
        medium.time = 7;
        smooth.hold(5);
        assertThat(medium.seeks).containsExactly(5.0);
    }

    @Test
    void doesNotRestartAMediumThatHasEnded() {
        smooth.play(medium.endTime(), 1);
        assertThat(medium.paused()).isTrue();
    }

    @Test
    void toleratesMoreDriftAtHigherSpeedsWithoutChangingTheRate() {
        exact.play(0, 4);
        exact.play(0.5, 4);
        assertThat(medium.seeks).isEmpty();
        assertThat(medium.rate()).isEqualTo(4);

        exact.play(0.5, 1);
        assertThat(medium.seeks).containsExactly(0.5);
    }

    @Test
    void scrubsOneSeekAtATimeAndPlaysOnWithoutAnother() {
        exact.hold(1);
        medium.seeking = true;
        exact.hold(2);
        medium.seeking = false;
        exact.hold(3);
        exact.clockJumped();
        exact.play(3, 1);
        assertThat(medium.seeks).containsExactly(1.0002, 3.0002);
        assertThat(medium.paused()).isFalse();
    }

    @Test
    void returnsToTheSameTimeOnEachLoop() {
        exact.play(3, 1);
        medium.time = 3.1;
        exact.clockJumped();
        exact.play(3, 1);
        assertThat(medium.seeks).containsExactly(3.0, 3.0);
    }

    @Test
    void aFollowerThatStartsLateAndRunsSlowComesIntoStepWithoutASeek() {
        exact.keepUp(0, 1);
        double worst = 0;
        for (int tick = 9; tick < 36_000; tick++) {
            exact.keepUp(tick / 60.0, 1);
            worst = tick < 60 ? 0 : Math.max(worst, Math.abs(medium.time - tick / 60.0));
            medium.time += medium.rate() * 0.999 / 60;
        }

        assertThat(worst).isLessThan(0.012);
        assertThat(medium.seeks).isEmpty();
    }

    @Test
    void aFollowerWhoseSeeksTakeLongAimsAhead() {
        exact.keepUp(5, 1);
        medium.seeking = true;
        exact.keepUp(5.75, 1);
        medium.seeking = false;
        exact.keepUp(6, 1);

        assertThat(medium.seeks).containsExactly(5.0, 7.0);
    }

    @Test
    void seeksAgainInANewSource() {
        exact.hold(1);
        exact.sourceChanged();
        exact.hold(1);
        assertThat(medium.seeks).hasSize(2);
    }
}
