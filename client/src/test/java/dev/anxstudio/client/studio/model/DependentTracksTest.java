package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.text.TextFolding;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DependentTracksTest {
    private final TestProject project = new TestProject("a 0 4 one two", "a 6 9 three", "b 1 2 x", "b 20 21 y");

    @Test
    void splittingIntoWordsLeavesThoseThatExist() {
        split(project.on("a").subList(0, 1));
        project.edit(edit -> edit.changeClip(project.on("a words").get(0).clip().withDescription("uno")));
        split(project.on("a"));
        assertThat(lines("a words")).containsExactly("a words 0 2 uno", "a words 2 4 two", "a words 6 9 three");
    }

    @Test
    void aBranchFollowsItsTrackSharesItsColourAndFolds() {
        split(project.on("a"));
        LaneLayout layout = project.layout();
        assertThat(layout.lanes()).extracting(Lane::name).containsExactly("a", "a words", "b");
        assertThat(layout.lanes()).extracting(lane -> lane.colour().index()).containsExactly(0, 0, 1);
        assertThat(layout.tree().moved("a", 1)).containsExactly("b", "a", "a words");
        assertThat(layout.tree().moved("b", -1)).containsExactly("b", "a", "a words");
        assertThat(layout.tree().moved("a words", 1)).isEmpty();
        layout.fold(Set.of(layout.project().trackKey("a")));
        assertThat(layout.visibleLanes()).extracting(Lane::name).containsExactly("a", "b");
    }

    @Test
    void aWordMovesAndTrimsItsUtterance() {
        split(project.on("a"));
        RelatedTiming related = new RelatedTiming(project.layout());
        PlacedClip word = project.on("a words").get(0);
        assertThat(related.movers(List.of(word)))
                .containsExactly(project.on("a").get(0));
        assertThat(related.edgeOwner(word, true)).isEqualTo(project.on("a").get(0));
        assertThat(related.edgeOwner(word, false)).isNull();
        assertThat(related.previewTrim(project.on("a").get(0), false, 2))
                .extracting(PlacedClip::end)
                .containsExactly(2.0, 1.0, 2.0);
    }

    @Test
    void anInnerBoundaryOfTimedPartsMovesForBoth() {
        split(project.on("a"));
        depend("a words", Relation.TIME_SUBDIVISION);
        project.edit(edit -> edit.changeClip(new RelatedTiming(project.layout())
                .trimmed(project.on("a words").get(1), true, 3)));
        assertThat(lines("a words")).startsWith("a words 0 3 one", "a words 3 4 two");
    }

    @Test
    void anIncludedClipStaysInsideAndOneWithoutAParentIsFlagged() {
        depend("b", Relation.INCLUDED);
        assertThat(new RelatedTiming(project.layout())
                        .allowedShift(project.on("b").subList(0, 1), 10))
                .isEqualTo(2);
        assertThat(project.layout().flags().reason(project.on("b").get(0))).isEmpty();
        assertThat(project.layout().flags().reason(project.on("b").get(1))).contains("belongs to no clip");
    }

    @Test
    void aNewRelationSaysWhatItWouldDo() {
        ClipTrack changed = ClipTrack.named("b").withParent("a", Relation.ASSOCIATION);
        assertThat(RelationChange.of(project.layout().project(), changed)).isEqualTo(new RelationChange(1, 1));
    }

    @Test
    void aTranslationIsMadeOnceAndOnlyUnderAParent() {
        project.edit(edit -> ChildEdits.addTranslation(
                edit,
                project.layout(),
                project.layout().lane("a"),
                project.on("a").get(0)));
        translateAt(1);
        translateAt(7);
        assertThat(lines("a translation")).containsExactly("a translation 0 4", "a translation 6 9");
        assertThatThrownBy(() -> translateAt(5)).hasMessageContaining("there is none here");
    }

    @Test
    void aVocabularyCompletesColoursAndFlags() {
        project.edit(edit -> {
            edit.tracks()
                    .putVocabulary(Vocabulary.of(
                            "v",
                            List.of(
                                    Vocabulary.Entry.of("n").withDescription("Extra"),
                                    Vocabulary.Entry.of("x").withColour("#112233"),
                                    Vocabulary.Entry.of("q"))));
            edit.tracks().put(ClipTrack.named("b").withVocabulary("v"));
        });
        Lane lane = project.layout().lane("b");
        assertThat(lane.vocabulary().completions("X", new TextFolding(text -> text.toLowerCase(Locale.ROOT))))
                .extracting(Vocabulary.Entry::value)
                .containsExactly("x", "n");
        assertThat(lane.clips())
                .extracting(clip -> lane.colourOf(clip.clip()).css())
                .containsExactly("#112233", "var(--track-1)");
        assertThat(project.layout().flags().reason(lane.clips().get(1))).contains("not in the vocabulary");
    }

    private void translateAt(double time) {
        LaneLayout layout = project.layout();
        project.edit(
                edit -> ChildEdits.add(edit, layout, layout.lane("a translation"), new TimeRange(time, time + 0.5)));
    }

    private void split(List<PlacedClip> clips) {
        LaneLayout layout = project.layout();
        project.edit(edit -> ChildEdits.splitIntoWords(edit, layout, layout.lane("a"), clips));
    }

    private void depend(String track, Relation relation) {
        project.edit(edit -> edit.tracks().put(ClipTrack.named(track).withParent("a", relation)));
    }

    private List<String> lines(String track) {
        return TestProject.lines(
                project.on(track).stream().map(PlacedClip::clip).toList());
    }
}
