package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ShotBoundariesTest {
    private final ShotBoundaries found =
            ShotBoundaries.NONE.plus(new double[] {1, 5, 7 / 3.0, 1.5}).plus(new double[] {4, 0.7, 6, 5});

    @Test
    void aHigherSensitivityTakesWeakerEvidence() {
        assertThat(found.cuts(0)).containsExactly(1, 6);
        assertThat(found.cuts(0.5)).containsExactly(1, 7 / 3.0, 6);
        assertThat(found.cuts(1)).containsExactly(1, 7 / 3.0, 4, 6);
    }

    @Test
    void shotsTileWhatTheImportUsesAndStartWithinTheirFirstFrame() {
        ImportPlacement placement = new ImportPlacement(new TimeRange(11, 16), 10);

        assertThat(found.shots(0.5, placement, Double.POSITIVE_INFINITY))
                .containsExactly(new TimeRange(11, 12.334), new TimeRange(12.334, 16));
        assertThat(found.shots(0.5, placement, 2)).containsExactly(new TimeRange(11, 12));
        assertThat(found.shots(0.5, placement, Double.NEGATIVE_INFINITY)).isEmpty();
    }
}
