package dev.anxstudio.e2e.sharing;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.anxstudio.testing.SampleRecording;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

/** Choosing what goes public, erasing the history, and the administrator's dialogs. */
class PrivacyTest extends SharingCase {
    /** All that the browser stores, as text. A file is given by its size. */
    private static final String STORED = """
            async () => {
              const result = request => new Promise(done => request.onsuccess = () => done(request.result));
              const all = [];
              for (const {name} of await indexedDB.databases()) {
                const database = await result(indexedDB.open(name));
                for (const store of database.objectStoreNames) {
                  all.push(await result(database.transaction(store).objectStore(store).getAll()));
                }
                database.close();
              }
              return JSON.stringify(all, (key, value) => value instanceof Blob ? `file of ${value.size}` : value);
            }""";

    @Test
    void anOwnerPublishesSomeTracksAndErasesANameFromEveryBrowser() throws IOException {
        Account owner = account("Ada");
        Shared project = new Shared(
                owner, SampleRecording.project(owner.api(), SampleRecording.NOTES.replace("aboard", "Zebulon")));
        owner.api()
                .put(project.path() + "/tracks/speech", Map.of("hidden", true))
                .ok();
        String oldFile = "file of " + Files.size(SampleRecording.media("mp4"));
        UserBrowser ben = browserOf(project.admit("Ben", "editor")).open(project.url());
        ben.page.waitForCondition(() -> stored(ben).contains(oldFile));
        ben.page.navigate("about:blank");
        UserBrowser ada = browserOf(owner).open(project.url());
        ada.page.waitForCondition(() -> stored(ada).contains(oldFile));

        ada.button("Publish").click();
        assertThat(ada.dialog().getByLabel("speech")).not().isChecked();
        ada.answer("Publish");
        assertThat(ada.dialog().getByText("Tracks on the page")).hasText("Tracks on the page: default");
        ada.answer("Close");

        owner.api()
                .patch(project.path() + "/clips/c0", Map.of("text", "Welcome"))
                .ok();
        byte[] bleeped = Files.readAllBytes(SampleRecording.media("ogv"));
        owner.api().put(project.path() + "/media/talk.mp4", bleeped).ok();
        ada.showTab("History");
        assertThat(ada.panel()).containsText("Zebulon");
        ada.button("Erase the history…").click();
        ada.dialog().getByLabel("I understand").check();
        ada.answer("Erase for good");

        assertThat(ada.panel()).containsText("Erased the history");
        assertThat(ada.panel()).not().containsText("Zebulon");
        ada.page.waitForCondition(() -> stored(ada).contains("file of " + bleeped.length));
        Assertions.assertThat(stored(ada)).doesNotContain("Zebulon", oldFile);
        ben.page.navigate(server.url());
        ben.page.waitForCondition(
                () -> !stored(ben).contains(oldFile) && !stored(ben).contains("Zebulon"));
    }

    @Test
    void anAdministratorTakesAPageDownAndDeletesAnAccount() throws IOException {
        Account owner = account("Zoe");
        Account heir = account("Yan");
        String project = SampleRecording.project(owner.api(), SampleRecording.NOTES);
        String page = SampleRecording.publish(owner.api(), project, "public");
        UserBrowser root = browserOf(new Account("root", administrator));
        root.page.navigate(server.url());

        root.page.getByLabel("Account: ").click();
        root.pick("All projects");
        root.answer("Take down: " + page);
        root.answer("Take down");
        assertThat(root.button("Take down: " + page)).hasCount(0);
        Assertions.assertThat(heir.api().get(page).status()).isEqualTo(404);
        root.answer("Close");

        root.page.getByLabel("Account: ").click();
        root.pick("People");
        root.choice("Standing: Zoe").selectOption("disabled");
        root.answer("Delete: Zoe");
        root.dialog().getByLabel("only owner of 1 project").selectOption(heir.username());
        root.answer("Delete for good");
        assertThat(root.choice("Standing: Zoe")).hasCount(0);
        Assertions.assertThat(heir.api().get(project).string("role")).isEqualTo("owner");
    }

    private static String stored(UserBrowser browser) {
        return (String) browser.page.evaluate(STORED);
    }
}
