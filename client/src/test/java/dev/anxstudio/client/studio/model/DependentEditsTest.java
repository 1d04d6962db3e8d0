package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.ParentLinks;
import dev.anxstudio.document.structure.TrackRules;
import dev.anxstudio.edit.Project;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Splitting, merging, copying and fixing overlaps take descendants along. */
class DependentEditsTest {
    private final TestProject bench = new TestProject(ParentLinks.resolved(Document.EMPTY
            .withTracks(List.of(
                    ClipTrack.named("speech"),
                    ClipTrack.named("free").withParent("speech", Relation.ASSOCIATION),
                    ClipTrack.named("words").withParent("speech", Relation.SUBDIVISION),
                    ClipTrack.named("gloss").withParent("words", Relation.ASSOCIATION),
                    ClipTrack.named("tones").withParent("speech", Relation.TIME_SUBDIVISION),
                    ClipTrack.named("hands").withParent("speech", Relation.INCLUDED)))
            .withClips(Stream.of(
                            "speech 0 9 Ich sehe dich.",
                            "free 0 9 I see you.",
                            "words 0 3 ich",
                            "words 3 6 sehe",
                            "words 6 9 dich",
                            "gloss 6 9 2SG",
                            "tones 0 5 H",
                            "tones 5 9 L",
                            "hands 7 8 point",
                            "speech 10 12 Nein.",
                            "free 10 12 No.",
                            "words 10 12 nein")
                    .map(line -> TestProject.clip(line).withExtra("eaf.id", line))
                    .toList())));

    @AfterEach
    void theRelationsHold() {
        assertThat(TrackRules.check(bench.document())).isEmpty();
    }

    @Test
    void splittingPartsTextAndChildrenAndMergingJoinsThem() {
        List<String> before = bench.lines();
        bench.edit(edit ->
                SplitJoinEdits.split(edit, bench.layout(), bench.on("free").get(0), 5));
        assertThat(bench.lines())
                .contains("speech 0 5 Ich sehe", "speech 5 9 dich.", "free 0 5 I see you.", "words 2.5 5 sehe")
                .contains("gloss 5 9 2SG", "tones 5 9 L", "hands 7 8 point");

        bench.edit(edit -> SplitJoinEdits.merge(edit, bench.on("speech").subList(0, 2)));
        assertThat(bench.lines()).isEqualTo(before);
    }

    @Test
    void aCaretPartsTheWordsToo() {
        bench.edit(edit -> SplitJoinEdits.splitAtCaret(
                edit, bench.layout(), bench.on("speech").get(0), 7, 3));
        assertThat(bench.lines())
                .contains("speech 0 7 Ich", "speech 7 9 sehe dich.", "words 7 8 sehe", "gloss 8 9 2SG");
    }

    @Test
    void mergingJoinsAssociationsAndKeepsTheOrderOfWords() {
        bench.edit(edit -> SplitJoinEdits.merge(edit, bench.on("speech")));
        assertThat(bench.lines())
                .contains("speech 0 12 Ich sehe dich. Nein.", "free 0 12 I see you. No.", "tones 5 12 L")
                .containsSubsequence("words 0 3 ich", "words 3 6 sehe", "words 6 9 dich", "words 9 12 nein");
    }

    @Test
    void equalCuesAreBothKeptAndACueIsPartedBetweenWords() {
        TestProject cues = new TestProject(TestProject.cmml("""
                <clip start="0" end="1"><caption><p>No.</p></caption></clip>
                <clip start="1" end="2"><caption><p>No.</p></caption></clip>
                <clip track="b" start="4" end="8"><caption><p>one two six ten</p></caption></clip>"""));
        cues.edit(edit -> SplitJoinEdits.merge(edit, cues.on("default")));
        cues.edit(edit -> SplitJoinEdits.split(edit, cues.layout(), cues.on("b").get(0), 6));
        assertThat(cues.lines()).containsExactly("default 0 2 No.\nNo.", "b 4 6 one two", "b 6 8 six ten");
    }

    @Test
    void aCopyHasItsDescendantsButNoIdentity() {
        ClipCopies copies = new ClipCopies(
                Project.of(bench.document()),
                List.of(bench.on("speech").get(0), bench.on("gloss").get(0)));
        bench.edit(edit -> copies.paste(edit, bench.layout(), 20, "speech"));
        assertThat(bench.lines()).hasSize(21).contains("gloss 26 29 2SG", "hands 27 28 point");
        assertThat(bench.document().clips().subList(12, 21)).map(Clip::extras).allMatch(extras -> extras.isEmpty());
    }

    @Test
    void fixingOverlapsKeepsFamiliesTogether() {
        bench.edit(edit ->
                TimingEdits.move(edit, bench.layout(), bench.on("speech").subList(1, 2), -8, 0));
        bench.edit(edit -> TimingEdits.fixOverlaps(edit, bench.layout()));
        assertThat(bench.layout().overlaps()).isZero();
        assertThat(bench.lines()).contains("speech-2 2 4 Nein.", "words-2 2 4 nein", "words 3 6 sehe");
    }
}
