package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LaneLayoutTest {
    @Test
    void stacksOnlyClipsThatOverlap() {
        TestProject bench = new TestProject("a 0 5", "a 2 3", "a 4 8", "a 8 9");

        assertThat(bench.on("a"))
                .extracting(PlacedClip::row, PlacedClip::overlapping)
                .containsExactly(tuple(0, true), tuple(1, true), tuple(1, true), tuple(0, false));
        assertThat(bench.layout().overlaps()).isEqualTo(2);
    }

    @Test
    void aClipWithoutAnEndRunsToTheNextOrToTheRecordingsEnd() {
        assertThat(new TestProject("a 0 -", "b 1 2", "a 7 -").on("a"))
                .extracting(PlacedClip::end)
                .containsExactly(7.0, 100.0);
    }

    @Test
    void findsALongClipThatStartedWellBeforeTheStretch() {
        Lane lane = new TestProject("a 0 90 long", "a 1 2", "a 50 51 here", "a 60 61")
                .layout()
                .lane("a");

        assertThat(lane.within(new TimeRange(49, 52)))
                .extracting(clip -> clip.clip().text())
                .containsExactly("long", "here");
        assertThat(lane.at(51).clip().text()).isEqualTo("long");
    }

    @Test
    void clockTimesTakeTheirPlaceAmongTheOthers() {
        TestProject bench = new TestProject(TestProject.cmml(
                "<stream utc='20260501T000000Z'/><clip start='9'/><clip start='clock:20260501T000004Z'/>"));

        assertThat(bench.on("default"))
                .extracting(PlacedClip::span)
                .containsExactly(new TimeRange(4, 9), new TimeRange(9, 100));
    }

    @Test
    void findsRoomForANewClipInTheNextGap() {
        Lane lane = new TestProject("a 0 4", "a 4 6", "a 8 97").layout().lane("a");

        assertThat(lane.room(1, 100)).isEqualTo(new TimeRange(6, 8));
        assertThat(lane.room(9, 200)).isEqualTo(new TimeRange(97, 102));
        assertThat(lane.room(9, 97)).isNull();
    }

    @Test
    void aTimeOnAnEdgeIsThatEdgesOwnAndAnyOtherIsRounded() {
        LaneLayout layout = new TestProject("a 0 10/3").layout();

        assertThat(layout.stamp(10.0 / 3)).hasToString("10/3");
        assertThat(layout.stamp(3.33351)).hasToString("npt:3.334");
    }

    @Test
    void snapsTheNearerEndToAnEdgeRatherThanToACloserFrame() {
        TestProject bench = new TestProject("a 10 20", "a 40 50");
        Viewport view = new Viewport();
        view.setWhole(new TimeRange(0, 100));
        view.setWidth(1000);
        Set<String> moving = Set.of(bench.on("a").get(1).key());
        Snapping snapping = Snapping.in(view, bench.layout().lanes(), moving, List.of(70.0), new double[] {20.4, 30});

        assertThat(snapping.snap(20.5)).isEqualTo(20);
        assertThat(snapping.snap(30.5)).isEqualTo(30);
        assertThat(snapping.snap(40.5)).isEqualTo(40.5);
        assertThat(snapping.pull(20.5, 69.75)).isEqualTo(0.25);
    }

    @Test
    void stepsThroughUnevenFramesFromAnywhereInOne() {
        FrameTimes frames = new FrameTimes(new double[] {0, 1 / 30.0, 2, 2.5});

        assertThat(frames.step(Seconds.ceilMillis(1 / 30.0), 1)).isEqualTo(2);
        assertThat(frames.step(2.3, -1)).isEqualTo(1 / 30.0);
        assertThat(frames.step(2.5, 1)).isNull();
    }
}
