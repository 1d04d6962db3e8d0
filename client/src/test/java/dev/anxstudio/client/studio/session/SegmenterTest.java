package dev.anxstudio.client.studio.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.store.InMemoryBrowser;
import dev.anxstudio.client.studio.store.LocalProjects;
import java.util.List;
import org.junit.jupiter.api.Test;

class SegmenterTest {
    /** Track "a" has clips from 1 to 2, from 3 to 4 and from 5 to 6. */
    private final Workspace workspace =
            new Workspace(new InMemoryBrowser().create("x", "y", "z"), new LocalProjects(), new FakeWorkspaceHost());

    private final Segmenter segmenter = workspace.segmenter();

    @Test
    void eachPressEndsAClipAndIsOneStepOfUndo() {
        pressAt(2.1, 2.4, 2.9);
        assertThat(spans()).hasSize(5).contains(new TimeRange(2.1, 2.4), new TimeRange(2.4, 2.9));

        segmenter.undo();
        assertThat(spans()).hasSize(4);
        assertThat(segmenter.open()).isEqualTo(new TimeRange(2.4, 2.9));
        segmenter.undo();
        assertThat(segmenter.open()).isEqualTo(new TimeRange(2.1, 2.9));
        segmenter.undo();
        assertThat(segmenter.isOpen()).isFalse();
        assertThat(spans()).hasSize(3);
    }

    @Test
    void aSegmentGivesWayToTheClipsThatAreThere() {
        pressAt(1.5, 3.5);
        workspace.transport().seek(4.5);
        segmenter.press(false);

        assertThat(spans()).hasSize(5).contains(new TimeRange(2, 3), new TimeRange(4, 4.5));
        assertThat(segmenter.isOpen()).isFalse();
    }

    @Test
    void aPressBeforeTheOpenSegmentStartsItAnew() {
        pressAt(2.8, 2.2, 2.5);

        assertThat(spans()).hasSize(4).contains(new TimeRange(2.2, 2.5));
    }

    @Test
    void reactionTimeIsRealTimeSoItScalesWithTheSpeed() {
        assertThat(Segmenter.heardAt(10, 1, 200)).isEqualTo(9.8);
        assertThat(Segmenter.heardAt(10, 0.5, 200)).isEqualTo(9.9);
        assertThat(Segmenter.heardAt(10, 0, 200)).isEqualTo(10);
    }

    private void pressAt(double... times) {
        for (double time : times) {
            workspace.transport().seek(time);
            segmenter.press(true);
        }
    }

    private List<TimeRange> spans() {
        return workspace.selection().lane().clips().stream()
                .map(PlacedClip::span)
                .toList();
    }
}
