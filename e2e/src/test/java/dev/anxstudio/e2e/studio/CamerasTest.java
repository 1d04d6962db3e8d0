package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CamerasTest extends StudioCase {
    /** The number of the frame in each tile. */
    private static final String FRAMES = """
            [...document.querySelectorAll('[data-tile]:not([hidden]) video')].map(video => {
              const canvas = new OffscreenCanvas(1, 1).getContext('2d');
              canvas.drawImage(video, 0, 0, 1, 1);
              return Math.round(canvas.getImageData(0, 0, 1, 1).data[1] / 255 * 219 / 2);
            }).join(' ')""";

    /** Frame n has the luma 16 + 2n, up to 4 s. */
    private static Path camera(String name) {
        return Recordings.make(
                name,
                "-f lavfi -i color=s=2x2:r=25:d=4,format=yuv420p,geq=lum=16+2*N:cb=128:cr=128,scale=160:120"
                        + " -f lavfi -i sine=d=4 -preset ultrafast -qp 1 -g 25 -metadata comment=" + name);
    }

    @Test
    void linesCamerasUpAndBuildsThemWithTheirOffsets() {
        studio.open(camera("front.mp4"));
        studio.button("Cameras and sound files").click();
        studio.page.getByLabel("Add camera or sound").setInputFiles(new Path[] {camera("side.mp4"), camera("top.mp4")});
        assertThat(in("top.mp4", "Hear")).hasAttribute("aria-pressed", "false");

        mark("front.mp4", "1.02");
        mark("side.mp4", "2.01");
        mark("top.mp4", "0.4");
        studio.button("Line up the marks").click();
        awaitFrames("25 50 10");
        studio.button("Back one frame").click();
        awaitFrames("24 49 9");
        assertThat(in("side.mp4", "Offset in seconds")).hasValue("-1");
        studio.button("Undo").click();
        awaitFrames("24 24 24");
        studio.button("Redo").click();

        studio.goTo("0.2");
        awaitFrames("5 30");
        studio.button("Play").click();
        studio.await("() => [...document.querySelectorAll('.pictures video')].every(video => video.played.length)");

        Path built = studio.build();
        assertThat(Subprocess.of(
                                "ffprobe",
                                "-v",
                                "error",
                                "-select_streams",
                                "v",
                                "-show_entries",
                                "stream=codec_name",
                                "-of",
                                "csv=p=0",
                                built)
                        .run()
                        .ok()
                        .text()
                        .lines())
                .containsExactly("h264", "h264", "h264");
        studio = newTab(host.url("site/"));
        studio.open(built);
        studio.goTo("1");
        studio.button("Cameras and sound files").click();
        studio.choice("Picture in this file").selectOption("See: side");
        awaitFrames("50");
        studio.choice("Picture in this file").selectOption("See: top");
        awaitFrames("10");
    }

    @Test
    void dragsAFileAndKeepsAFifthPictureOutOfSight() throws IOException {
        List<Path> files = new ArrayList<>();
        for (int i = 1; i <= 5; i++) {
            files.add(Files.copy(camera("front.mp4"), folder.resolve(i + ".mp4")));
        }
        studio.page.getByLabel("Open media").setInputFiles(files.toArray(Path[]::new));
        studio.page.getByLabel("Play them together").check();
        studio.awaitNotice(
                "5.mp4 is in the project", () -> studio.button("Continue").click());
        awaitFrames("0 0 0 0");
        studio.showTab("Cameras");

        BoundingBox strip =
                studio.role(AriaRole.GROUP, "2.mp4").locator("canvas").boundingBox();
        studio.drag(strip.x + strip.width / 2, strip.y + 9, strip.x + strip.width / 4, strip.y + 9);
        in("3.mp4", "See").click();
        assertThat(in("5.mp4", "See")).hasAttribute("aria-pressed", "true");
        assertThat(Double.parseDouble(in("2.mp4", "Offset in seconds").inputValue()))
                .isCloseTo(-1, within(0.03));
        assertThat(studio.document().stream().imports()).hasSize(5);
    }

    private Locator in(String file, String label) {
        return studio.role(AriaRole.GROUP, file).getByLabel(label, new Locator.GetByLabelOptions().setExact(true));
    }

    private void mark(String file, String time) {
        studio.goTo(time);
        // Until the file's frames have been listed, a mark is at the playhead rather than at its frame's start.
        studio.page.waitForCondition(() -> studio.records("media") >= 9);
        in(file, "Mark this moment").click();
    }

    private void awaitFrames(String numbers) {
        studio.await("() => " + FRAMES + " === '" + numbers + "'");
    }
}
