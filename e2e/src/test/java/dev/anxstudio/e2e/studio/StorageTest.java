package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

/**
 * Nothing is lost: not by a reload, a crash, a second tab or a full disk. These try the real IndexedDB and channel; the
 * rules of folding and of several tabs are tested in {@code client}.
 */
class StorageTest extends StudioCase {
    /** Adds to the one project's journal what keystrokes in a clip leave, as its text counts up from 0. */
    private static final String TYPE_AT_LENGTH = """
            ([key, keystrokes]) => new Promise(resolve => indexedDB.open('anx-studio').onsuccess = opened => {
              const transaction = opened.target.result.transaction(['projects', 'journal'], 'readwrite');
              transaction.oncomplete = () => resolve();
              transaction.objectStore('projects').getAll().onsuccess = found => {
                const [project] = found.target.result;
                const fields = count => ({description: {text: String(count)}});
                for (let count = 0; count < keystrokes; count++) {
                  const id = key + '-' + count;
                  const changes = [{subject: 'clip', key, before: fields(count), after: fields(count + 1)}];
                  const text = JSON.stringify({id, label: 'Type', changes, v: 1});
                  transaction.objectStore('journal').put(
                    {kind: 'operation', id, text, order: ++project.revision}, [project.id, 'operation', id]);
                }
                transaction.objectStore('projects').put(project, project.id);
              };
            })""";

    @Test
    void aKilledTabLosesNothingAndTheMediaIsKept() throws IOException {
        useProfileOnDisk();
        Path media = Files.copy(Recordings.wav(), folder.resolve("gone.wav"));
        studio.open(media);
        studio.press("Enter");
        studio.type("Up to the last letter");
        studio.awaitSaved();
        awaitMediaKept();

        AtomicBoolean dead = new AtomicBoolean();
        studio.page.onCrash(page -> dead.set(true));
        assertThatThrownBy(() -> studio.page.navigate("chrome://kill")).isInstanceOf(PlaywrightException.class);
        // The navigation can fail before the process has gone, and a new tab could still be given that process.
        context.waitForCondition(dead::get);
        Files.delete(media);

        StudioTab again = newTab(host.url("site/"));
        again.role(AriaRole.LINK, "gone").click();
        again.awaitPicture();
        assertThat(again.clips()).containsExactly("default 0 5 Up to the last letter");
        assertThat(again.build()).isNotEmptyFile();
    }

    @Test
    void aHiddenTabFoldsItsLogAndUndoReadsTheFoldBack() {
        studio.open(Recordings.wav(), notes("a 1 2 0"));
        typeAtLength("c0", 1100);
        studio.awaitSaved();
        // A headless browser never hides a tab.
        studio.page.evaluate("""
                () => {
                  Object.defineProperty(document, 'hidden', {value: true});
                  document.dispatchEvent(new Event('visibilitychange', {bubbles: true}));
                }""");
        awaitFolded();
        studio.page.reload();
        studio.awaitSaved();
        assertThat(studio.clips()).containsExactly("a 1 2 1100");
        studio.button("Undo").click();
        assertThat(studio.button("Undo")).isDisabled();
        assertThat(studio.clips()).containsExactly("a 1 2 0");

        studio.role(AriaRole.LINK, "All projects").click();
        studio.button("Delete Notes").click();
        studio.button("Delete").click();
        assertThat(studio.page.getByText("Nothing here yet")).isVisible();
        assertThat(studio.records("journal")).isZero();
    }

    @Test
    void twoTabsAgreeEvenWhenTheyEditAtOnce() {
        studio.open(Recordings.wav(), notes("a 1 2 middle", "a 3 4 Two"));
        StudioTab other = newTab(studio.page.url());
        other.awaitSaved();
        studio.press("ArrowDown Enter");
        other.press("ArrowDown Enter Home");
        studio.type(" end");
        assertThat(other.field("Description")).hasValue("middle end");
        other.type("start ");
        assertThat(studio.field("Description")).hasValue("start middle end");

        // A transaction that stays open holds back both tabs' writes, so neither hears of the other's edit.
        other.page.evaluate("""
                () => new Promise(resolve => indexedDB.open('anx-studio').onsuccess = event => {
                  const store = event.target.result.transaction('projects', 'readwrite').objectStore('projects');
                  const spin = () => { resolve(); if (!window.released) store.count().onsuccess = spin; };
                  store.count().onsuccess = spin;
                })""");
        studio.type("!");
        other.type("2 ");
        other.press("Escape ArrowDown Delete");
        assertThat(studio.page.locator(".save-state")).hasText("Saving…");
        other.page.evaluate("window.released = true");

        assertThat(studio.field("Description")).hasValue("start 2 middle end!");
        other.page.waitForCondition(() -> other.clips().equals(List.of("a 1 2 start 2 middle end!")));
        assertThat(studio.clips()).isEqualTo(other.clips());
    }

    @Test
    void fullStorageIsReportedAndTheWorkCanBeExportedAndSavedLater() {
        setQuota(1);
        studio.page.getByLabel("Open media").setInputFiles(Recordings.wav());
        assertThat(studio.page.locator(".save-state")).hasText("Not saved");
        assertThat(studio.page.locator(".banner")).containsText("storage is full");
        studio.press("Enter");
        studio.type("Precious");

        assertThat(studio.download(() -> studio.button("Export CMML").click()))
                .content()
                .contains("Precious");
        assertThat(studio.build()).isNotEmptyFile();
        studio.role(AriaRole.LINK, "All projects").click();
        studio.button("Cancel").click();

        setQuota(1_000_000_000);
        studio.button("Try again").click();
        studio.awaitSaved();
        studio.page.reload();
        assertThat(studio.page.getByText("This browser has no copy of talk.wav"))
                .isVisible();
        assertThat(studio.clips()).containsExactly("default 0 5 Precious");
    }

    @Test
    void mediaThatIsAskedForAgainIsRecognisedByItsContent() throws IOException {
        studio.open(Recordings.wav());
        awaitMediaKept();
        studio.page.evaluate("""
                () => new Promise(resolve => indexedDB.open('anx-studio').onsuccess = event =>
                  event.target.result.transaction('media', 'readwrite').objectStore('media').clear()
                    .transaction.oncomplete = () => resolve())""");
        studio.page.reload();

        studio.page.getByLabel("Choose the file").setInputFiles(Recordings.mp4());
        assertThat(studio.role(AriaRole.DIALOG, "A different recording")).isVisible();
        studio.button("Cancel").click();
        Path renamed = Files.copy(Recordings.wav(), folder.resolve("renamed.wav"));

        studio.awaitNotice(
                "Recognised talk.wav.",
                () -> studio.page.getByLabel("Choose the file").setInputFiles(renamed));
        studio.awaitPicture();
    }

    @Test
    void deletingAProjectFreesItsMediaAndTellsATabThatStillHasItOpen() {
        studio.open(Recordings.wav());
        awaitMediaKept();
        StudioTab other = newTab(host.url("site/"));
        other.button("Delete talk").click();
        other.button("Delete").click();
        assertThat(other.page.getByText("Nothing here yet")).isVisible();
        assertThat(studio.records("media")).isZero();

        studio.press("n");
        assertThat(studio.page.locator(".banner")).containsText("deleted in another tab");
    }

    private void typeAtLength(String clip, int keystrokes) {
        studio.page.evaluate(TYPE_AT_LENGTH, List.of(clip, keystrokes));
        studio.page.reload();
    }

    private void awaitFolded() {
        studio.page.waitForCondition(() -> studio.records("journal") < 10);
    }

    /** The file and its waveform. */
    private void awaitMediaKept() {
        studio.page.waitForCondition(() -> studio.records("media") == 2);
    }
}
