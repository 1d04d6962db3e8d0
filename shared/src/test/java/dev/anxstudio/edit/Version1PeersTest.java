package dev.anxstudio.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What a peer that knows only version 1 is shown, and what its edits do to the structure that it cannot see. */
class Version1PeersTest {
    private static final String SPEECH = "'track':'speech','start':'npt:0','end':'npt:4'";
    private static final String GLOSS = "'track':'gloss','start':'npt:0','end':'npt:4'";

    private Project project = Project.of(Document.EMPTY
            .withTracks(List.of(
                    ClipTrack.named("speech").withParticipant("A"),
                    ClipTrack.named("gloss")
                            .withParent("speech", ClipTrack.Relation.ASSOCIATION)
                            .withLang("en")))
            .withClips(List.of(
                    clip("speech", 0).withKey("u"),
                    clip("gloss", 0).withKey("g").withParent("u").withExtra("eaf.id", "a2"))));
    private int count;

    @Test
    void aRenameIsShownAsANewTrackToWhichTheClipsMove() {
        Version1View view = new Version1View(project);

        assertThat(view.next(edit(edit -> edit.tracks().rename("speech", "talk")))
                        .changes())
                .isEqualTo(version1("{'subject':'track','key':'talk','after':{'order':0}},"
                                + "{'subject':'track','key':'speech','before':{'order':0}},"
                                + "{'subject':'clip','key':'u','before':{'track':'speech'},'after':{'track':'talk'}}")
                        .changes());
    }

    @Property(tries = 100, seed = "1")
    void theViewOfALogLeadsToTheViewOfItsEnd(@ForAll long seed) {
        Random random = new Random(seed);
        Version1PeersTest run = new Version1PeersTest();
        Version1View view = new Version1View(run.project);
        Draft peer = new Draft(seen(run.project));
        for (int step = 1; step < 20 && !run.project.tracks().isEmpty(); step++) {
            List<ClipTrack> tracks = run.project.tracks();
            String track = tracks.get(random.nextInt(tracks.size())).name();
            String other = List.of("speech", "a", "b", "c").get(random.nextInt(4));
            Clip added = clip(other, 5 * step).withExtra("x", "y");
            Operation shown = view.next(run.edit(edit -> {
                switch (random.nextInt(7)) {
                    case 0, 1 -> edit.tracks().rename(track, other);
                    case 2 -> edit.tracks().remove(track);
                    case 3 -> edit.tracks().move(track, 0);
                    case 4 -> edit.tracks().putVocabulary(Vocabulary.of(other, List.of()));
                    default -> edit.addClip(added);
                }
            }));
            peer.replay(shown);

            assertThat(shown.toJson()).doesNotContain("vocabulary", "extras", "parent", "context", "name");
            assertThat(peer.project()).isEqualTo(seen(run.project));
        }
    }

    @Test
    void deletingATrackAndUndoingThatLosesNothingUnseen() {
        edit(edit -> edit.tracks().rename("gloss", "english"));
        Document before = project.document();
        String clip = "{" + GLOSS.replace("gloss", "english") + "}";

        apply(version1("{'subject':'track','key':'english','before':{'order':1}},{'subject':'clip','key':'g','before':"
                + clip + "}"));
        assertThat(project.clip("g")).isNull();
        apply(version1("{'subject':'track','key':'english','after':{'order':1}},{'subject':'clip','key':'g','after':"
                + clip + "}"));

        assertThat(project.document()).isEqualTo(before);
    }

    @Test
    void aRenameThatMeetsAnotherKeepsTheTrack() {
        edit(edit -> edit.tracks().rename("speech", "first"));

        apply(version1("{'subject':'track','key':'second','after':{'order':0}},"
                + "{'subject':'track','key':'speech','before':{'order':0}},"
                + "{'subject':'clip','key':'u','before':{'track':'speech'},'after':{'track':'second'}}"));

        assertThat(project.tracks().get(0)).isEqualTo(ClipTrack.named("second").withParticipant("A"));
        assertThat(project.tracks().get(1).parent()).isEqualTo("second");
    }

    @Test
    void joiningATrackToAnotherTakesItsDependentsAlong() {
        edit(edit -> edit.tracks().add("all"));

        apply(version1(
                "{'subject':'track','key':'speech','before':{'order':0}}," + "{'subject':'clip','key':'u','before':{"
                        + SPEECH + "},'after':{" + SPEECH.replace("speech", "all") + "}}"));

        assertThat(project.track("gloss").parent()).isEqualTo("all");
        assertThat(project.clip("g").parent()).isEqualTo("u");
    }

    private static Project seen(Project whole) {
        return Project.fromTree(Version1View.treeOf(whole));
    }

    private static Clip clip(String track, int start) {
        return Clip.of(track, Timestamp.parse("npt:" + start), Timestamp.parse("npt:" + (start + 4)));
    }

    private Operation version1(String changes) {
        return Operation.fromTree(
                Json.parse(("{'id':'old" + count++ + "','changes':[" + changes + "]}").replace('\'', '"')));
    }

    private Operation edit(Consumer<Edit> action) {
        return apply(Edit.make(project, "new" + count++, "Edit", action));
    }

    private Operation apply(Operation operation) {
        Draft draft = new Draft(project);
        Operation merged = draft.apply(operation, Author.LOCAL, 0);
        project = draft.project();
        return merged;
    }
}
