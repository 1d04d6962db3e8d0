package dev.anxstudio.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Snapshot;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Undo and redo go on from a stored log. */
class ReopenedUndoTest {
    private static String title(Replica replica) {
        return replica.project().document().head().title().text();
    }

    @Test
    void twoUndosInARunOfTypingCanBeRedoneAndTheRestUndone() {
        Replica first = new Replica("first", Replica.Stored.of(Snapshot.EMPTY), Journal.NONE);
        for (String title : List.of("One", "One two", "One two three")) {
            first.edit("Edit the title", edit -> edit.setTitle(title));
        }
        first.undo();
        first.undo();
        var stored = new Replica.Stored(Snapshot.EMPTY, List.of(), List.copyOf(first.pending()), List.of());

        Replica forwards = new Replica("second", stored, Journal.NONE);
        forwards.redo();
        assertThat(title(forwards)).isEqualTo("One two");
        forwards.redo();
        assertThat(title(forwards)).isEqualTo("One two three");
        assertThat(forwards.canRedo()).isFalse();

        Replica backwards = new Replica("third", stored, Journal.NONE);
        backwards.undo();
        assertThat(title(backwards)).isEmpty();
        assertThat(backwards.canUndo()).isFalse();
    }
}
