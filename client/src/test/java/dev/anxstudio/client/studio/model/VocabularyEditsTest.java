package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.client.studio.model.VocabularyEdits.EntryId;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.document.Vocabulary.Entry;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class VocabularyEditsTest {
    private static final EntryId NOUN = new EntryId("n", 0);

    private final TestProject project = new TestProject(Document.EMPTY
            .withClips(List.of(TestProject.clip("ps 1 2 n"), TestProject.clip("other 2 3 n")))
            .withTracks(List.of(ClipTrack.named("ps").withVocabulary("pos")))
            .withVocabularies(List.of(Vocabulary.of("pos", List.of(Entry.of("n").withKey("n"), Entry.of("v"))))));

    private VocabularyEdits pos() {
        return new VocabularyEdits(project.document(), "pos");
    }

    @Test
    void aRenamedValueCanTakeTheClipsOfItsTracksAlong() {
        project.edit(edit -> pos().rename(edit, NOUN, "noun"));
        project.edit(edit -> pos().changeClips(edit, "n", "noun"));
        assertThat(pos().vocabulary().entries()).startsWith(Entry.of("noun").withKey("n"));
        assertThat(project.lines()).containsExactly("ps 1 2 noun", "other 2 3 n");
    }

    @Test
    void anEntryIsFoundWhereverItHasMovedAndRefusedOnceItIsGone() {
        project.edit(edit -> pos().move(edit, NOUN, 1));
        project.edit(edit -> pos().remove(edit, NOUN));
        assertThat(pos().vocabulary().entries()).containsExactly(Entry.of("v"));
        assertThatThrownBy(() -> project.edit(edit -> pos().rename(edit, NOUN, "x")))
                .hasMessageContaining("no longer");
        assertThatThrownBy(() -> project.edit(edit -> pos().add(edit, "v"))).hasMessageContaining("already");
    }

    @Test
    void aTableAddsAndFillsInAndKeysThatClashAreFound() {
        project.edit(edit -> pos().addAll(
                        edit,
                        List.of(Entry.of("num").withKey("n"), Entry.of("n").withDescription("noun"))));
        assertThat(pos().vocabulary().entries()).extracting(Entry::description).containsExactly("noun", "", "");
        assertThat(pos().sharedKeys()).isEqualTo(Map.of("n", List.of("n", "num")));
    }
}
