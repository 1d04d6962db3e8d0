package dev.anxstudio.client.studio.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TimelineGeometryTest {
    @Test
    void theWaveformGivesWayToManyTracksOnlyWhileTheyLackRoom() {
        assertThat(waveformHeight(500, 3)).isEqualTo(140);
        assertThat(waveformHeight(500, 12)).isEqualTo(64);
        assertThat(waveformHeight(700, 12)).isEqualTo(150);
        assertThat(waveformHeight(150, 12)).isEqualTo(48);
    }

    private static double waveformHeight(double height, int tracks) {
        return new TimelineGeometry(List.of(), height, 0, tracks, false, false).lanesTop() - TimelineGeometry.RULER;
    }
}
