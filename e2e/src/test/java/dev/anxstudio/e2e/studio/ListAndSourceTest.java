package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Transcribing in the list, finding and replacing, and editing the CMML itself. */
class ListAndSourceTest extends StudioCase {
    @Test
    void transcribesByTypingAndEnter() {
        studio.open(Recordings.wav(), notes("a 1 1.3 ", "a 2 2.3 "));
        studio.awaitPicture();
        studio.showTab("List");
        studio.field("Text at 00:00:01.000 on a").click();
        studio.type("First");
        studio.press("Enter");
        studio.type("Second");
        assertThat(studio.field("Playhead")).hasValue("00:00:02.300");
        studio.press("Enter");
        studio.type("A new one");
        assertThat(studio.field("Playhead")).hasValue("00:00:10.000");

        assertThat(studio.clips()).containsExactly("a 1 1.3 First", "a 2 2.3 Second", "a 2.3 10 A new one");
    }

    @Test
    void rowsStayWhereTheyAreWhenAClipAboveThemGoes() {
        studio.open(
                Recordings.wav(),
                notes(IntStream.range(0, 40)
                        .mapToObj(i -> "a " + i + " " + (i + 1) + " Row")
                        .toArray(String[]::new)));
        studio.press("ArrowDown");
        studio.showTab("List");
        studio.page.locator(".list-scroller").evaluate("list => list.scrollTop = 700");
        Locator row = studio.field("Text at 00:00:22.000 on a");
        double before = row.boundingBox().y;

        studio.press("Delete");

        assertThat(studio.page.getByText("39 clips")).isVisible();
        assertThat(row.boundingBox().y).isEqualTo(before);
    }

    @Test
    void tabFollowsTheRowsAfterAClipHasMovedPastAnother() {
        studio.open(Recordings.wav(), notes("a 1 2 One", "a 3 4 Two", "a 8 9 Three"));
        studio.showTab("List");
        studio.drag("a", 1.5, 5.5);

        studio.field("Text at 00:00:03.000 on a").press("Tab");

        assertThat(studio.page.locator(":focus")).hasValue("One");
    }

    @Test
    void loopsTheClipBeingTyped() {
        studio.open(Recordings.wav(), notes("a 2 2.4 One"));
        studio.awaitPicture();
        studio.page.evaluate("""
                () => {
                  const video = document.querySelector('.pictures video');
                  window.rounds = 0;
                  video.addEventListener('seeked', () => rounds++);
                }""");
        studio.showTab("List");
        studio.page.getByLabel("Loop the clip").check();
        studio.field("Text at 00:00:02.000 on a").press("Control+Enter");

        studio.await("() => rounds >= 3");
        assertThat(studio.position()).isBetween(2.0, 2.4);
        assertThat(studio.button("Pause")).isVisible();
    }

    @Test
    void findsAndReplacesAsOneStepOfUndo() {
        studio.open(Recordings.wav(), notes("a 1 2 The tide, the Tide", "a 3 4 Moon", "b 5 6 tide", "b 7 8 tide"));
        studio.press("Control+h");
        studio.type("tide");
        assertThat(studio.page.getByText("3 clips found")).isVisible();
        studio.press("Enter Enter");
        studio.field("Replace with").fill("$1 sea");
        studio.button("Replace").click();
        studio.button("Aa: match case").click();
        studio.button("Replace all").click();
        assertThat(studio.clips())
                .containsExactly("a 1 2 The $1 sea, the Tide", "a 3 4 Moon", "b 5 6 $1 sea", "b 7 8 $1 sea");

        studio.press("Control+z");
        assertThat(studio.clips())
                .containsExactly("a 1 2 The tide, the Tide", "a 3 4 Moon", "b 5 6 $1 sea", "b 7 8 tide");
    }

    @Test
    void marksProblemsByLineKeepsTheDraftAndMergesItOnApply() {
        studio.open(Recordings.wav(), notes("a 1 2 One", "a 3 4 Two"));
        studio.showTab("Source");
        Locator source = studio.field("CMML source");
        String cmml = source.inputValue();
        long line = cmml.substring(0, cmml.indexOf("end=\"4\"")).lines().count();

        source.fill(cmml.replace("end=\"4\"", "end=\"soon\""));
        assertThat(studio.page.getByLabel("Problems")).containsText("Line " + line + ": ");
        assertThat(studio.page.locator(".gutter [data-problem]")).hasText(Long.toString(line));

        source.fill(cmml.replace("Two", "Deux"));
        studio.drag("a", 1.5, 6.5);
        studio.awaitSaved();
        studio.page.reload();
        studio.showTab("Source");
        assertThat(studio.page.getByText("No problems. Not applied yet")).isVisible();
        studio.button("Apply").click();
        assertThat(studio.clips()).containsExactly("a 3 4 Deux", "a 6 7 One");
    }

    @Test
    void aDraftKeepsItsOwnBaseWhenAnotherTabDropsOne() {
        studio.open(Recordings.wav(), notes("a 1 2 One", "a 3 4 Two"));
        studio.showTab("Source");
        Locator source = studio.field("CMML source");
        String cmml = source.inputValue();
        source.fill(cmml.replace("Two", "Deu"));
        studio.awaitSaved();
        StudioTab other = newTab(studio.page.url());
        other.showTab("Source");
        other.button("Revert").click();
        other.field("Project title").fill("Renamed");
        assertThat(studio.field("Project title")).hasValue("Renamed");

        source.fill(cmml.replace("Two", "Deux"));
        studio.awaitSaved();
        studio.page.reload();
        studio.showTab("Source");
        studio.button("Apply").click();

        assertThat(studio.clips()).containsExactly("a 1 2 One", "a 3 4 Deux");
        assertThat(studio.field("Project title")).hasValue("Renamed");
    }
}
