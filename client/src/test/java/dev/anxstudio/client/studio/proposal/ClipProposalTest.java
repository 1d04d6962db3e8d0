package dev.anxstudio.client.studio.proposal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.client.studio.model.ImportPlacement;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.edit.Project;
import dev.anxstudio.io.Problems;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClipProposalTest {
    private static final String NOTES = """
            <cmml><head><title>Notes</title><meta name="anx.version" content="1"/>
            <meta name="anx.track" content="a"/>
            <meta name="anx.track" content="Speaker 1"/><meta name="anx.track.hidden" content="true"/></head>
            <clip track="a" start="2" end="3"/><clip track="a" start="10.2" end="11.9"/></cmml>""";

    private final LaneLayout layout = new LaneLayout(
            Project.of(Cmml.read(NOTES.getBytes(StandardCharsets.UTF_8), new Problems())), new TimeRange(0, 60), null);

    @Test
    void goesAroundTheTracksOwnClipsAndLeavesNoSlivers() {
        List<TimeRange> found = List.of(new TimeRange(1, 5), new TimeRange(7, 7.4), new TimeRange(10, 12));

        assertThat(shown(ClipProposal.of("a", found, layout).spans()))
                .containsExactly("1000-2000", "3000-5000", "7000-7400");
        assertThat(ClipProposal.of("new", found, layout).spans()).isEqualTo(found);
    }

    @Test
    void utterancesOfTwoFilesJoinWhereTheyOverlapButNotWhereTheyMeet() {
        List<TimeRange> found = List.of(new TimeRange(20, 22), new TimeRange(24, 25), new TimeRange(21, 24));

        assertThat(shown(ClipProposal.of("a", found, layout).spans())).containsExactly("20000-24000", "24000-25000");
    }

    @Test
    void aCutFileWhoseImportUsesOnlyAPartLandsWhereThatPartPlays() {
        // The file begins at 100 s on its own axis, and its 105 s to 110 s play from 30 s on.
        ImportPlacement placement = new ImportPlacement(new TimeRange(30, 35), -75);
        List<TimeRange> found = List.of(new TimeRange(1, 2), new TimeRange(4, 6), new TimeRange(9, 12));

        assertThat(shown(ClipProposal.placed(found, placement, 100, 0.25)))
                .containsExactly("30000-31000", "34000-35000");
    }

    @Test
    void aShortShotBesideAnExistingClipIsKept() {
        assertThat(shown(ClipProposal.of("a", List.of(new TimeRange(3, 3.2)), layout)
                        .spans()))
                .containsExactly("3000-3200");
    }

    private static List<String> shown(List<TimeRange> spans) {
        return spans.stream()
                .map(span -> Math.round(1000 * span.start()) + "-" + Math.round(1000 * span.end()))
                .toList();
    }

    @Test
    void aHiddenTrackIsNotFilledUnseen() {
        assertThat(ClipProposal.usableName("Speaker 1", layout)).isEqualTo("Speaker 1 (2)");
        assertThat(ClipProposal.usableName("a", layout)).isEqualTo("a");
    }
}
