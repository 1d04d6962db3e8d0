package dev.anxstudio.edit;

import static dev.anxstudio.edit.Interview.DOCUMENT;
import static dev.anxstudio.edit.Interview.clip;
import static dev.anxstudio.edit.Interview.move;
import static dev.anxstudio.edit.Interview.on;
import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.document.structure.TrackRules;
import dev.anxstudio.edit.sync.Replica;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Two editors of dependent tracks, whose edits arrive in either order. */
class ConcurrentTracksTest {
    private static final Consumer<Edit> GLOSS = edit -> edit.addClip(clip("gloss", 6, 9, "C", "c"));

    @Test
    void aGlossFollowsItsWord() {
        both(move("u", 20, 32), GLOSS)
                .forEach(end -> assertThat(on(end, "gloss")).isEqualTo("A 20-23, C 26-29"));
        both(Interview::split, GLOSS)
                .forEach(end -> assertThat(on(end, "gloss")).isEqualTo("A 0-3, C 6-9"));
    }

    @Test
    void aGlossKeepsItsDeletedAncestorsForAChoice() {
        for (Project end : both(edit -> edit.removeClip("u"), GLOSS)) {
            assertThat(on(end, "gloss")).startsWith("C ");
            assertThat(end.conflicts()).extracting(Conflict::item).containsExactly("u");
            assertThat(TrackRules.check(end.document())).isEmpty();
        }
    }

    @Test
    void twoGlossesOfOneWordAreKeptAndFlagged() {
        for (Project end : both(GLOSS, edit -> edit.addClip(clip("gloss", 6, 9, "K", "c")))) {
            assertThat(on(end, "gloss")).contains("C 6-9", "K 6-9");
            assertThat(TrackRules.check(end.document())).hasSize(2);
        }
    }

    @Test
    void insertedWordsKeepTheirPlaces() {
        Consumer<Edit> first = edit -> edit.addClip(clip("words", 2, 4, "x", ""));
        both(first, edit -> edit.addClip(clip("words", 5, 7, "y", "")))
                .forEach(end -> assertThat(on(end, "words")).isEqualTo("a 0-2, x 2-4, b 4-6, y 6-8, c 8-10, d 10-12"));
        for (Project end : both(first, edit -> edit.removeClip("c"))) {
            assertThat(on(end, "words")).isEqualTo("a 0-3, x 3-6, b 6-9, d 9-12");
            assertThat(end.conflicts()).isEmpty();
        }
    }

    @Test
    void aClipFindsItsRenamedOrDeletedTrack() {
        both(edit -> edit.tracks().rename("gloss", "sense"), GLOSS)
                .forEach(end -> assertThat(on(end, "sense")).isEqualTo("A 0-3, C 6-9"));
        for (Project end : both(edit -> edit.tracks().remove("speech"), GLOSS)) {
            assertThat(on(end, "gloss")).startsWith("C ");
            assertThat(end.track("words").parent()).isEqualTo("speech");
        }
    }

    @Test
    void cyclesAndEqualNamesAreTakenApart() {
        both(
                        edit -> edit.tracks().put(ClipTrack.named("speech").withParent("other", null)),
                        edit -> edit.tracks().put(ClipTrack.named("other").withParent("speech", null)))
                .forEach(end -> assertThat(end.tracks())
                        .filteredOn(track -> track.parent().isEmpty())
                        .hasSize(1));
        both(edit -> edit.tracks().rename("speech", "x"), edit -> edit.tracks().rename("other", "x"))
                .forEach(end ->
                        assertThat(end.tracks()).extracting(ClipTrack::name).contains("x", "x-2"));
    }

    @Test
    void noEntryOfAVocabularyIsDropped() {
        both(tags("N", "V", "Adj"), tags("Adv"))
                .forEach(end -> assertThat(values(end)).containsExactlyInAnyOrder("Adj", "Adv"));
        both(tags("Noun", "V"), tags("Name", "V"))
                .forEach(end -> assertThat(values(end)).containsExactlyInAnyOrder("Noun", "Name", "V"));
        both(tags("N", "V", "Adj"), edit -> edit.tracks().removeVocabulary("tags"))
                .forEach(end -> assertThat(values(end)).contains("Adj"));
    }

    @Test
    void undoPutsAChildBackWhereItsParentIsNow() {
        Session session = new Session(DOCUMENT);
        Replica ann = session.open("ann");
        Replica bo = session.open("bo");
        ann.edit("", edit -> edit.removeClip("h"));
        bo.edit("", move("u", 20, 32));
        session.sync(ann, bo);
        ann.undo();
        assertThat(on(ann.project(), "hands")).isEqualTo("h 24-25");
    }

    @Test
    void aDeletionDoesNotHideTextThatItsAuthorDisplacedUnseen() {
        Session session = new Session(DOCUMENT);
        Replica ann = session.open("ann");
        Replica bo = session.open("bo");
        ann.edit("", edit -> edit.changeClip(edit.clip("A").withDescription("mine")));
        bo.edit("", edit -> edit.changeClip(edit.clip("A").withDescription("yours")));
        bo.edit("", edit -> edit.removeClip("A"));
        session.sync(ann, bo);
        assertThat(session.project().conflicts())
                .extracting(Conflict::otherText)
                .contains("mine");
        bo.edit("", edit -> edit.removeClip("A"));
        session.sync(bo);
        assertThat(session.project().clip("A")).isNull();
    }

    private static Consumer<Edit> tags(String... values) {
        List<Vocabulary.Entry> entries =
                List.of(values).stream().map(Vocabulary.Entry::of).toList();
        return edit -> edit.tracks().putVocabulary(Vocabulary.of("tags", entries));
    }

    private static List<String> values(Project project) {
        return project.document().vocabulary("tags").entries().stream()
                .map(Vocabulary.Entry::value)
                .toList();
    }

    private static List<Project> both(Consumer<Edit> one, Consumer<Edit> other) {
        return List.of(merged(one, other), merged(other, one));
    }

    private static Project merged(Consumer<Edit> first, Consumer<Edit> second) {
        Session session = new Session(DOCUMENT);
        Replica ann = session.open("ann");
        Replica bo = session.open("bo");
        ann.edit("", first);
        bo.edit("", second);
        session.sync(ann, bo);
        assertThat(bo.refused()).isEmpty();
        assertThat(List.of(ann.project(), bo.project(), session.replayed())).containsOnly(session.project());
        return session.project();
    }
}
