package dev.anxstudio.client.studio.changes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Real edits, joined into groups and described by {@link ChangeText}. */
class CommitGroupTest {
    private static final Author ADA = new Author("a", "Ada");
    private static final Author BEN = new Author("b", "Ben");
    private static final Clip INTRO = Clip.of("default", Timestamp.parse("npt:1"), null)
            .withKey("intro")
            .withAttributes(Attributes.NONE.withTitle("Intro"))
            .withDescription("Tides");

    private final Project start = Project.of(Document.EMPTY.withClips(List.of(INTRO)));
    private final Replica replica = new Replica("test", Replica.Stored.of(Snapshot.of(start)), Journal.NONE);
    private final List<CommitGroup> log = new ArrayList<>();

    @Test
    void typingIsOneGroupFromItsFirstTextToItsLast() {
        type(ADA, 0, "Tides r");
        type(ADA, 1, "Tides ri");
        type(ADA, 2, "Tides rise");

        assertThat(CommitGroup.joined(log, Set.of())).singleElement().satisfies(group -> {
            assertThat(List.of(group.first(), group.last())).containsExactly(1, 3);
            assertThat(lines(group)).containsExactly("Description of “Intro”: Tides[/ rise]");
        });
    }

    @Test
    void anotherPersonAPauseOrANamedVersionEndsAGroup() {
        type(ADA, 0, "1");
        type(BEN, 0, "2");
        type(BEN, 6, "3");
        type(BEN, 6, "4");
        type(BEN, 6, "5");

        assertThat(CommitGroup.joined(log, Set.of(4)))
                .extracting(CommitGroup::last)
                .containsExactly(1, 2, 4, 5);
    }

    @Test
    void twoWhoTypeAtOnceHaveAGroupEachWithTheirOwnWords() {
        type(ADA, 0, "Tides r");
        type(BEN, 0, "OTides r");
        type(ADA, 0, "OTides ri");
        type(BEN, 0, "Oh Tides ri");
        type(ADA, 0, "Oh Tides rise");

        assertThat(CommitGroup.joined(log, Set.of()))
                .flatMap(this::lines)
                .containsExactly("Description of “Intro”: [/Oh ]Tides ri", "Description of “Intro”: Oh Tides[/ rise]");
    }

    @Test
    void aFieldThatARunClearsEndsUpEmpty() {
        type(ADA, 0, "T");
        type(ADA, 0, "");

        assertThat(lines(CommitGroup.joined(log, Set.of()).get(0))).containsExactly("Description of “Intro”: [Tides/]");
    }

    @Test
    void describesWhatWasAddedDeletedAndMoved() {
        commit(ADA, 0, edit -> edit.changeClip(INTRO.withTimes(Timestamp.parse("npt:2"), null)));
        assertThat(lines(log.get(0))).containsExactly("Start of “Intro”: [1/2]");

        commit(ADA, 0, edit -> {
            edit.removeClip("intro");
            edit.addClip(Clip.of("notes", Timestamp.parse("npt:5"), null));
            edit.setTitle("Sea");
        });
        assertThat(lines(log.get(1)))
                .containsExactlyInAnyOrder(
                        "Deleted clip: [Intro/]",
                        "Added clip: [/on notes at 5]",
                        "Added the track “notes”: [/]",
                        "Title of the recording: [/Sea]");
    }

    @Test
    void speaksOfTracksAndVocabulariesByName() {
        commit(ADA, 0, edit -> edit.tracks().rename("default", "speech"));
        commit(ADA, 0, edit -> edit.tracks().hide("speech", true));
        commit(ADA, 0, edit -> edit.tracks().putVocabulary(Vocabulary.of("tags", List.of())));
        commit(ADA, 0, edit -> edit.tracks().renameVocabulary("tags", "codes"));
        commit(
                ADA,
                0,
                edit -> edit.tracks()
                        .put(edit.tracks().get("speech").withVocabulary("codes").withExtra("a", "b")));

        assertThat(CommitGroup.joined(log, Set.of()).stream().flatMap(group -> lines(group).stream()))
                .containsExactly(
                        "Renamed the track “default” to “speech”: [/]",
                        "Hid the track “speech”: [/]",
                        "Added the vocabulary “tags”: [/]",
                        "Renamed the vocabulary “tags” to “codes”: [/]",
                        "Gave the track “speech” the vocabulary “codes”: [/]");
    }

    @Test
    void movingOrDeletingAnUtteranceWithItsWordsIsOneChange() {
        Clip utterance = INTRO.withTimes(Timestamp.parse("npt:1"), Timestamp.parse("npt:5"));
        commit(ADA, 0, edit -> {
            edit.changeClip(utterance);
            edit.tracks().put(ClipTrack.named("words").withParent("default", ClipTrack.Relation.SUBDIVISION));
            Clip word = utterance.withKey("").withTrack("words").withParent("intro");
            edit.addClips(List.of(word, word, word));
        });
        commit(
                ADA,
                0,
                edit -> edit.changeClip(utterance.withTimes(Timestamp.parse("npt:2"), Timestamp.parse("npt:6"))));
        commit(ADA, 0, edit -> edit.removeClip("intro"));

        assertThat(log).extracting(CommitGroup::changeCount).containsExactly(5, 1, 1);
    }

    @Test
    void sumsUpWhatARestoreWouldDo() {
        commit(ADA, 0, edit -> {
            edit.removeClip("intro");
            edit.addClips(List.of(INTRO, INTRO));
        });

        Operation restore = Edit.make(replica.project(), "restore", "", edit -> edit.restore(start));

        assertThat(ChangeText.summary(restore.changes())).isEqualTo("1 clip comes back, 2 clips go");
    }

    private void type(Author author, int minute, String text) {
        commit(author, minute, edit -> edit.changeClip(edit.clip("intro").withDescription(text)));
    }

    private void commit(Author author, int minute, Consumer<Edit> action) {
        Operation operation = replica.edit("Edit", action);
        log.add(CommitGroup.of(
                new Commit(log.size() + 1, author, minute * 60_000L, operation),
                operation.changes().size()));
    }

    private List<String> lines(CommitGroup group) {
        return group.changes().stream()
                .flatMap(change -> ChangeText.of(change, replica.project()).stream())
                .map(line -> line.about() + ": " + line.difference().lead() + "["
                        + line.difference().removed() + "/" + line.difference().added() + "]"
                        + line.difference().tail())
                .toList();
    }
}
