package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import dev.anxstudio.document.Region;
import dev.anxstudio.e2e.tools.StaticHost;
import dev.anxstudio.testing.Ffmpeg;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** A green patch is marked where it is seen. ffmpeg says where that is in the picture, and the player must agree. */
class RegionTest extends StudioCase {
    private static final String ANAMORPHIC = "-f lavfi -i color=c=gray:s=160x120:r=5:d=" + Recordings.SECONDS
            + ",drawbox=32:24:48:48:lime:fill,setsar=2 -pix_fmt yuv420p";
    private static final String NUMBERS = "Left, top, width and height in percent";

    @Override
    Browser.NewContextOptions options() {
        return super.options().setHasTouch(true);
    }

    @Test
    void aRegionLiesOnWhatWasMarkedInATurnedAnamorphicPicture() throws IOException {
        Path upright = Recordings.make("anamorphic.mp4", ANAMORPHIC + " -preset ultrafast");
        Path video = folder.resolve("turned.mp4");
        Ffmpeg.run("-i", upright, "-c", "copy", "-metadata:s:v", "rotate=90", video)
                .ok();
        Region marked = markThePatch(video);
        assertThat(marked.width()).as("it is turned").isGreaterThan(marked.height());

        Path built = studio.build();
        write("page.html", """
                <!doctype html><script src="player/anx-player.js"></script>
                <anx-player src="%s"></anx-player>""".formatted(built.getFileName()));
        try (StaticHost published = StaticHost.serving(folder, built.getParent(), StaticHost.SITE)) {
            StudioTab viewer = newTab(published.url("page.html"));
            viewer.await("() => document.querySelector('anx-player').readyState >= 2");
            viewer.page.evaluate("document.querySelector('anx-player').currentTime = 1");
            awaitOutlineOnThePatch(viewer);
            viewer.button("Full screen").click();
            assertThat(viewer.button("Leave full screen")).isVisible();
            awaitOutlineOnThePatch(viewer);
        }
    }

    @Test
    void eachGestureOnAnAnamorphicTheoraPictureIsOneStepOfUndo() throws IOException {
        markThePatch(Recordings.make("anamorphic.ogv", ANAMORPHIC + " -c:v libtheora -q:v 8"));
        studio.enter(NUMBERS, "10, 20, 30, 40");
        BoundingBox picture = studio.page.locator(".region-picture").boundingBox();
        double across = picture.width / 100;
        double down = picture.height / 100;
        studio.drag(picture.x + 40 * across, picture.y + 60 * down, picture.x + 200 * across, picture.y + 200 * down);
        assertThat(studio.field(NUMBERS)).hasValue("10, 20, 90, 80");
        swipe(picture.x + 50 * across, picture.y + 50 * down, picture.x + 20 * across, picture.y + 10 * down);
        assertThat(studio.field(NUMBERS)).hasValue("0, 0, 90, 80");
        studio.press("Delete");
        assertThat(studio.field(NUMBERS)).hasValue("");
        studio.press("x");
        studio.page.touchscreen().tap(picture.x + 30 * across, picture.y + 30 * down);
        assertThat(studio.page.locator(".region-outline[data-point]")).isVisible();

        studio.press("Control+z Control+z Control+z");
        assertThat(studio.field(NUMBERS)).hasValue("10, 20, 90, 80");
        studio.press("Control+z");
        assertThat(studio.field(NUMBERS)).hasValue("10, 20, 30, 40");
    }

    private Region markThePatch(Path video) throws IOException {
        studio.open(video, notes("default 0 4 Patch"));
        studio.page.waitForCondition(() -> !patchIn(studio.page.screenshot()).isEmpty());
        Rectangle seen = patchIn(studio.page.screenshot());
        studio.click("default", 2);
        studio.expand("Region of the picture");
        studio.button("Mark the picture").click();
        studio.drag(seen.getMaxX(), seen.getMaxY(), seen.x, seen.y);
        Region marked = Region.parse("percent:" + studio.field(NUMBERS).inputValue());

        Path still = folder.resolve("still.png");
        Ffmpeg.run("-i", video, "-frames:v", "1", "-s", "100x100", still).ok();
        Rectangle truth = patchIn(Files.readAllBytes(still));
        assertThat(new double[] {marked.x(), marked.y(), marked.width(), marked.height()})
                .containsExactly(new double[] {truth.x, truth.y, truth.width, truth.height}, within(2.5));
        return marked;
    }

    private static void awaitOutlineOnThePatch(StudioTab viewer) {
        Locator outline = viewer.page.locator("#regions [part=region]");
        assertThat(outline).isVisible();
        viewer.page.waitForCondition(() -> {
            Rectangle seen = patchIn(viewer.page.screenshot());
            BoundingBox box = outline.boundingBox();
            return Math.hypot(box.x - seen.x, box.y - seen.y) < 6
                    && Math.hypot(box.x + box.width - seen.getMaxX(), box.y + box.height - seen.getMaxY()) < 6;
        });
    }

    private void swipe(double fromX, double fromY, double toX, double toY) {
        CDPSession session = context.newCDPSession(studio.page);
        String event = "{type: '%s', touchPoints: [{x: %d, y: %d}]}";
        for (String touch : new String[] {
            event.formatted("touchStart", (int) fromX, (int) fromY),
            event.formatted("touchMove", (int) toX, (int) toY),
            "{type: 'touchEnd', touchPoints: []}"
        }) {
            session.send(
                    "Input.dispatchTouchEvent", JsonParser.parseString(touch).getAsJsonObject());
        }
    }

    /** What is bright green in an image; empty if nothing is. */
    private static Rectangle patchIn(byte[] png) {
        try {
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
            Rectangle patch = new Rectangle(0, 0, -1, -1);
            for (int y = 0; y < image.getHeight(); y++) {
                for (int x = 0; x < image.getWidth(); x++) {
                    Color colour = new Color(image.getRGB(x, y));
                    if (colour.getGreen() > 180 && colour.getRed() < 70 && colour.getBlue() < 70) {
                        patch.add(new Rectangle(x, y, 1, 1));
                    }
                }
            }
            return patch;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
