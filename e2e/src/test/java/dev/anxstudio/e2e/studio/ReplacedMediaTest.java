package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

/** A recording with a name bleeped out has the name and size of the original, and most of its bytes. */
class ReplacedMediaTest extends StudioCase {
    @Test
    void theBleepedFileTakesThePlaceOfTheOriginalAlsoAfterAReload() throws IOException {
        Path original = Recordings.make("interview.wav", Recordings.TONE);
        byte[] bleeped = Files.readAllBytes(original);
        Arrays.fill(bleeped, 50_000, 90_000, (byte) 7);
        studio.open(original, notes("a 1 2 One"));

        studio.showTab("Recording");
        studio.page.getByLabel("Replace the file").setInputFiles(Files.write(folder.resolve("interview.wav"), bleeped));
        assertThat(studio.field("File")).hasValue("interview-2.wav");
        assertThat(studio.field("Starts at")).isEmpty();
        studio.await("""
                () => new Promise(resolve => indexedDB.open('anx-studio').onsuccess = event =>
                  event.target.result.transaction('media').objectStore('media').getAll().onsuccess =
                    all => resolve(all.target.result.filter(value => value instanceof Blob).length == 2))""");
        studio.awaitSaved();
        studio.page.reload();
        studio.awaitSaved();
        studio.await("() => document.querySelector('audio, video')?.readyState >= 2");

        studio.press("Control+s");
        Path saved = studio.download(() -> studio.button("Save").click());
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(saved))) {
            zip.getNextEntry();
            assertThat(zip.getNextEntry().getName()).startsWith("media/");
            assertThat(Arrays.mismatch(zip.readAllBytes(), bleeped)).isEqualTo(-1);
        }

        useFreshProfile();
        studio.open(saved);
        studio.await("() => document.querySelector('audio, video')?.readyState >= 2");
    }
}
