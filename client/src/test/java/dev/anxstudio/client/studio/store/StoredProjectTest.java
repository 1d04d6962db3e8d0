package dev.anxstudio.client.studio.store;

import static dev.anxstudio.client.studio.store.InMemoryBrowser.setText;
import static dev.anxstudio.client.studio.store.InMemoryBrowser.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.RejectedOperation;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** One tab: saving, opening again, folding, and storage that fails. */
class StoredProjectTest {
    private final InMemoryBrowser browser = new InMemoryBrowser();
    private final StoredProject project = browser.create("0", "Two");

    @Test
    void anEditIsSavedOnlyOnceItsTransactionHasEnded() {
        List<Boolean> saved = new ArrayList<>();
        project.listen(() -> saved.add(project.isSaved()));

        setText(project, "c0", "One");
        browser.runMicrotasks();
        assertThat(saved).containsExactly(false);
        browser.runTransaction();

        assertThat(saved).containsExactly(false, true);
        assertThat(texts(browser.open())).containsExactly("One", "Two");
    }

    @Test
    void allThatOneScriptChangesIsOneTransaction() {
        int before = browser.writes();

        setText(project, "c0", "One");
        project.set("draft", "text");
        project.replica().edit("Title", edit -> edit.setTitle("Tides"));
        browser.runAll();

        assertThat(browser.writes()).isEqualTo(before + 1);
        assertThat(browser.summary())
                .isEqualTo(new ProjectSummary("project", "Tides", 2, 0, false, 0, List.of(), false));
    }

    @Test
    void editsMadeDuringAWriteAreWrittenNextEvenAfterClosing() {
        setText(project, "c0", "One");
        browser.runMicrotasks();
        setText(project, "c1", "Later");
        project.close();
        browser.runAll();

        assertThat(browser.openChannels()).isZero();
        assertThat(texts(browser.open())).containsExactly("One", "Later");
    }

    @Test
    void anEditCanBeUndoneAfterOpeningAgain() {
        setText(project, "c0", "One");
        browser.open().replica().undo();

        assertThat(texts(browser.open())).containsExactly("0", "Two");
    }

    @Test
    void aSettingIsStoredAndAnEmptyOneIsRemoved() {
        project.set("draft", "text");
        assertThat(browser.open().setting("draft")).isEqualTo("text");

        project.set("draft", "");
        assertThat(browser.open().setting("draft")).isEmpty();
        assertThat(browser.count(JournalEntry.SETTING)).isZero();
    }

    @Test
    void aCommitReplacesItsOperationAndASnapshotReplacesTheCommits() {
        setText(project, "c0", "One");
        Operation operation = project.replica().pending().iterator().next();
        project.replica().confirm(null, List.of(new Commit(1, Author.LOCAL, 0, operation)), List.of());

        assertThat(browser.open().replica().confirmed().sequence()).isEqualTo(1);
        assertThat(browser.count(JournalEntry.OPERATION)).isZero();
        assertThat(browser.count(JournalEntry.COMMIT)).isEqualTo(1);

        project.replica().confirm(project.replica().confirmed(), List.of(), List.of());
        assertThat(texts(browser.open())).containsExactly("One", "Two");
        assertThat(browser.count(JournalEntry.COMMIT)).isZero();
    }

    @Test
    void aRejectedEditIsStoredUntilItIsDismissed() {
        setText(project, "c0", "One");
        project.replica().refuse(project.replica().pending().iterator().next().id(), "read-only");

        StoredProject again = browser.open();
        assertThat(texts(again)).containsExactly("0", "Two");
        assertThat(again.replica().refused())
                .extracting(RejectedOperation::reason)
                .containsExactly("read-only");

        again.replica().dismiss(again.replica().refused().get(0));
        assertThat(browser.open().replica().refused()).isEmpty();
    }

    @Test
    void compactingFoldsOnlyALongLog() {
        browser.type(project, "c0", 1000);
        project.compact();
        assertThat(browser.open().replica().pending()).hasSize(1000);

        browser.type(project, "c1", 1);
        project.compact();

        StoredProject again = browser.open();
        assertThat(texts(again)).containsExactly("1000", "1");
        assertThat(again.replica().pending()).isEmpty();
        assertThat(again.hasEarlierEdits()).isTrue();
    }

    @Test
    void aVeryLongLogIsFoldedOnOpening() {
        browser.type(project, "c0", 10_001);
        project.close();

        assertThat(texts(browser.open())).containsExactly("10001", "Two");
        assertThat(browser.count(JournalEntry.OPERATION)).isZero();
        assertThat(browser.count(JournalEntry.FOLD)).isEqualTo(1);
    }

    @Test
    void editsThatAServerLacksAreNeverFolded() {
        project.set(StoredProject.SERVER, "project");
        browser.type(project, "c0", 1001);
        project.compact();

        assertThat(browser.open().replica().pending()).hasSize(1001);
        assertThat(browser.summary().shared()).isTrue();
    }

    @Test
    void aReplacementTakesTheSettingsButNotTheFolds() {
        project.set("draft", "text");
        browser.type(project, "c0", 1001);
        project.compact();
        InMemoryBrowser elsewhere = new InMemoryBrowser();

        elsewhere.create().takeSettings(project);

        StoredProject replacement = elsewhere.open();
        assertThat(replacement.setting("draft")).isEqualTo("text");
        assertThat(replacement.hasEarlierEdits()).isFalse();
    }

    @Test
    void aFailedWriteIsReportedAndItsEditsGoWithTheNext() {
        browser.setFull(true);
        setText(project, "c0", "One");

        assertThat(texts(browser.open())).containsExactly("0", "Two");
        assertThat(project.failure().isStorageFull()).isTrue();
        assertThat(project.isSaved()).isFalse();

        browser.setFull(false);
        setText(project, "c1", "Later");

        assertThat(texts(browser.open())).containsExactly("One", "Later");
        assertThat(project.failure()).isNull();
    }

    @Test
    void aFailedFoldLosesNothingAndCanBeTriedAgain() {
        browser.type(project, "c0", 1001);
        browser.setFull(true);
        project.compact();
        assertThat(browser.open().replica().pending()).hasSize(1001);

        browser.setFull(false);
        project.save();

        assertThat(texts(browser.open())).containsExactly("1001", "Two");
        assertThat(browser.count(JournalEntry.OPERATION)).isZero();
    }

    @Test
    void aDeletedProjectIsNotWrittenAgain() {
        browser.deleteProject();
        setText(project, "c0", "One");
        browser.runAll();

        assertThat(project.failure()).isNotNull();
        assertThat(texts(project)).containsExactly("One", "Two");
        assertThat(browser.summary()).isNull();
    }
}
