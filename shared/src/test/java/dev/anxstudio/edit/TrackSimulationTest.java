package dev.anxstudio.edit;

import static dev.anxstudio.edit.Interview.DOCUMENT;
import static dev.anxstudio.edit.Interview.applied;
import static dev.anxstudio.edit.Interview.clip;
import static dev.anxstudio.edit.Interview.move;
import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.document.structure.TrackRules;
import dev.anxstudio.edit.sync.Replica;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Editors who change tracks, hierarchy and vocabularies at random. */
class TrackSimulationTest {
    private Random random = new Random(0);

    /** The texts and entries that were typed, less those that someone deleted while seeing them. */
    private final Set<String> owed = new HashSet<>();

    private int count;

    @Property(seed = "1", tries = 100)
    void anEditMergesAsItWasMadeAndIsUndoneExactly(@ForAll long seed) {
        random = new Random(seed);
        Project project = Project.of(DOCUMENT);
        for (int i = 0; i < 15; i++) {
            Project before = project;
            Operation operation = Edit.make(before, "e" + i, "", edit -> change(edit, before));
            project = applied(before, operation);
            UndoHistory history = new UndoHistory();
            history.record(operation);
            if (!operation.changes().isEmpty()) {
                assertThat(applied(project, history.undo(project, "undo")))
                        .as(operation.toJson())
                        .isEqualTo(before);
            }
        }
    }

    /** The seed makes an utterance a gloss of one of its own words, and then moves it. */
    @Example
    void aClipBelowItsOwnChildrenIsUndoneExactly() {
        anEditMergesAsItWasMadeAndIsUndoneExactly(1540);
    }

    @Property(seed = "2", tries = 100)
    void editorsConvergeAndNoTextIsDropped(@ForAll long seed) {
        random = new Random(seed);
        owed.clear();
        Session session = new Session(DOCUMENT);
        Replica[] editors = {session.open("ann"), session.open("bo"), session.open("cy")};
        for (int i = 0; i < 40; i++) {
            Replica editor = editors[random.nextInt(editors.length)];
            Project before = editor.project();
            switch (random.nextInt(10)) {
                case 0 -> editor.undo();
                case 1 -> editor.redo();
                default -> editor.edit("", edit -> change(edit, before));
            }
            Set<String> deleted = texts(before);
            deleted.removeAll(texts(editor.project()));
            owed.removeAll(deleted);
            if (random.nextInt(3) == 0) {
                session.sync(editor);
            }
        }
        session.sync(editors);
        Project end = session.project();
        for (Replica editor : editors) {
            assertThat(editor.project()).isEqualTo(end);
        }
        assertThat(session.replayed()).isEqualTo(end);
        owed.removeAll(texts(end));
        assertThat(owed).isEmpty();
        Set<String> flagged = new HashSet<>();
        TrackRules.check(end.document()).forEach(finding -> flagged.add(finding.clipKey()));
        for (Clip one : end.document().clips()) {
            if (end.track(end.trackKey(one.track())).relation() != null && !flagged.contains(one.key())) {
                Clip parent = end.clip(one.parent());
                assertThat(one.start().value().toDouble())
                        .isGreaterThan(parent.start().value().toDouble() - 0.002);
                assertThat(one.end().value().toDouble())
                        .isLessThan(parent.end().value().toDouble() + 0.002);
            }
        }
    }

    private void change(Edit edit, Project project) {
        int start = random.nextInt(random.nextBoolean() ? 12 : 44);
        int end = start + 1 + random.nextInt(12);
        String text = "t" + count++;
        if (project.document().clips().isEmpty()) {
            edit.addClip(clip("speech", start, end, text, ""));
            return;
        }
        Clip one = pick(project.document().clips());
        ClipTrack track = pick(project.tracks());
        String other = pick(project.tracks()).name();
        switch (random.nextInt(16)) {
            case 0, 1, 2 -> move(one.key(), start, end).accept(edit);
            case 3 -> edit.removeClip(one.key());
            case 4 -> edit.changeClip(one.withTrack(other));
            case 5 -> edit.tracks().rename(track.name(), random.nextInt(4) == 0 ? "same" : text);
            case 6 -> edit.tracks().move(track.name(), random.nextInt(8));
            case 7 -> {
                if (!project.index.descends(project.trackKey(other), project.trackKey(track.name()))) {
                    edit.tracks().put(track.withParent(other, pick(List.of(Relation.values()))));
                }
            }
            case 8 -> edit.tracks().remove(random.nextBoolean() ? track.name() : "none");
            case 9 -> {
                List<Vocabulary.Entry> entries =
                        new ArrayList<>(project.document().vocabulary("tags").entries());
                entries.removeIf(entry -> random.nextInt(4) == 0);
                entries.add(random.nextInt(entries.size() + 1), Vocabulary.Entry.of(text));
                edit.tracks().putVocabulary(Vocabulary.of("tags", entries));
                owed.add(text);
            }
            case 10, 11 -> {
                edit.changeClip(one.withDescription(text));
                owed.add(text);
            }
            default -> {
                edit.addClip(clip(track.name(), start, end, text, ""));
                owed.add(text);
            }
        }
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private static Set<String> texts(Project project) {
        Set<String> texts = new HashSet<>();
        project.document().clips().forEach(one -> texts.add(one.text()));
        project.conflicts().forEach(conflict -> texts.add(conflict.otherText()));
        project.document().vocabulary("tags").entries().forEach(entry -> texts.add(entry.value()));
        return texts;
    }
}
