package dev.anxstudio.edit;

import static dev.anxstudio.edit.Session.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.edit.item.Author;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A document with a track of each relation. Each clip's key is its text. */
final class Interview {
    static final Document DOCUMENT = Document.EMPTY
            .withVocabularies(
                    List.of(Vocabulary.of("tags", List.of(Vocabulary.Entry.of("N"), Vocabulary.Entry.of("V")))))
            .withTracks(List.of(
                    ClipTrack.named("speech"),
                    ClipTrack.named("words").withParent("speech", Relation.SUBDIVISION),
                    ClipTrack.named("gloss").withParent("words", Relation.ASSOCIATION),
                    ClipTrack.named("phones").withParent("speech", Relation.TIME_SUBDIVISION),
                    ClipTrack.named("hands").withParent("speech", Relation.INCLUDED),
                    ClipTrack.named("other"),
                    ClipTrack.named("other words").withParent("other", Relation.SUBDIVISION),
                    ClipTrack.named("other gloss").withParent("other words", Relation.ASSOCIATION)))
            .withClips(List.of(
                    clip("speech", 0, 12, "u", ""),
                    clip("words", 0, 3, "a", "u"),
                    clip("words", 3, 6, "b", "u"),
                    clip("words", 6, 9, "c", "u"),
                    clip("words", 9, 12, "d", "u"),
                    clip("gloss", 0, 3, "A", "a"),
                    clip("phones", 0, 2, "p", "u"),
                    clip("phones", 2, 12, "q", "u"),
                    clip("hands", 4, 5, "h", "u"),
                    clip("speech", 40, 44, "v", "")));

    private Interview() {}

    static Clip clip(String track, int start, int end, String text, String parent) {
        return Clip.of(track, at(start), at(end))
                .withDescription(text)
                .withKey(text)
                .withParent(parent);
    }

    static Consumer<Edit> move(String key, int start, int end) {
        return edit -> edit.changeClip(edit.clip(key).withTimes(at(start), at(end)));
    }

    /** Splits the first utterance after its second word. */
    static void split(Edit edit) {
        move("u", 0, 6).accept(edit);
        String half = edit.addClip(clip("speech", 6, 12, "u2", ""));
        List.of("c", "d", "q").forEach(key -> edit.changeClip(edit.clip(key).withParent(half)));
    }

    static String on(Project project, String track) {
        return project.document().clips().stream()
                .filter(one -> one.track().equals(track))
                .map(one -> one.text() + " " + one.start().value().toDecimal(3) + "-"
                        + one.end().value().toDecimal(3))
                .collect(Collectors.joining(", "));
    }

    /** The project after an operation, which must come to the same whether it is merged or replayed. */
    static Project applied(Project project, Operation operation) {
        Draft merged = new Draft(project);
        merged.apply(Operation.fromJson(operation.toJson()), Author.LOCAL, 0);
        Draft replayed = new Draft(project);
        replayed.replay(operation);
        assertThat(merged.project()).as(operation.toJson()).isEqualTo(replayed.project());
        assertThat(Project.fromTree(merged.project().toTree())).isEqualTo(merged.project());
        return merged.project();
    }
}
