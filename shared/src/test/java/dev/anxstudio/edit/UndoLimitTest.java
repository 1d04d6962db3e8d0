package dev.anxstudio.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.text.json.Json;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class UndoLimitTest {
    private static final Change CHANGE = new Change(ItemKind.CLIP, "gone", Json.object(), Json.object());

    private final UndoHistory history = new UndoHistory();

    @Test
    void aStepOfAnySizeIsKeptUntilTheLimitHasFollowedIt() {
        history.record(step(3 * UndoHistory.MAX_LATER_CHANGES));
        history.record(step(UndoHistory.MAX_LATER_CHANGES - 1));
        assertThat(history.isTruncated()).isFalse();

        history.record(step(UndoHistory.CHANGES_BETWEEN_COUNTS));
        assertThat(history.isTruncated()).isTrue();
        assertThat(history.undoLabel()).isEqualTo("1000 changes");
    }

    @Test
    void aStoredLogIsHeldToTheLimitToo() {
        history.record(step(UndoHistory.MAX_LATER_CHANGES));
        history.recordEarlier(List.of(step(1)));

        assertThat(history.isTruncated()).isTrue();
    }

    private static Operation step(int changes) {
        return new Operation("test-" + changes, changes + " changes", Collections.nCopies(changes, CHANGE));
    }
}
