package dev.anxstudio.edit;

import static dev.anxstudio.edit.Interview.DOCUMENT;
import static dev.anxstudio.edit.Interview.applied;
import static dev.anxstudio.edit.Interview.clip;
import static dev.anxstudio.edit.Interview.move;
import static dev.anxstudio.edit.Interview.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.TrackRules;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** One editor's edits of dependent tracks. Each is also merged, replayed, undone and redone. */
class DependentClipsTest {
    private Project project = Project.of(DOCUMENT);
    private int count;

    @Test
    void movingTakesAllDescendantsAlong() {
        edit(move("u", 20, 32));
        assertThat(on(project, "words")).isEqualTo("a 20-23, b 23-26, c 26-29, d 29-32");
        assertThat(on(project, "gloss")).isEqualTo("A 20-23");
        assertThat(on(project, "phones")).isEqualTo("p 20-22, q 22-32");
        assertThat(on(project, "hands")).isEqualTo("h 24-25");
    }

    @Test
    void trimmingLeavesTimedChildrenWhereTheyAre() {
        edit(move("u", 0, 8));
        assertThat(on(project, "gloss")).isEqualTo("A 0-2");
        assertThat(on(project, "phones")).isEqualTo("p 0-2, q 2-8");
        assertThat(on(project, "hands")).isEqualTo("h 4-5");
    }

    @Test
    void siblingsMakeRoomAndCloseUp() {
        edit(edit -> List.of("b", "p").forEach(edit::removeClip));
        assertThat(on(project, "words")).isEqualTo("a 0-4, c 4-8, d 8-12");
        assertThat(on(project, "phones")).isEqualTo("q 0-12");
        edit(edit -> edit.addClip(clip("words", 7, 9, "x", "")));
        assertThat(on(project, "words")).isEqualTo("a 0-3, c 3-6, x 6-9, d 9-12");
        edit(edit -> edit.removeClip("u"));
        assertThat(project.document().clips()).extracting(Clip::key).containsExactly("v");
    }

    @Test
    void aNewClipsChildrenAreFittedWithIt() {
        edit(edit -> edit.addClips(List.of(clip("words", 41, 42, "x", ""), clip("gloss", 41, 42, "X", "x"))));
        assertThat(on(project, "gloss")).isEqualTo("A 0-3, X 40-44");
    }

    @Test
    void childrenChangeParentsAndSpeakers() {
        edit(move("a", 41, 42));
        assertThat(project.clip("a").parent()).isEqualTo("v");
        edit(edit -> edit.changeClip(edit.clip("v").withTrack("other")));
        assertThat(on(project, "other gloss")).isEqualTo("A 40-44");
    }

    @Test
    void undoingASplitKeepsTheOrderOfWords() {
        edit(Interview::split);
        assertThat(on(project, "words")).isEqualTo("a 0-3, b 3-6, c 6-9, d 9-12");
        assertThat(on(project, "phones")).isEqualTo("p 0-6, q 6-12");
    }

    @Test
    void aNewRelationFitsTheClips() {
        edit(edit -> edit.tracks().put(edit.tracks().get("phones").withParent("speech", Relation.SUBDIVISION)));
        assertThat(on(project, "phones")).isEqualTo("p 0-6, q 6-12");
    }

    @Test
    void gapsThatAFileHadSurviveAMoveAndAnUndo() {
        project = Project.of(DOCUMENT.withClips(List.of(
                clip("speech", 0, 9, "u", ""), clip("phones", 1, 2, "p", "u"), clip("phones", 4, 9, "q", "u"))));
        edit(move("u", 10, 19));
        assertThat(on(project, "phones")).isEqualTo("p 11-12, q 14-19");
        edit(move("p", 10, 13));
        assertThat(on(project, "phones")).isEqualTo("p 10-13, q 13-19");
    }

    @Test
    void theSourceViewAndRestoringKeepTheStructure() {
        Project first = project;
        String source = Cmml.write(project.document(), CmmlVersion.V3_1, new Problems());
        edit(Interview::split);
        edit(edit -> edit.tracks().remove("words"));
        edit(edit -> edit.replaceWith(Cmml.read(source, new Problems())));
        assertThat(project.tracks()).isEqualTo(first.tracks());
        assertThat(on(project, "gloss")).isEqualTo("A 0-3");
        assertThat(TrackRules.check(project.document())).isEmpty();
        edit(edit -> edit.restore(first));
        assertThat(project.document()).isEqualTo(first.document());
    }

    @Test
    void unknownFieldsSurvive() {
        Json later = Json.object().put("pitch", "high");
        project = applied(
                project, new Operation("later", "", List.of(new Change(ItemKind.CLIP, "a", Json.object(), later))));
        edit(move("u", 20, 32));
        assertThat(project.toTree().toString()).contains("pitch");
        edit(edit -> edit.removeClip("u"));
    }

    @Test
    void version1GoesByNames() {
        edit(edit -> edit.tracks().rename("speech", "Ann"));
        Json order = Json.object().put("order", 5);
        Json added = Json.object().put("track", "speech").put("start", "npt:50").put("end", "npt:51");
        Draft draft = new Draft(project);
        List<Change> changes = List.of(
                new Change(ItemKind.TRACK, "other", order, Json.NULL),
                new Change(ItemKind.TRACK, "Bo", Json.NULL, order),
                new Change(ItemKind.CLIP, "new", Json.NULL, added),
                new Change(ItemKind.CLIP, "u", draft.fields(ItemKind.CLIP, "u"), Json.NULL));
        draft.apply(new Operation("old", "", changes, 1), Author.LOCAL, 0);
        assertThat(draft.project().track("other words").parent()).isEqualTo("Bo");
        assertThat(on(draft.project(), "Ann")).isEqualTo("v 40-44,  50-51");
        assertThat(on(draft.project(), "words")).isEqualTo(on(project, "words"));
    }

    @Test
    void coloursAndNamesOfExtrasAreChecked() {
        assertThatThrownBy(() ->
                        edit(edit -> edit.tracks().put(ClipTrack.named("x").withColour("red;top:0"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("#rrggbb");
        assertThatThrownBy(() -> edit(edit -> edit.setExtras(Map.of("a b", "c"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a b");
    }

    @Test
    @Timeout(30)
    void manyTracksAreAddedInOneEdit() {
        List<ClipTrack> tracks = new ArrayList<>();
        for (int i = 0; i < 20_000; i++) {
            tracks.add(ClipTrack.named("s" + i).withParticipant("P" + i).withParent("speech", null));
        }
        Operation operation =
                Edit.make(project, "many", "", edit -> edit.tracks().putAll(Document.EMPTY.withTracks(tracks)));
        Draft draft = new Draft(project);
        draft.apply(operation, Author.LOCAL, 0);
        assertThat(draft.project().tracks().subList(8, 20_008)).isEqualTo(tracks);
    }

    private void edit(Consumer<Edit> action) {
        Operation operation = Edit.make(project, "e" + count++, "", action);
        Project after = applied(project, operation);
        UndoHistory history = new UndoHistory();
        history.record(operation);
        Project undone = applied(after, history.undo(after, "undo"));
        assertThat(undone).isEqualTo(project);
        assertThat(applied(undone, history.redo(undone, "redo"))).isEqualTo(after);
        project = after;
    }
}
