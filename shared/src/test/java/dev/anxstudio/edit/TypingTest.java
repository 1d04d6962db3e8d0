package dev.anxstudio.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.text.json.Json;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypingTest {
    private Session session = Typist.session("description", "red boats sail");
    private Typist ann = new Typist(session.open("ann"), "description", 14);
    private Typist bob = new Typist(session.open("bob"), "description", 14);

    @ParameterizedTest
    @CsvSource({"description,select", "description,backspace", "description,paste", "caption,select", "document,select"
    })
    void settlingChangesOnlyTheWordsInConflict(String field, String way) {
        open(Typist.session(field, "red boats sail"), field);
        ann.at(3).replace(3, "b");
        ann.type("lue");
        if (way.equals("paste")) {
            bob.at(14).replace(14, "green boats sail. It is windy.");
        } else {
            bob.at(3);
            for (int i = 0; i < 3 && way.equals("backspace"); i++) {
                bob.replace(1, "");
            }
            bob.replace(way.equals("select") ? 3 : 0, "g");
            bob.type("reen");
            bob.at(16).type(". It is windy.");
        }
        sync();
        assertThat(ann.text()).isEqualTo("green boats sail. It is windy.");
        assertThat(session.project().conflicts()).hasSize(1);
        Conflict conflict = session.project().conflicts().get(0);

        ann.replica.edit("Choose", edit -> edit.resolve(conflict, true));
        assertThat(ann.text()).isEqualTo("blue boats sail. It is windy.");
        ann.replica.undo();
        ann.replica.edit("Choose", edit -> edit.keepBoth(conflict));
        sync();
        assertThat(bob.text()).isEqualTo("blue green boats sail. It is windy.");
        assertThat(session.project().conflicts()).isEmpty();
    }

    @Test
    void aConflictThatVersion1StoredIsAboutItsWholeField() {
        Json stored = Json.parse("""
                {"key": "k", "subject": "clip", "item": "c", "field": "description", "by": "Bo",
                 "other": {"text": "blue boats"}}""");
        Project project = Project.fromTree(session.project().toTree().put("conflicts", List.of(stored)));
        Draft draft = new Draft(project);
        draft.replay(Edit.make(
                project, "x", "", edit -> edit.resolve(project.conflicts().get(0), true)));
        assertThat(draft.project().text("c", "description")).isEqualTo("blue boats");
    }

    @Test
    void twoWhoDeleteOneLetterGoOnTyping() {
        ann.replace(1, "");
        bob.replace(1, "");
        ann.at(0).type("A");
        bob.at(0).type("Big ");
        sync();
        assertThat(ann.text()).isEqualTo("ABig red boats sai");
        assertThat(session.project().conflicts()).isEmpty();
    }

    @Test
    void undoWhileAnotherTypesOnLeavesTheirWord() {
        ann.replace(0, "ing");
        sync();
        bob.at(17).type("ly");
        ann.replica.undo();
        sync();
        assertThat(ann.text()).isEqualTo("red boats sailly");
        ann.replica.redo();
        assertThat(ann.text()).isEqualTo("red boats sailingly");
    }

    @Test
    void longWorkApartIsMergedByWords() {
        ann.type(" far".repeat(100));
        bob.at(0).type("so ".repeat(100));
        sync();
        assertThat(ann.text()).isEqualTo("so ".repeat(100) + "red boats sail" + " far".repeat(100));
        assertThat(session.project().conflicts()).isEmpty();
    }

    @Test
    void spansAndParagraphsSurviveKeystrokesAtOneSpot() {
        open(new Session(captioned("ab")), "caption");
        for (Typist typist : List.of(ann, bob)) {
            String span = typist.equals(ann) ? "abX" : "abY";
            typist.replica.edit("Type", edit -> {
                edit.typed("-" + span + "\nc", 4);
                edit.changeClip(captioned(span));
            });
        }
        sync();
        assertThat(session.project().document().clips()).containsExactly(captioned("abXY"));
    }

    private static Clip captioned(String span) {
        List<Caption.Inline> content = List.of(
                new Caption.Text("-"),
                new Caption.Span(Attributes.NONE.withClasses("loud"), span),
                new Caption.Break(Attributes.NONE),
                new Caption.Text("c"));
        List<Caption.Paragraph> paragraphs = List.of(
                new Caption.Paragraph(Attributes.NONE, null, null, List.of(new Caption.Text("first"))),
                new Caption.Paragraph(Attributes.NONE, Session.at(0), null, content));
        return Session.clip(0, "").withKey("c").withCaption(new Caption(Attributes.NONE, paragraphs));
    }

    private void open(Session other, String field) {
        session = other;
        ann = new Typist(session.open("ann"), field, 0);
        bob = new Typist(session.open("bob"), field, 0);
    }

    private void sync() {
        session.sync(ann.replica, bob.replica);
    }
}
