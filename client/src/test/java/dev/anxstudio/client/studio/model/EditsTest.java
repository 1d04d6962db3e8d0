package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Region;
import dev.anxstudio.document.Validation;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class EditsTest {
    private static final String CAPTIONED = """
            <clip id="one" start="10" end="20" title="T"><desc id="d">Words</desc>
            <caption><p start="11" end="12">Early</p><p start="16" end="18">Late</p></caption></clip>""";

    @Test
    void movingTakesCaptionsAlongAndStopsAtTheStart() {
        TestProject bench = new TestProject(TestProject.cmml(CAPTIONED));
        bench.edit(edit -> TimingEdits.move(edit, bench.layout(), bench.on("default"), -15, 0));

        assertThat(bench.lines()).containsExactly("default 0 10 Words");
        assertThat(bench.document().clips().get(0).caption().paragraphs().get(1).start())
                .hasToString("npt:6");
    }

    @Test
    void movingAcrossLanesPassesOverHiddenOnesAndStopsAtTheLast() {
        TestProject bench = new TestProject("a 1 2", "b 3 4", "c 5 6");
        bench.edit(edit -> edit.tracks().hide("b", true));
        bench.edit(edit -> TimingEdits.move(edit, bench.layout(), bench.on("a"), 0, 5));

        assertThat(bench.lines()).startsWith("c 1 2");
    }

    @Test
    void splittingDividesTimedCaptionsAndMergingPutsThemBack() {
        TestProject bench = new TestProject(TestProject.cmml(CAPTIONED));
        Clip original = bench.document().clips().get(0);
        bench.edit(edit ->
                SplitJoinEdits.split(edit, bench.layout(), bench.on("default").get(0), 15));

        assertThat(bench.document().clips())
                .extracting(Clip::id, clip -> clip.caption().text())
                .containsExactly(tuple("one", "Early"), tuple("", "Late"));
        assertThat(Validation.check(bench.document()))
                .noneMatch(finding -> finding.message().contains("in use"));

        bench.edit(edit -> SplitJoinEdits.merge(edit, bench.on("default")));
        assertThat(bench.document().clips()).containsExactly(original);
    }

    @Test
    void bothHalvesAndACopyHaveTheRegionAndAMergeEnclosesAll() {
        Region region = new Region(10, 10, 20, 20);
        TestProject bench = new TestProject("a 1 9 Long");
        bench.edit(edit -> edit.changeClip(bench.on("a").get(0).clip().withRegion(region)));
        bench.edit(
                edit -> SplitJoinEdits.split(edit, bench.layout(), bench.on("a").get(0), 5));
        Clip copy = ClipCopies.copyOf(bench.on("a").get(1).clip());
        assertThat(bench.document().clips()).extracting(Clip::region).containsExactly(region, region);
        assertThat(copy.region()).isEqualTo(region);

        bench.edit(edit -> edit.changeClip(copy.withRegion(new Region(50, 5, 0, 0))));
        bench.edit(edit -> SplitJoinEdits.merge(edit, bench.on("a")));
        assertThat(bench.document().clips()).extracting(Clip::region).containsExactly(new Region(10, 5, 40, 25));
    }

    @Test
    void mergingKeepsTheLatestEndAndEveryonesWords() {
        TestProject bench = new TestProject("a 1 9 Long", "a 2 3 short");
        bench.edit(edit -> SplitJoinEdits.merge(edit, bench.on("a")));

        assertThat(bench.lines()).containsExactly("a 1 9 Long short");
    }

    @Property(seed = "3")
    void fixingLeavesNoOverlapAndLosesNoClip(@ForAll @Size(max = 12) List<@IntRange(max = 199) Integer> seeds) {
        TestProject bench = new TestProject(seeds.stream()
                .map(seed -> "a " + seed / 10 + " " + (seed % 10 == 0 ? "-" : seed / 10 + seed % 10))
                .toArray(String[]::new));
        bench.edit(edit -> TimingEdits.fixOverlaps(edit, bench.layout()));

        assertThat(bench.layout().overlaps()).isZero();
        assertThat(Validation.checkTimes(bench.document())).noneMatch(Validation.Finding::violation);
        assertThat(bench.document().clips())
                .extracting(clip -> (int) clip.start().value().floor())
                .containsExactlyElementsOf(
                        seeds.stream().map(seed -> seed / 10).sorted().toList());
    }
}
