package dev.anxstudio.client.studio.store;

import static dev.anxstudio.client.studio.store.InMemoryBrowser.setText;
import static dev.anxstudio.client.studio.store.InMemoryBrowser.texts;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** One stored project that is open in several tabs. */
class SeveralTabsTest {
    private final InMemoryBrowser browser = new InMemoryBrowser();
    private final StoredProject first = browser.create("middle", "Two");
    private final StoredProject second = browser.open();

    @Test
    void aTabTakesAnothersEditsAndSettingsWithoutReadingAgain() {
        int reads = browser.reads();
        List<List<String>> seen = new ArrayList<>();
        second.listen(() -> seen.add(texts(second)));

        setText(first, "c0", "One");
        first.set("draft", "text");
        browser.runAll();

        assertThat(seen).containsExactly(List.of("One", "Two"));
        assertThat(second.setting("draft")).isEqualTo("text");
        assertThat(browser.reads()).isEqualTo(reads);
    }

    @Test
    void editsMadeAtOnceAreMerged() {
        setText(first, "c0", "middle end");
        setText(second, "c0", "start middle");
        second.replica().edit("Delete", edit -> edit.removeClip("c1"));
        browser.runAll();

        assertThat(texts(first)).containsExactly("start middle end");
        assertThat(texts(second)).containsExactly("start middle end");
    }

    @Test
    void undoTakesBackOnlyThisTabsEdit() {
        setText(first, "c0", "Mine");
        browser.runAll();
        setText(second, "c1", "Theirs");
        browser.runAll();

        first.replica().undo();
        browser.runAll();

        assertThat(texts(second)).containsExactly("middle", "Theirs");
    }

    @Test
    void aTabThatMissedAnUpdateCatchesUpAtTheNext() {
        setText(first, "c0", "Missed");
        browser.runTransaction();
        browser.dropMessages();
        setText(first, "c1", "Next");
        browser.runAll();

        assertThat(texts(second)).containsExactly("Missed", "Next");
    }

    @Test
    void anEditMadeWhileTheJournalIsBeingReadIsKept() {
        setText(first, "c0", "One");
        first.replica().foldPending();
        browser.runTransaction();
        int reads = browser.reads();
        browser.deliverMessage();
        browser.deliverMessage();
        assertThat(browser.reads()).isEqualTo(reads + 1);

        setText(second, "c1", "Meanwhile");
        browser.runTransaction();
        assertThat(texts(second)).contains("Meanwhile");
        browser.runAll();

        assertThat(texts(second)).containsExactly("One", "Meanwhile");
    }

    @Test
    void aTabThatMissedAnothersFoldDoesNotFoldOverIt() {
        browser.type(first, "c0", 1100);
        setText(second, "c1", "Two more");
        browser.runTransaction();
        second.compact();
        browser.runTransaction();
        browser.dropMessages();
        assertThat(texts(first)).containsExactly("1100", "Two");

        first.compact();

        assertThat(texts(browser.open())).containsExactly("1100", "Two more");
        assertThat(texts(first)).containsExactly("1100", "Two more");
        assertThat(browser.count(JournalEntry.FOLD)).isEqualTo(1);
    }

    @Property(tries = 200, seed = "1")
    void inAnyOrderOfEventsNoEditIsLostAndAllTabsAgree(@ForAll long seed) {
        Random random = new Random(seed);
        InMemoryBrowser shared = new InMemoryBrowser();
        List<String> expected = new ArrayList<>(List.of("0", "0", "0"));
        List<StoredProject> tabs = List.of(shared.create("0", "0", "0"), shared.open(), shared.open());

        for (int step = 1; step <= 60; step++) {
            int tab = random.nextInt(tabs.size());
            switch (random.nextInt(8)) {
                case 0, 1 -> {
                    expected.set(tab, "step " + step);
                    setText(tabs.get(tab), "c" + tab, expected.get(tab));
                    shared.runMicrotasks();
                }
                case 2, 3 -> shared.runTransaction();
                case 4 -> shared.setFull(random.nextInt(3) == 0);
                default -> shared.deliverMessage();
            }
        }
        shared.runAll();
        shared.setFull(false);
        tabs.forEach(StoredProject::save);

        assertThat(texts(shared.open())).isEqualTo(expected);
        assertThat(tabs).allSatisfy(tab -> assertThat(texts(tab)).isEqualTo(expected));
    }
}
