package dev.anxstudio.client.studio.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.store.InMemoryBrowser;
import dev.anxstudio.client.studio.store.LocalProjects;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.Project;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkspaceTest {
    private final InMemoryBrowser browser = new InMemoryBrowser();
    private final FakeWorkspaceHost host = new FakeWorkspaceHost();
    private Workspace workspace = workspaceOf(browser.create("0", "0"));

    @Test
    void aNewClipIsSelectedAndStored() {
        workspace.addClip("a", new TimeRange(10, 12));
        assertThat(workspace.selection().only().span()).isEqualTo(new TimeRange(10, 12));

        reopen();
        assertThat(texts()).containsExactly("0", "0", "");
    }

    @Test
    void movingAndTrimmingAreAStepOfUndoEach() {
        workspace.selection().select(List.of("c1"));
        workspace.moveSelection(2, 0);
        workspace.trim(workspace.selection().only(), false, 8);
        assertThat(workspace.selection().span()).isEqualTo(new TimeRange(5, 8));

        workspace.undo();
        assertThat(workspace.selection().span()).isEqualTo(new TimeRange(5, 6));
        workspace.undo();
        assertThat(workspace.selection().span()).isEqualTo(new TimeRange(3, 4));
        assertThat(workspace.canUndo()).isFalse();
        workspace.redo();
        assertThat(workspace.selection().span()).isEqualTo(new TimeRange(5, 6));
    }

    @Test
    void goingToAClipSelectsItAndMovesThePlayhead() {
        workspace.goTo(workspace.laneLayout().clip("c1"));

        assertThat(workspace.selection().keys()).containsExactly("c1");
        assertThat(workspace.transport().position()).isEqualTo(3);
    }

    @Test
    void undoSelectsTheClipThatItBringsBack() {
        workspace.edit("Delete", edit -> edit.removeClip("c1"));
        workspace.undo();

        assertThat(workspace.selection().keys()).containsExactly("c1");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "steady typing is one step, 1, 1, 2999, 0",
        "a pause begins another, 1, 1, 3000, T",
        "so does another field, 1, 2, 10, T",
        "what is not typed in a field is never joined, 0, 0, 10, T"
    })
    void typingIsUndoneInRuns(String rule, int firstField, int secondField, double pause, String afterUndo) {
        host.field = firstField;
        type("T");
        host.field = secondField;
        host.now += pause;
        type("Ti");

        workspace.undo();

        assertThat(texts()).as(rule).containsExactly(afterUndo, "0");
    }

    @Test
    void aChangeOfSelectionEndsARunOfTyping() {
        host.field = 1;
        type("T");
        workspace.selection().select(List.of("c1"));
        type("Ti");

        workspace.undo();

        assertThat(texts()).containsExactly("T", "0");
    }

    @Test
    void aReadOnlyProjectRefusesEditsAndSaysWhy() {
        workspace.setReadOnly(true);
        workspace.edit("Delete", edit -> edit.removeClip("c0"));

        assertThat(texts()).containsExactly("0", "0");
        assertThat(host.failures).singleElement().asString().contains("Nothing was changed", "may not edit");
    }

    @Test
    void anEditThatFailsHalfwayChangesNothing() {
        workspace.edit("Both", edit -> {
            edit.removeClip("c0");
            edit.clip("absent");
        });

        assertThat(texts()).containsExactly("0", "0");
        assertThat(workspace.canUndo()).isFalse();
        assertThat(host.failures).hasSize(1);
    }

    @Test
    void anEditOfAnEarlierStateKeepsWhatHappenedSince() {
        Project base = workspace.project();
        type("Since");

        workspace.apply(base, "Move", edit -> edit.changeClip(edit.clip("c0").withTrack("b")));

        assertThat(workspace.project().clip("c0"))
                .extracting(Clip::track, Clip::text)
                .containsExactly("b", "Since");
    }

    @Test
    void listenersHearOnceOfAnEditAndNotOfItsSaving() {
        AtomicInteger changes = new AtomicInteger();
        workspace.changed().listen(changes::incrementAndGet);

        type("T");
        browser.runAll();

        assertThat(changes).hasValue(1);
    }

    @Test
    void anotherTabsEditShowsAndUpdatesTheSelection() {
        workspace.selection().select(List.of("c0", "c1"));

        workspaceOf(browser.open()).edit("Delete", edit -> edit.removeClip("c0"));
        browser.runAll();

        assertThat(workspace.laneLayout().clip("c0")).isNull();
        assertThat(workspace.selection().keys()).containsExactly("c1");
    }

    @Test
    void undoReachesTheStartThroughSeveralFoldsAndRedoComesBack() {
        foldAfterTyping("c0");
        foldAfterTyping("c1");

        // Both come before the latest fold has been read.
        workspace.undo();
        workspace.undo();
        assertThat(texts()).containsExactly("1001", "1001");
        browser.runAll();
        assertThat(texts()).containsExactly("0", "0");
        assertThat(workspace.canUndo()).isFalse();

        workspace.redo();
        assertThat(texts()).containsExactly("1001", "0");
        workspace.redo();
        assertThat(texts()).containsExactly("1001", "1001");
    }

    @Test
    void anUndoThatWaitsForAFoldIsDroppedOnClosing() {
        foldAfterTyping("c0");

        workspace.undo();
        reopen();

        assertThat(texts()).containsExactly("1001", "0");
    }

    @Test
    void aFoldThatIsGoneIsReported() {
        foldAfterTyping("c0");
        browser.lose("fold");

        workspace.undo();
        browser.runAll();

        assertThat(host.failures).singleElement().asString().contains("Could not undo", "no longer has");
    }

    @Test
    void snappingIsAPreferenceThatOutlastsTheWorkspace() {
        assertThat(workspace.isSnapping()).isTrue();
        workspace.toggleSnapping();
        reopen();

        assertThat(workspace.isSnapping()).isFalse();
    }

    private Workspace workspaceOf(StoredProject stored) {
        return new Workspace(stored, new LocalProjects(), host);
    }

    private void reopen() {
        workspace.close();
        workspace = workspaceOf(browser.open());
    }

    private void foldAfterTyping(String key) {
        browser.type(workspace.stored(), key, 1001);
        reopen();
        assertThat(workspace.stored().replica().pending()).isEmpty();
    }

    private void type(String text) {
        workspace.type("Type", edit -> edit.changeClip(edit.clip("c0").withDescription(text)));
    }

    private List<String> texts() {
        return workspace.document().clips().stream().map(Clip::text).toList();
    }
}
