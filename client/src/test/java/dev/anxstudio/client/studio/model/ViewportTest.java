package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ViewportTest {
    private static Viewport threeHours() {
        Viewport view = new Viewport();
        view.setWhole(new TimeRange(300, 11_100));
        view.setWidth(1000);
        return view;
    }

    @Property(seed = "1")
    void zoomingInLeavesTheAnchorAtItsPixel(
            @ForAll @DoubleRange(min = 0, max = 1000) double x,
            @ForAll @DoubleRange(min = 1, max = 1e6) double factor) {
        Viewport view = threeHours();
        double anchor = view.time(x);
        view.zoom(factor, anchor);

        assertThat(view.x(anchor)).isCloseTo(x, within(0.001));
        assertThat(view.pixelsPerSecond()).isLessThanOrEqualTo(Viewport.MAX_PIXELS_PER_SECOND);
    }

    @Test
    void neverLeavesTheRecording() {
        Viewport view = threeHours();
        view.zoom(10, 5000);
        view.scroll(1e9);
        assertThat(view.visible()).isEqualTo(new TimeRange(10_020, 11_100));
        view.zoom(0.001, 11_000);
        assertThat(view.visible()).isEqualTo(new TimeRange(300, 11_100));
    }

    @Test
    void onlyAViewOfEverythingGrowsWithTheRecording() {
        Viewport all = threeHours();
        Viewport close = threeHours();
        close.zoom(2, 300);
        all.setWhole(new TimeRange(300, 20_000));
        close.setWhole(new TimeRange(300, 20_000));

        assertThat(all.visible().end()).isEqualTo(20_000);
        assertThat(close.visible().end()).isEqualTo(5700);
    }

    @Test
    void turnsThePageOnlyForATimeOutOfView() {
        Viewport view = threeHours();
        view.frame(new TimeRange(1010, 1090));
        view.reveal(1099);
        assertThat(view.visible()).isEqualTo(new TimeRange(1000, 1100));
        view.reveal(1101);
        assertThat(view.visible()).isEqualTo(new TimeRange(1091, 1191));
    }

    @Property(seed = "2")
    void rulerLabelsHaveRoomAtEveryZoom(@ForAll @DoubleRange(min = 0.01, max = 4000) double pixelsPerSecond) {
        assertThat(Ruler.at(pixelsPerSecond).step() * pixelsPerSecond).isBetween(96.0, 300.0);
    }
}
