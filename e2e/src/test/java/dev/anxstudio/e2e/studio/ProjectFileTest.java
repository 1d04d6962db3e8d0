package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** A project goes into one file, and comes back in a browser that has never had it. */
class ProjectFileTest extends StudioCase {
    private static final Path VERSION_1 = Path.of("src/test/resources/dev/anxstudio/e2e/studio/project-1.annodex.zip");

    private void assertOpened() {
        assertThat(studio.clips()).containsExactly("a 1 2 One", "b 3 4 Två");
        studio.showTab("Comments");
        assertThat(studio.page.getByText("Is this right?")).isVisible();
    }

    @Test
    void aBrowserWithoutLastingStorageOffersACopyThatOpensWithCommentsAndMedia() throws IOException {
        studio.open(Recordings.mp4(), notes("a 1 2 One", "b 3 4 Två"));
        studio.awaitPicture();
        studio.press("ArrowDown c");
        studio.type("Is this right?");
        studio.press("Enter");
        studio.page.getByText("This browser may clear it.").click();
        assertThat(studio.role(AriaRole.DIALOG, "Save the project as a file")).containsText("seven days");
        Path saved = studio.download(() -> studio.button("Save").click());
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(saved))) {
            assertThat(zip.getNextEntry().getName()).isEqualTo("annodex-project.json");
            assertThat(zip.getNextEntry().getName()).startsWith("media/");
            assertThat(zip.readAllBytes()).isEqualTo(Files.readAllBytes(Recordings.mp4()));
        }

        useFreshProfile();
        studio.open(saved);
        studio.awaitPicture();
        assertOpened();
    }

    @Test
    void opensVersion1AndRefusesAFileThatIsCutShort() throws IOException {
        byte[] bytes = Files.readAllBytes(VERSION_1);
        studio.drop(Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2)));
        assertThat(studio.toasts()).containsText("cut short");

        studio.drop(VERSION_1);
        studio.awaitSaved();
        assertOpened();
    }
}
