package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Fingers on an upright tablet. */
class TabletTest extends StudioCase {
    private CDPSession screen;

    @Override
    Browser.NewContextOptions options() {
        return super.options().setViewportSize(768, 1024).setHasTouch(true).setIsMobile(true);
    }

    @Test
    void fingersCreateTrimAndPinchAndEveryControlFits() {
        studio.open(Recordings.wav());
        screen = context.newCDPSession(studio.page);
        double lane = studio.y("default");

        swipe(lane, List.of(studio.x(2)), List.of(studio.x(5)));
        swipe(lane, List.of(studio.x(4.8)), List.of(studio.x(6.8)));
        studio.field("Description").fill("By hand");
        assertThat(studio.clips()).containsExactly("default 2 7 By hand");

        swipe(studio.waveformY(), List.of(studio.x(4), studio.x(6)), List.of(studio.x(2), studio.x(8)));
        assertThat(studio.page.getByLabel("Scroll the timeline")).isEnabled();
        for (Locator button : studio.page
                .locator(":is(.app-bar, .transport, .toolbar) :is(.button, .tool):visible")
                .all()) {
            assertThat(button).isInViewport();
        }
    }

    private void swipe(double y, List<Double> from, List<Double> to) {
        touch("touchStart", y, from);
        touch("touchMove", y, to);
        touch("touchEnd", y, List.of());
    }

    private void touch(String type, double y, List<Double> fingers) {
        var points = IntStream.range(0, fingers.size())
                .mapToObj(id -> Map.of("id", id, "x", fingers.get(id), "y", y))
                .toList();
        screen.send(
                "Input.dispatchTouchEvent",
                new Gson()
                        .toJsonTree(Map.of("type", type, "touchPoints", points))
                        .getAsJsonObject());
    }
}
