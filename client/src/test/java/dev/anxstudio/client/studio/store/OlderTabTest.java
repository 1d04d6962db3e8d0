package dev.anxstudio.client.studio.store;

import static dev.anxstudio.client.studio.store.InMemoryBrowser.setText;
import static dev.anxstudio.client.studio.store.InMemoryBrowser.texts;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A journal that a tab of release 0.1 goes on writing to, in the entries that it writes. */
class OlderTabTest {
    private static final String TYPING = """
            {"id":"old-0","label":"Type","changes":[{"subject":"clip","key":"c1",\
            "before":{"description":{"text":"Two"}},"after":{"description":{"text":"Two more"}}}],"v":1}""";

    private final InMemoryBrowser browser = new InMemoryBrowser();
    private final StoredProject newer;

    OlderTabTest() {
        olderTabWrites(snapshot("Two"));
        newer = browser.open();
    }

    @Test
    void bothTabsEditsAreThereAndAFoldTakesInBoth() {
        olderTabWrites(new JournalEntry("operation", "old-0", TYPING));
        browser.type(newer, "c0", 1100);
        newer.compact();

        assertThat(texts(browser.open())).containsExactly("1100", "Two more");
        assertThat(browser.count("operation") + browser.count(JournalEntry.OPERATION))
                .isZero();
    }

    @Test
    void itsFoldLosesNeitherItsEditsNorOurs() {
        newer.replica()
                .edit(
                        "Describe",
                        edit -> edit.tracks().put(edit.tracks().get("a").withLang("en")));
        browser.type(newer, "c0", 1100);
        newer.compact();
        olderTabWrites(
                new JournalEntry("fold", "1", TYPING + "\n"),
                new JournalEntry("setting", "folds", "2"),
                snapshot("Two more"));

        StoredProject opened = browser.open();
        assertThat(texts(opened)).containsExactly("1100", "Two more");
        assertThat(opened.replica().project().tracks().get(0).lang()).isEqualTo("en");

        browser.type(opened, "c1", 1100);
        opened.compact();
        assertThat(browser.open().replica().pending()).isEmpty();
    }

    @Test
    void itsSnapshotOfASharedProjectIsNotContinued() {
        setText(newer, "c0", "Unsent");

        StoredProject opened = browser.open();

        assertThat(opened.replica().confirmed().lastOperation()).isEmpty();
        assertThat(texts(opened)).containsExactly("Unsent", "Two");
    }

    private static JournalEntry snapshot(String second) {
        return new JournalEntry("snapshot", "", """
                {"document":{},"tracks":[{"order":0,"key":"a"}],"clips":[
                {"track":"a","start":"npt:1","description":{"text":"One"},"key":"c0"},
                {"track":"a","start":"npt:3","description":{"text":"%s"},"key":"c1"}],
                "sequence":7,"lastOperation":"op7","v":1}""".formatted(second));
    }

    private void olderTabWrites(JournalEntry... entries) {
        browser.runAll();
        browser.write(new JournalWrite(
                new ProjectSummary("project", "", 2, 0, false, 0, List.of(), false), 0, List.of(entries), 0));
        browser.runAll();
    }
}
