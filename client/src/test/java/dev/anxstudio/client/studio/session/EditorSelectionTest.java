package dev.anxstudio.client.studio.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.store.InMemoryBrowser;
import dev.anxstudio.client.studio.store.LocalProjects;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Clips {@code c0} and {@code c1} are on track {@code a}, and {@code c2} is on {@code b}. */
class EditorSelectionTest {
    private final Workspace workspace =
            new Workspace(new InMemoryBrowser().create("x", "y", "z"), new LocalProjects(), new FakeWorkspaceHost());
    private final EditorSelection selection = workspace.selection();

    @BeforeEach
    void addASecondTrack() {
        workspace.edit("Move", edit -> edit.changeClip(edit.clip("c2").withTrack("b")));
    }

    @Test
    void keysKeepTheOrderOfSelectingAndClipsThatOfTime() {
        selection.select(List.of("c2", "c0"));

        assertThat(selection.keys()).containsExactly("c2", "c0");
        assertThat(selection.clips()).extracting(PlacedClip::key).containsExactly("c0", "c2");
        assertThat(selection.latest().key()).isEqualTo("c0");
        assertThat(selection.only()).isNull();
    }

    @Test
    void togglingAddsOrRemovesAClipAndTheLatestOnesTrackIsActive() {
        selection.toggle("c0");
        selection.toggle("c2");
        assertThat(selection.lane().name()).isEqualTo("b");

        selection.toggle("c2");
        assertThat(selection.only().key()).isEqualTo("c0");
        assertThat(selection.lane().name()).isEqualTo("a");
    }

    @Test
    void theSpanIsTheMarkedRangeOrElseTheSelectedClips() {
        assertThat(selection.span()).isNull();
        selection.select(List.of("c0", "c2"));
        selection.mark(2, Double.NaN);
        assertThat(selection.span()).isEqualTo(new TimeRange(1, 6));

        selection.mark(2, 3);
        assertThat(selection.span()).isEqualTo(new TimeRange(2, 3));
        selection.mark(3, 2);
        assertThat(selection.marked()).isNull();
    }

    @Test
    void selectingAClipDropsTheMarksButSelectingNoneKeepsThem() {
        selection.mark(2, 3);
        selection.select(List.of());
        assertThat(selection.marked()).isEqualTo(new TimeRange(2, 3));

        selection.select(List.of("c0"));
        assertThat(selection.marked()).isNull();
    }

    @Test
    void hidingATrackDeselectsItsClipsAndActivatesAnother() {
        selection.select(List.of("c2", "c0"));

        workspace.edit("Hide", edit -> edit.tracks().hide("a", true));
        assertThat(selection.keys()).containsExactly("c2");
        assertThat(selection.lane().name()).isEqualTo("b");

        workspace.edit("Hide", edit -> edit.tracks().hide("b", true));
        assertThat(selection.isEmpty()).isTrue();
        assertThat(selection.lane().name()).isEqualTo("a");
    }
}
