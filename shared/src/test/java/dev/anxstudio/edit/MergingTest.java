package dev.anxstudio.edit;

import static dev.anxstudio.edit.Session.at;
import static dev.anxstudio.edit.Session.clip;
import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Region;
import dev.anxstudio.document.Stream;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.edit.item.CommentThread;
import dev.anxstudio.edit.sync.RejectedOperation;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.time.Timestamp;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergingTest {
    private final Session session = new Session(clip(0, "the quick fox"), clip(5, "second"));
    private final Replica ann = session.open("ann");
    private final Replica bob = session.open("bob");

    @Test
    void differentFieldsNeverConflict() {
        change(ann, clip -> clip.withTimes(at(1), at(3)));
        change(bob, clip -> clip.withDescription("new").withTrack("notes"));
        session.sync(ann, bob);
        assertThat(first())
                .isEqualTo(Clip.of("notes", at(1), at(3)).withDescription("new").withKey("c0"));
        assertThat(session.project().conflicts()).isEmpty();
    }

    @Test
    void twoRegionsForOneClipConflictAsAWhole() {
        change(ann, clip -> clip.withRegion(new Region(1, 2, 3, 4)));
        change(bob, clip -> clip.withRegion(new Region(5, 2, 3, 9)).withExtra("eaf.id", "a1"));
        session.sync(ann, bob);
        assertThat(first().region()).isIn(new Region(1, 2, 3, 4), new Region(5, 2, 3, 9));
        assertThat(first().extras()).containsEntry("eaf.id", "a1");
        assertThat(session.project().conflicts()).extracting(Conflict::field).containsExactly("region");
        assertThat(session.replayed().document()).isEqualTo(session.project().document());
    }

    @Test
    void editsToOneTextAreMerged() {
        change(ann, clip -> clip.withDescription("the slow fox"));
        change(bob, clip -> clip.withDescription("the quick fox jumps"));
        session.sync(ann, bob);
        assertThat(first().text()).isEqualTo("the slow fox jumps");
        assertThat(session.project().conflicts()).isEmpty();
    }

    @Test
    void bothAddedMetasAreKept() {
        change(ann, clip -> clip.withMetas(List.of(Meta.of("a", "1"))));
        change(bob, clip -> clip.withMetas(List.of(Meta.of("b", "2"))));
        session.sync(ann, bob);
        assertThat(first().metas()).containsExactly(Meta.of("a", "1"), Meta.of("b", "2"));
    }

    @Test
    void editsWithinOneCaptionParagraphAreMerged() {
        change(ann, clip -> clip.withCaption(caption("one two three")));
        session.sync(ann, bob);
        change(ann, clip -> clip.withCaption(caption("1 two three")));
        change(bob, clip -> clip.withCaption(caption("one two 3")));
        session.sync(ann, bob);
        assertThat(first().caption()).isEqualTo(caption("1 two 3"));
    }

    @Test
    void aCollisionKeepsBothVersionsOnceHoweverLongTheTypingWentOn() {
        change(ann, clip -> clip.withDescription("the slow fox"));
        change(bob, clip -> clip.withDescription("the r fox"));
        change(bob, clip -> clip.withDescription("the red fox"));
        session.sync(ann, bob);
        assertThat(ann.project().conflicts()).hasSize(1);
        Conflict conflict = ann.project().conflicts().get(0);
        assertThat(conflict.currentText(ann.project())).isEqualTo("the red fox");
        assertThat(conflict.otherText()).isEqualTo("the slow fox");

        ann.edit("Choose", edit -> edit.resolve(conflict, true));
        session.sync(ann, bob);
        assertThat(first().text()).isEqualTo("the slow fox");
        assertThat(bob.project().conflicts()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aClipBothEditedAndDeletedStaysForAChoice(boolean deletedFirst) {
        ann.edit("Delete", edit -> edit.removeClip("c0"));
        change(bob, clip -> clip.withDescription("kept"));
        session.sync(deletedFirst ? ann : bob, deletedFirst ? bob : ann);
        assertThat(first()).isEqualTo(clip(0, "kept").withKey("c0"));
        Conflict conflict = session.project().conflicts().get(0);
        assertThat(conflict.isDeletion()).isTrue();

        bob.edit("Choose", edit -> edit.resolve(conflict, true));
        assertThat(bob.project().clip("c0")).isNull();
    }

    @Test
    void undoTakesBackOnlyMyOwnWords() {
        change(ann, clip -> clip.withDescription("the slow fox"));
        session.sync(ann, bob);
        change(bob, clip -> clip.withDescription("the slow fox jumps"));
        session.sync(ann, bob);
        ann.undo();
        session.sync(ann, bob);
        assertThat(first().text()).isEqualTo("the quick fox jumps");
        ann.redo();
        session.sync(ann, bob);
        assertThat(first().text()).isEqualTo("the slow fox jumps");
    }

    @Test
    void undoLeavesWhatOthersHaveWrittenOver() {
        change(ann, clip -> clip.withDescription("mine"));
        session.sync(ann, bob);
        change(bob, clip -> clip.withDescription("theirs"));
        session.sync(ann, bob);
        assertThat(ann.undo()).isNull();
        assertThat(ann.project()).isEqualTo(session.project());
    }

    @Test
    void aClipAddedMeanwhileLandsOnTheRenamedTrack() {
        ann.edit("Rename", edit -> edit.tracks().rename("default", "speech"));
        bob.edit("Add", edit -> edit.addClip(clip(9, "late")));
        session.sync(ann, bob);
        assertThat(session.project().tracks()).extracting(ClipTrack::name).containsExactly("speech");
        assertThat(session.project().document().tracks()).containsExactly("speech");
    }

    @Test
    void aRefusedEditIsKeptAndCanBeMadeAgain() {
        Timestamp noon = Timestamp.parse("clock:20200101T120000Z");
        Stream dated = new Stream("", null, noon, List.of());
        ann.edit("Date", edit -> edit.setStream(dated));
        session.sync(ann, bob);
        ann.undo();
        bob.edit("Add", edit -> edit.addClip(Clip.of("default", noon, null)));
        session.sync(ann, bob);
        assertThat(bob.project().document().clips()).hasSize(2);
        assertThat(bob.refused().get(0).reason()).contains("needs a utc");

        bob.edit("Date", edit -> edit.setStream(dated));
        bob.retry(RejectedOperation.fromJson(bob.refused().get(0).toJson()));
        session.sync(bob, ann);
        assertThat(ann.project().document().clips()).hasSize(3);
        assertThat(bob.refused()).isEmpty();
    }

    @Test
    void commentsAreSignedByWhoeverSentThem() {
        ann.edit("Comment", edit -> edit.addComment("c0", at(0), "Is this right?"));
        session.sync(ann, bob);
        String thread = bob.project().comments().get(0).key();
        bob.edit("Reply", edit -> edit.reply(thread, "Yes"));
        ann.edit("Resolve", edit -> edit.resolveThread(thread, true));
        session.sync(ann, bob);
        CommentThread only = session.project().threads().get(0);
        assertThat(only.first().resolved()).isTrue();
        assertThat(only.first().author().name()).isEqualTo("ann");
        assertThat(only.replies()).extracting(reply -> reply.author().name()).containsExactly("bob");
        assertThat(ann.canUndo()).isFalse();
    }

    @Test
    void repliesThatArriveTogetherKeepTheirOrder() {
        ann.edit("Comment", edit -> edit.addComment("c0", at(0), "Well?"));
        Project project = ann.project();
        String thread = project.comments().get(0).key();
        Draft draft = new Draft(project);
        for (String id : List.of("z-0", "m-0", "a-0")) {
            draft.apply(Edit.make(project, id, "Reply", edit -> edit.reply(thread, id)), Author.LOCAL, 1000);
        }
        assertThat(draft.project().threads().get(0).replies())
                .extracting(Comment::text)
                .containsExactly("z-0", "m-0", "a-0");
    }

    @Property(seed = "11", tries = 60)
    void editorsConvergeAndTheLogReplays(@ForAll long seed) {
        Random random = new Random(seed);
        Session shared = new Session(clip(0, "one two three"), clip(5, "four five"));
        Replica[] editors = {shared.open("a"), shared.open("b"), shared.open("c")};
        for (int step = 0; step < 80; step++) {
            Replica editor = editors[random.nextInt(editors.length)];
            switch (random.nextInt(8)) {
                case 0 -> shared.sync(editor);
                case 1 -> editor.undo();
                case 2 -> editor.redo();
                default -> editor.edit("Edit", edit -> randomEdit(edit, editor.project(), random));
            }
        }
        shared.sync(editors);
        assertThat(editors).allSatisfy(editor -> {
            assertThat(editor.project()).isEqualTo(shared.project());
            assertThat(editor.refused()).isEmpty();
        });
        assertThat(shared.replayed()).isEqualTo(shared.project());
        String stored = Snapshot.of(shared.project()).toJson();
        assertThat(Snapshot.fromJson(stored).project()).isEqualTo(shared.project());
    }

    @Property(seed = "12", tries = 60)
    void undoReachesTheStartAndRedoTheEnd(@ForAll long seed) {
        Random random = new Random(seed);
        Replica editor = new Session(clip(0, "one two three")).open("a");
        Project start = editor.project();
        for (int step = 0; step < 30; step++) {
            editor.edit("Edit", edit -> randomEdit(edit, editor.project(), random));
            if (random.nextInt(4) == 0) {
                editor.joinLastEdits();
            }
        }
        Project end = editor.project();
        while (editor.canUndo()) {
            editor.undo();
        }
        assertThat(editor.project()).isEqualTo(start);
        while (editor.canRedo()) {
            editor.redo();
        }
        assertThat(editor.project()).isEqualTo(end);
    }

    private static void randomEdit(Edit edit, Project project, Random random) {
        List<Clip> clips = project.document().clips();
        String word = "w" + random.nextInt(5);
        if (clips.isEmpty()) {
            edit.addClip(clip(random.nextInt(9), word));
            return;
        }
        Clip clip = clips.get(random.nextInt(clips.size()));
        switch (random.nextInt(11)) {
            case 0 -> edit.addClip(clip(random.nextInt(9), word));
            case 1 -> edit.removeClip(clip.key());
            case 2 -> edit.changeClip(clip.withTimes(at(random.nextInt(9)), null));
            case 3 -> edit.changeClip(clip.withDescription(word + " " + clip.text()));
            case 4 -> edit.changeClip(clip.withDescription(clip.text() + " " + word));
            case 5 -> edit.changeClip(clip.withMetas(Collections.nCopies(random.nextInt(3), Meta.of("n", word))));
            case 6 -> edit.tracks().rename(clip.track(), word);
            case 7 -> edit.tracks().move(clip.track(), random.nextInt(3));
            case 8 -> edit.changeClip(clip.withTrack(word).withCaption(caption(word)));
            case 9 -> project.conflicts().forEach(conflict -> edit.resolve(conflict, random.nextBoolean()));
            default -> edit.setTitle(word);
        }
    }

    private static Caption caption(String text) {
        return new Caption(
                Attributes.NONE,
                List.of(new Caption.Paragraph(Attributes.NONE, null, null, List.of(new Caption.Text(text)))));
    }

    private static void change(Replica editor, UnaryOperator<Clip> change) {
        editor.edit("Change", edit -> edit.changeClip(change.apply(edit.clip("c0"))));
    }

    private Clip first() {
        assertThat(ann.project()).isEqualTo(bob.project());
        return ann.project().clip("c0");
    }
}
