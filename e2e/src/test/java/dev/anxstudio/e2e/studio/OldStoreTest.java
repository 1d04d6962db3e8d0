package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/**
 * Opens what the first release left in a browser. The fixture is that release's IndexedDB as Playwright saves it, less
 * the media. It is never made again: a later schema adds a fixture of its own.
 */
class OldStoreTest extends StudioCase {
    @Override
    Browser.NewContextOptions options() {
        try (InputStream fixture = OldStoreTest.class.getResourceAsStream("browser-store-1.json")) {
            String state = new String(fixture.readAllBytes(), StandardCharsets.UTF_8);
            return super.options()
                    .setStorageState(
                            state.replace("https://studio.example", host.url("").replaceAll("/$", "")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void aProjectOfTheFirstReleaseOpensWithItsEditsAndItsUndo() {
        assertThat(studio.page.getByText("0:10 · 3 clips")).isVisible();
        studio.role(AriaRole.LINK, "Notes").click();

        assertThat(studio.page.getByText("This browser has no copy of talk.wav"))
                .isVisible();
        assertThat(studio.button("Show b")).isVisible();
        assertThat(studio.clips()).containsExactly("a 1 2 One, ü", "a 2 4 One, ü", "b 5 6 Two");
        studio.press("Control+z Control+z Control+z");
        assertThat(studio.clips()).containsExactly("a 1 4 One", "b 5 6 Two");
        studio.awaitSaved();
    }
}
