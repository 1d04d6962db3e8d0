package dev.anxstudio.client.studio.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.TestProject;
import dev.anxstudio.collections.ChunkedList;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.ParentLinks;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TableColumnsTest {
    private final TestProject project = new TestProject(ParentLinks.resolved(Document.EMPTY
            .withTracks(List.of(
                    ClipTrack.named("tx@A"),
                    ClipTrack.named("wd@A").withParent("tx@A", Relation.SUBDIVISION),
                    ClipTrack.named("ge@A").withParent("wd@A", Relation.ASSOCIATION),
                    ClipTrack.named("ft@A").withParent("tx@A", Relation.ASSOCIATION),
                    ClipTrack.named("Bob"),
                    ClipTrack.named("Bob notes").withParent("Bob", Relation.ASSOCIATION),
                    ClipTrack.named("Bob ft").withParent("Bob", Relation.ASSOCIATION),
                    ClipTrack.named("parts").withKind(Kind.CHAPTERS)))
            .withClips(Stream.of("tx@A 0 2 Guten Tag", "wd@A 0 1 Guten", "wd@A 1 2 Tag", "ge@A 1 2 day", "Bob 3 4 Ja")
                    .map(TestProject::clip)
                    .toList())));

    @Test
    void speakersShareTheColumnsOfTheirRolesAndWordsStandUnderTheText() {
        LaneLayout layout = project.layout();
        TableColumns columns = new TableColumns(layout, TableColumns.lanesLike(layout, layout.lane("ge@A")));

        assertThat(columns.lanes()).extracting(Lane::name).containsExactly("tx@A", "Bob");
        assertThat(columns.roles()).containsExactly("", "ft", "notes");
        assertThat(drawn(columns.row(project.on("tx@A").get(0)))).isEqualTo("Guten Tag(Guten(_) Tag(day))|_|");
        assertThat(drawn(columns.row(project.on("Bob").get(0)))).isEqualTo("Ja|_|_");
        assertThat(columns.rowOf(project.on("ge@A").get(0)).clip().text()).isEqualTo("Guten Tag");
    }

    @Test
    void aChangeOfSpeakerTakesTheTranslationAlongOrIsRefused() {
        PlacedClip answer = project.on("Bob").get(0);
        project.edit(edit ->
                edit.addClip(TestProject.clip("x 3 4 Yes").withTrack("Bob ft").withParent(answer.key())));
        give(answer, "tx@A");

        assertThat(project.lines()).contains("tx@A 3 4 Ja", "ft@A 3 4 Yes").hasSize(6);
        assertThat(project.on("ft@A").get(0).clip().parent()).isEqualTo(answer.key());
        assertThatThrownBy(() -> give(project.on("tx@A").get(0), "Bob")).hasMessageContaining("wd@A");
    }

    @Test
    void rowsKeepTheirMeasuredHeightsWhenOneAboveGoes() {
        List<Clip> clips = project.document().clips();
        RowHeights heights = new RowHeights();
        heights.setRows(ChunkedList.of(clips));
        heights.measure(1, 100);
        heights.setRows(ChunkedList.of(clips.subList(1, 4)));

        assertThat(heights.total()).isEqualTo(100 + 2 * RowHeights.ONE_LINE);
        assertThat(Stream.of(-5, 99, 100, 9999).map(heights::indexAt)).containsExactly(0, 0, 1, 2);
    }

    private void give(PlacedClip clip, String track) {
        LaneLayout layout = project.layout();
        project.edit(edit -> SpeakerChange.move(edit, layout, clip.clip(), layout.lane(track)));
    }

    private static String drawn(List<TableCell.Line> lines) {
        return String.join(
                "|",
                lines.stream()
                        .map(line -> String.join(
                                " ",
                                line.cells().stream()
                                        .map(TableColumnsTest::drawn)
                                        .toList()))
                        .toList());
    }

    private static String drawn(TableCell cell) {
        String text = cell.clip() == null ? "_" : cell.clip().clip().text();
        return cell.below().isEmpty() ? text : text + "(" + drawn(cell.below()) + ")";
    }
}
