package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SplitCaretTest {
    private final TestProject project = new TestProject("a 0 8 row on row on", "a 8 9 on");
    private final LaneLayout before = project.layout();
    private final PlacedClip whole = project.on("a").get(0);

    @Test
    void aCaretGoesWithItsWords() {
        project.edit(edit -> SplitJoinEdits.split(edit, project.layout(), whole, 4));
        String second = project.on("a").get(1).key();

        assertThat(SplitCaret.find(before, project.layout(), whole.key(), 13)).isEqualTo(new SplitCaret(second, 6));
        assertThat(SplitCaret.find(before, project.layout(), whole.key(), 7)).isEqualTo(new SplitCaret(second, 0));
        assertThat(SplitCaret.find(before, project.layout(), whole.key(), 6)).isNull();
    }

    @Test
    void aTrimIsNoSplit() {
        project.edit(edit -> edit.changeClip(whole.clip().withTimes(whole.clip().start(), before.stamp(4))));

        assertThat(SplitCaret.find(before, project.layout(), whole.key(), 13)).isNull();
    }
}
