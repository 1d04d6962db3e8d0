package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.e2e.tools.Axe;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Find shots and the thumbnails, with the browser's decoders. */
class FindShotsTest extends StudioCase {
    /** At 30 frames a second, shots begin at frames 70 and 151. */
    private static String threeShots(int seconds) {
        return "-filter_complex testsrc2=160x90:r=30,trim=end_frame=70[a];smptebars=160x90:r=30,trim=end_frame=81[b];"
                + "testsrc=160x90:r=30[c];[a][b][c]concat=3,trim=end=" + seconds;
    }

    @Test
    void cutsAreExactWithReorderedUnevenFramesAndAnEditListAndAreSnappedToAfterAReload() {
        Path whole = Recordings.make(
                "shots-whole.mp4",
                threeShots(Recordings.SECONDS + 1) + ",select='not(between(n,100,130)*mod(n,4))' -fps_mode vfr"
                        + " -preset veryfast -bf 3 -g 300 -sc_threshold 0 -pix_fmt yuv420p");
        studio.open(Recordings.make("shots.mp4", "-ss 1 -i " + whole + " -c copy"), notes("default 6 7 Mine"));

        studio.button("Find shots").click();
        assertThat(dialog()).containsText("3 clips on Shots");
        assertThat(Axe.violations(studio.page)).isEmpty();
        studio.button("Add clips").click();
        assertThat(starts()).containsExactly("Shots 0", "Shots 1.334", "Shots 4.034", "default 6");
        studio.button("Undo").click();
        studio.awaitSaved();

        studio.page.reload();
        studio.awaitPicture();
        studio.button("Find shots").click();
        assertThat(dialog()).containsText("3 clips on Shots");
        studio.press("Escape");
        studio.drag("default", 1.31, 4.06);
        assertThat(starts()).containsExactly("default 1.334", "default 6");
    }

    @Test
    void findsShotsInTheora() {
        studio.open(Recordings.make("shots.ogv", threeShots(6) + " -c:v libtheora -q:v 6 -pix_fmt yuv420p"));

        studio.button("Find shots").click();
        studio.button("Add clips").click();
        assertThat(starts()).containsExactly("default 0", "default 2.334", "default 5.034");
    }

    @Test
    void takesTheCameraOnShow() {
        studio.open(Recordings.make("still.mp4", "-f lavfi -i color=blue:128x64:d=6 -pix_fmt yuv420p"));
        studio.button("Cameras and sound files").click();
        studio.page
                .getByLabel("Add camera or sound")
                .setInputFiles(Recordings.make("cut.mp4", threeShots(6) + " -pix_fmt yuv420p"));
        assertThat(studio.button("See")).hasCount(2);
        studio.button("See").first().click();

        studio.button("Find shots").click();
        studio.button("Add clips").click();
        assertThat(starts()).containsExactly("default 0", "default 2.334", "default 5.034");
    }

    /** The stored picture is 2:1 with pixels of 1:2, so a square. Its left half is red, and later green. */
    @Test
    void thumbnailsAreUprightHaveTheirShapeAndShowTheirOwnTime() {
        Path stored = Recordings.make(
                "halves.mp4",
                "-f lavfi -i color=blue:128x64:d=8,drawbox=w=64:c=red:t=fill,"
                        + "drawbox=w=64:c=lime:t=fill:enable='gte(t,4)',setsar=1/2 -g 300 -sc_threshold 0 -pix_fmt yuv420p");
        studio.open(Recordings.make("turned.mp4", "-i " + stored + " -c copy -metadata:s:v rotate=270"));

        studio.button("Thumbnails").click();
        awaitColour(22, 32, "255,0,0");
        awaitColour(22, 60, "0,0,255");
        awaitColour(42, 32, "255,0,0");
        awaitColour(47, 32, "255,0,0");
        awaitColour(45 * 20 + 22, 32, "0,255,0");
        assertThat(colourAt(45 * 20 - 1, 32)).as("the gap between two").isNotEqualTo("0,255,0");
        studio.button("Thumbnails").click();
        assertThat(colourAt(22, 32)).isNotEqualTo("255,0,0");
    }

    @Test
    void isNotOfferedWithoutAPicture() {
        studio.open(Recordings.wav());

        assertThat(studio.button("Find speech")).isVisible();
        assertThat(studio.button("Find shots")).hasCount(0);
    }

    private Locator dialog() {
        return studio.role(AriaRole.DIALOG, "Find shots");
    }

    private List<String> starts() {
        return studio.document().clips().stream()
                .map(clip -> clip.track() + " " + clip.start().value().toDecimal(3))
                .toList();
    }

    private void awaitColour(int x, int y, String colour) {
        studio.page.waitForCondition(() -> colourAt(x, y).equals(colour));
    }

    /** Red, green and blue on the timeline, each rounded to 0 or 255. */
    private Object colourAt(int x, int y) {
        return studio.page.evaluate("""
                ([x, y]) => [...document.querySelector('.surface canvas').getContext('2d').getImageData(x, y, 1, 1).data]
                    .slice(0, 3).map(level => level < 128 ? 0 : 255).join()""", List.of(x, y));
    }
}
