package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Tracks that depend on others. */
class TrackTreeTest extends StudioCase {
    @Test
    void translatesSplitsMovesAndFolds() {
        studio.open(Recordings.wav(), notes("a 1 3 Guten Tag", "a 6 8 Danke"));

        studio.button("Options for a").click();
        studio.pick("Add a translation track");
        studio.type("Hello");
        studio.press("Enter");
        studio.type("Thanks");
        studio.button("Options for a").click();
        studio.pick("Split into words");
        studio.page.keyboard().down("Alt");
        studio.drag("a words", 1.5, 2.5);
        studio.page.keyboard().up("Alt");

        assertThat(studio.clips())
                .containsExactlyInAnyOrder(
                        "a 2 4 Guten Tag",
                        "a translation 2 4 Hello",
                        "a words 2 3 Guten",
                        "a words 3 4 Tag",
                        "a 6 8 Danke",
                        "a translation 6 8 Thanks",
                        "a words 6 8 Danke");
        studio.button("Tracks under a").click();
        studio.awaitSaved();
        studio.page.reload();
        assertThat(studio.button("Tracks under a")).hasAttribute("aria-expanded", "false");
        assertThat(studio.page.locator(".track-name")).hasText(new String[] {"a"});
    }
}
