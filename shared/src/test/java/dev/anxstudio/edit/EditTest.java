package dev.anxstudio.edit;

import static dev.anxstudio.edit.Session.at;
import static dev.anxstudio.edit.Session.clip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Stream;
import dev.anxstudio.document.Style;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.InputException;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditTest {
    private static final Attributes ALL = new Attributes("i", "c", "t", "de", "rtl", "color: red");

    private final Replica editor = new Session(clip(0, "one"), clip(5, "two"), clip(9, "three")).open("ann");

    @Test
    void carriesEverythingThatADocumentHolds() {
        Document full = everything();
        Operation operation = Edit.make(Project.EMPTY, "import", "Import", edit -> edit.replaceWith(full));
        Draft draft = new Draft(Project.EMPTY);
        draft.apply(Operation.fromJson(operation.toJson()), Author.LOCAL, 0);
        Project stored =
                Snapshot.fromJson(Snapshot.of(draft.project()).toJson()).project();
        assertThat(stored.document())
                .isEqualTo(full.withClips(List.of(full.clips().get(0).withKey("import.0")))
                        .withTracks(full.clipTracks()));
    }

    @Test
    void anOperationHoldsOnlyWhatChanged() {
        Operation operation =
                editor.edit("Move", edit -> edit.changeClip(edit.clip("c1").withTimes(at(4), at(6))));
        assertThat(operation.toJson()).isEqualTo("""
                {"id":"ann-0","label":"Move","changes":[{"subject":"clip","key":"c1",\
                "before":{"start":"npt:5"},"after":{"start":"npt:4"}}],"v":2}""");
        assertThat(editor.edit("Nothing", edit -> edit.changeClip(edit.clip("c1"))))
                .isNull();
    }

    @Test
    void clipsStayInOrderAndUntouchedOnesStayTheSameObjects() {
        Clip untouched = editor.project().clip("c1");
        editor.edit("Move", edit -> edit.changeClip(edit.clip("c0").withTimes(at(7), at(8))));
        assertThat(editor.project().document().clips()).extracting(Clip::text).containsExactly("two", "one", "three");
        assertThat(editor.project().clip("c1")).isSameAs(untouched);
    }

    @Test
    void replacingMatchesClipsByContentNotByPosition() {
        Document source = Document.EMPTY.withClips(List.of(clip(5, "2"), clip(11, "three"), clip(20, "new")));
        editor.edit("Source", edit -> edit.replaceWith(source));
        assertThat(editor.project().document().clips())
                .extracting(Clip::key, Clip::text)
                .containsExactly(tuple("c1", "2"), tuple("c2", "three"), tuple("ann-0.0", "new"));
    }

    @Test
    void restoringBringsBackClipsAndTracksButLeavesComments() {
        Project earlier = editor.project();
        editor.edit("Mess", edit -> {
            edit.removeClip("c0");
            edit.tracks().rename("default", "other");
            edit.addComment("", at(1), "why?");
        });
        editor.edit("Restore", edit -> edit.restore(earlier));
        assertThat(editor.project().document()).isEqualTo(earlier.document());
        assertThat(editor.project().tracks()).isEqualTo(earlier.tracks());
        assertThat(editor.project().comments()).hasSize(1);
    }

    @Test
    void aNewTrackComesAfterThoseThatTheSameEditPlaced() {
        editor.edit("Tracks", edit -> List.of("b", "c").forEach(edit.tracks()::add));
        Project three = editor.project();
        editor.edit("Fewer", edit -> List.of("b", "c").forEach(edit.tracks()::remove));
        editor.edit("More", edit -> {
            edit.restore(three);
            edit.tracks().add("a");
        });
        assertThat(editor.project().tracks()).extracting(ClipTrack::name).containsExactly("default", "b", "c", "a");
    }

    @Test
    void tracksCanBeEmptyOrderedAndHidden() {
        editor.edit("Tracks", edit -> {
            edit.tracks().add("empty");
            edit.tracks().move("empty", 0);
            edit.tracks().hide("default", true);
        });
        assertThat(editor.project().tracks())
                .containsExactly(
                        ClipTrack.named("empty"), ClipTrack.named("default").withHidden(true));
    }

    @Test
    void aStoredLogOpensAgainAndCanBeUndone() {
        Project start = editor.project();
        editor.edit("Delete", edit -> edit.removeClip("c0"));
        editor.edit("Title", edit -> edit.setTitle("Talk"));
        List<Operation> log = List.copyOf(editor.pending());
        Replica reopened =
                new Replica("later", new Replica.Stored(editor.confirmed(), List.of(), log, List.of()), Journal.NONE);
        assertThat(reopened.project()).isEqualTo(editor.project());
        assertThat(reopened.adopt(log.get(0))).isFalse();
        reopened.foldPending();
        assertThat(reopened.pending()).isEmpty();
        assertThat(reopened.confirmed().project()).isEqualTo(editor.project());
        reopened.undo();
        reopened.undo();
        assertThat(reopened.project()).isEqualTo(start);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"subject\":\"clip\",\"key\":\"x\",\"after\":{}} | needs a key and a start",
                "{\"subject\":\"clip\",\"key\":\"x\",\"after\":{\"start\":\"soon\"}} | not a valid npt time",
                "{\"subject\":\"clip\",\"key\":\"c1\",\"before\":{},\"after\":{\"colour\":\"red\"}} | no field",
                "{\"subject\":\"clip\",\"key\":\"c1\",\"before\":{},\"after\":{\"link\":7}} | expected an object",
                "{\"subject\":\"clip\",\"key\":\"x\",\"before\":{},\"after\":{\"id\":\"a\"}} | not in the project",
                "{\"subject\":\"document\",\"key\":\"\",\"before\":{}} | cannot be removed",
                "{\"subject\":\"conflict\",\"key\":\"x\",\"after\":{\"subject\":\"clip\","
                        + "\"other\":[[[[[[[[[[[[]]]]]]]]]]]]}} | nested too deeply"
            })
    void anInvalidOperationChangesNothing(String change, String complaint) {
        String valid = "{\"subject\":\"track\",\"key\":\"new\",\"after\":{\"order\":1}}";
        Operation operation = Operation.fromJson("{\"v\":1,\"id\":\"x\",\"changes\":[" + valid + "," + change + "]}");
        Draft draft = new Draft(editor.project());
        assertThatThrownBy(() -> draft.apply(operation, Author.LOCAL, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(complaint);
        assertThat(draft.project()).isEqualTo(editor.project());
    }

    @Test
    void storedKeystrokesAreOneStepOfUndo() {
        for (String typed : List.of("one m", "one mo", "one more")) {
            editor.edit("Type", edit -> edit.changeClip(edit.clip("c0").withDescription(typed)));
        }
        editor.edit("Type", edit -> edit.changeClip(edit.clip("c1").withDescription("elsewhere")));
        Replica.Stored stored =
                new Replica.Stored(editor.confirmed(), List.of(), List.copyOf(editor.pending()), List.of());
        Replica reopened = new Replica("later", stored, Journal.NONE);
        reopened.undo();
        assertThat(reopened.project().clip("c0").text()).isEqualTo("one more");
        reopened.undo();
        assertThat(reopened.project()).isEqualTo(editor.confirmed().project());
    }

    @Test
    void refusesWhatALaterReleaseWrote() {
        assertThatThrownBy(() -> Snapshot.fromJson("{\"v\":3}")).hasMessageContaining("newer release");
    }

    private static Document everything() {
        Timestamp smpte = Timestamp.parse("smpte-25:00:00:01:05");
        List<Meta> metas = List.of(new Meta(ALL, "n", "c", "s"), Meta.of("", ""));
        List<Style> styles = List.of(new Style(ALL, "text/css", "screen", "p {}"));
        List<Caption.Inline> content =
                List.of(new Caption.Text("a"), new Caption.Break(ALL), new Caption.Span(ALL, "\u0000<b>"));
        Clip clip = new Clip(
                "",
                ALL,
                "speech",
                smpte,
                Timestamp.parse("clock:20200101T120010Z"),
                metas,
                styles,
                new Clip.Anchor(ALL, "#x", "go"),
                new Clip.Image(Attributes.NONE, "", ""),
                List.of(new Clip.Description(ALL, "eins"), new Clip.Description(Attributes.NONE, "one")),
                new Caption(ALL, List.of(new Caption.Paragraph(ALL, smpte, at(3), content))));
        Import media = new Import(
                ALL, "a.mp4", "video/mp4", Rational.of(25), at(1), at(2), List.of(new Import.Param("p", "n", "v")));
        Stream stream =
                new Stream("s", Timestamp.parse("5/1300"), Timestamp.parse("clock:20200101T120000Z"), List.of(media));
        Head head = new Head(
                ALL,
                "profile",
                new Head.Title(ALL, "Title"),
                new Head.Base("b", "http://example.org/"),
                metas,
                List.of(new Head.Link(ALL, "a.css", "text/css", "stylesheet", "made", "print")),
                styles);
        return new Document(ALL, Rational.of(30_000, 1001), stream, head, List.of(clip));
    }
}
