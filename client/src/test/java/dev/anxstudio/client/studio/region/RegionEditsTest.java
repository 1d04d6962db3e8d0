package dev.anxstudio.client.studio.region;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Region;
import org.junit.jupiter.api.Test;

class RegionEditsTest {
    private static final Region BOX = new Region(10, 20, 30, 40);

    @Test
    void movingStopsAtTheEdgesAndKeepsTheSize() {
        assertThat(RegionEdits.moved(BOX, 500, -500)).isEqualTo(new Region(70, 0, 30, 40));
    }

    @Test
    void aHandleMovesOnlyItsEdgesAndMayPassTheOpposite() {
        assertThat(RegionEdits.resized(BOX, "n", 5, -50)).isEqualTo(new Region(10, 0, 30, 60));
        assertThat(RegionEdits.resized(BOX, "sw", 35, 90)).isEqualTo(new Region(40, 20, 5, 80));
    }

    @Test
    void shrinkingByKeysEndsInAPoint() {
        assertThat(RegionEdits.grown(BOX, -50, -50)).isEqualTo(new Region(10, 20, 0, 0));
    }

    @Test
    void aRectangleAroundAPointStaysInThePicture() {
        assertThat(RegionEdits.otherShape(BOX)).isEqualTo(new Region(25, 40, 0, 0));
        assertThat(RegionEdits.otherShape(new Region(99, 2, 0, 0))).isEqualTo(new Region(80, 0, 20, 20));
    }
}
