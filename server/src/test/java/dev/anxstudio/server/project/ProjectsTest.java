package dev.anxstudio.server.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.LiveEditor;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.text.json.Json;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Dialect.class)
class ProjectsTest {
    private final LocalServer server;
    private final ApiClient owner;
    private final String project;

    ProjectsTest(Dialect dialect) {
        server = LocalServer.shared(dialect);
        owner = server.newUser();
        project = owner.newProject(SampleProject.CMML);
    }

    @Test
    void aClipPostedIsInEveryExport() {
        ApiClient.Reply added =
                owner.post(project + "/clips", Map.of("start", 1.5, "end", 2, "track", "A", "text", "<b> & ü"));
        assertThat(added.status()).isEqualTo(201);
        assertThat(owner.get(project + ".cmml").text()).contains("start=\"npt:1.5\"", "&lt;b&gt; &amp; ü");
        ApiClient.Reply vtt = owner.get(project + ".vtt").ok();
        assertThat(vtt.header("Content-Type")).startsWith("text/vtt");
        assertThat(vtt.text()).contains("00:00:01.500 --> 00:00:02.000");
        assertThat(owner.get(project + ".doc").problem(404)).contains("cmml");

        String clip = project + "/clips/" + added.string("key");
        owner.patch(clip, "{\"end\": null, \"id\": \"aside\", \"href\": \"#intro\"}")
                .ok();
        assertThat(owner.get(project + "/clips").list("clips").get(1).toString())
                .contains("\"id\":\"aside\"", "\"end\":null", "#intro", "& ü");
        owner.delete(clip).ok();
        owner.delete(clip).problem(404);
    }

    @Test
    void aBadClipIsRefusedWithItsCause() {
        Map.of(
                        "{}", "\"start\" is missing",
                        "{\"start\": -1}", "cannot be negative",
                        "{\"start\": 5, \"end\": 4}", "must come after",
                        "{\"start\": \"soon\"}", "\"start\": ",
                        "{\"start\": 1e99}", "\"start\": ",
                        "{\"start\": 1, \"text\": 7}", "\"text\": expected a string",
                        "{\"start\": 1, \"id\": \"1 2\"}", "XML name",
                        "{\"start\": \"clock:20200101T000000Z\"}", "needs a utc",
                        "[1]", "JSON object",
                        "{\"start\": ", "1:11")
                .forEach((body, cause) -> assertThat(
                                owner.post(project + "/clips", body).problem(400))
                        .contains(cause));
        owner.post(project + "/clips", Map.of("start", 1, "id", "intro")).problem(409);
        assertThat(owner.get(project).json().get("sequence").asInt()).isZero();
    }

    @Test
    void aRepeatedRequestAddsOneClip() {
        ApiClient retrying = owner.with("Idempotency-Key", "row 17");
        Map<String, Object> clip = Map.of("start", 20, "id", "once", "text", "once");
        assertThat(retrying.post(project + "/clips", clip).string("key"))
                .isEqualTo(retrying.post(project + "/clips", clip).string("key"));
        assertThat(SampleProject.texts(owner, project)).containsOnlyOnce("once");
    }

    @Test
    void anyTextSurvivesTheDatabase() {
        String text = "nul \0 half \ud83d emoji 😀 '; DROP TABLE commits; -- :name <list> ?";
        String path = owner.newProject(SampleProject.CMML);
        try (LiveEditor editor = LiveEditor.join(owner, path)) {
            editor.edit(edit -> edit.setTitle(text));
            editor.awaitSaved();
        }
        assertThat(owner.get(path + "/history").list("commits").get(0).toString())
                .contains(Json.of(text).toString());
        assertThat(owner.get(path).string("title")).contains("emoji 😀 '; DROP TABLE");
        assertThat(owner.get(path + ".srt").ok().header("Content-Disposition")).matches("attachment; [ -~]+");
    }

    @Test
    void theQuerySettlesHowATableIsRead() {
        String table = "a,b,c,d\n500,525,a longer remark,dig\n";
        owner.put(project + "/document?column=start=a&column=end=b&column=text=d&time-unit=frames&rate=25", table)
                .ok();

        assertThat(owner.get(project + ".srt").text()).contains("00:00:20,000 --> 00:00:21,000\ndig");
        owner.put(project + "/document?column=text", table).problem(400);
        owner.put(project + "/document?rate=fast", table).problem(400);
    }

    @Test
    void aFileReplacesOrJoinsTheDocument() {
        owner.post(project + "/document", "1\n00:00:20,000 --> 00:00:21,000\nmore\n")
                .ok();
        assertThat(SampleProject.texts(owner, project)).containsExactly("the quick fox", "goodbye", "more");
        owner.put(project + "/document", SampleProject.CMML.replace("goodbye", "bye"))
                .ok();
        assertThat(SampleProject.column(owner.get(project + "/clips").list("clips"), "key"))
                .containsExactly("c0", "c1");
        assertThat(owner.post("/api/projects", SampleProject.noise(500)).status())
                .isIn(400, 415);
    }

    @Test
    void aSharedSnapshotKeepsItsTracksAndComments() {
        Replica local = new Replica("local", Replica.Stored.of(Snapshot.EMPTY), Journal.NONE);
        local.edit("Work", edit -> {
            edit.addComment(
                    edit.addClip(SampleProject.clip(1, "mine")),
                    SampleProject.clip(1, "").start(),
                    "a private note");
            edit.tracks().add("empty");
        });
        String shared = owner.with("Content-Type", "application/vnd.anx.snapshot+json")
                .newProject(Snapshot.of(local.project()).toJson());
        Project stored = SampleProject.stored(owner, shared);
        assertThat(stored.document()).isEqualTo(local.project().document());
        assertThat(stored.tracks()).isEqualTo(local.project().tracks());
        assertThat(stored.comments().get(0).author().id()).isNotEmpty();
        assertThat(owner.get(shared + ".cmml").text()).doesNotContain("private note");
    }

    @Test
    void tracksAreAddedRenamedMovedAndDeleted() {
        owner.put(project + "/tracks/spare", Map.of("index", 0, "hidden", true)).ok();
        owner.put(project + "/tracks/default", Map.of("name", "chapters")).ok();
        assertThat(owner.get(project + "/tracks").list("tracks"))
                .extracting(track -> track.get("name").asString() + " " + track.get("hidden"))
                .containsExactly("spare true", "chapters false");
        owner.delete(project + "/tracks/chapters").ok();
        assertThat(SampleProject.texts(owner, project)).isEmpty();
    }

    @Test
    void commentsBelongToTheirAuthors() {
        ApiClient ann = server.newMember(owner, project, Role.COMMENTER);
        ApiClient bob = server.newMember(owner, project, Role.EDITOR);
        String thread = ann.post(project + "/comments", Map.of("clip", "c1", "text", "Too short?"))
                .string("key");
        String reply = bob.post(project + "/comments", Map.of("thread", thread, "text", "No"))
                .string("key");
        bob.patch(project + "/comments/" + thread, Map.of("text", "I agree with Bob"))
                .problem(403);
        bob.delete(project + "/comments/" + thread).problem(403);
        bob.patch(project + "/comments/" + thread, Map.of("resolved", true)).ok();
        ann.post(project + "/operations", """
                        {"v": 1, "id": "forged", "changes": [{"subject": "comment", "key": "%s",
                          "before": {}, "after": {"author": {"id": "x", "name": "Someone else"}}}]}
                        """.formatted(thread)).problem(403);

        Json listed = ann.get(project + "/comments").list("threads").get(0);
        assertThat(listed.get("resolved").asBoolean()).isTrue();
        assertThat(listed.get("time").asInt()).isEqualTo(5);
        assertThat(SampleProject.column(listed.get("replies").items(), "text")).containsExactly("No");
        owner.delete(project + "/comments/" + reply).ok();
    }

    @Test
    void historySaysWhoDidWhatAndRestoringIsANewEdit() {
        ApiClient editor = server.newMember(owner, project, Role.EDITOR);
        editor.patch("/api/account", Map.of("name", "The editor")).ok();
        editor.patch(project + "/clips/c0", Map.of("text", "first draft")).ok();
        owner.post(project + "/versions", Map.of("name", "Draft")).ok();
        owner.delete(project + "/clips/c0").ok();
        owner.post(project + "/restore", Map.of("sequence", 1)).ok();
        assertThat(SampleProject.texts(owner, project)).containsExactly("first draft", "goodbye");

        ApiClient.Reply page = owner.get(project + "/history?limit=2");
        assertThat(SampleProject.column(page.list("commits"), "label"))
                .containsExactly("Restore \"Draft\"", "Delete clip");
        ApiClient.Reply rest =
                owner.get(project + "/history?before=" + page.json().get("next"));
        Commit first = Commit.fromTree(rest.list("commits").get(0));
        assertThat(first.author().name()).isEqualTo("The editor");
        assertThat(first.operation().changes().get(0).fields()).containsExactly("description");
        assertThat(rest.json().has("next")).isFalse();
        assertThat(owner.get(project + ".cmml?sequence=0").text()).contains("the quick fox");
        owner.post(project + "/restore", Map.of("sequence", 99)).problem(404);
    }

    @Test
    void isRenamedCopiedTrashedRecoveredAndDeleted() {
        String trash = project.replace("projects", "trash");
        ApiClient viewer = server.newMember(owner, project, Role.VIEWER);
        owner.put(project + "/media/my%20talk.mp4", SampleProject.noise(100)).ok();
        owner.post(project + "/comments", Map.of("time", 1, "text", "stays behind"))
                .ok();
        owner.patch(project, Map.of("title", "Renamed")).ok();
        String copy = "/api/projects/" + viewer.post(project + "/duplicate", "").string("id");
        assertThat(SampleProject.column(viewer.get("/api/projects").list("projects"), "title"))
                .containsExactlyInAnyOrder("Renamed (copy)", "Renamed");
        assertThat(SampleProject.stored(viewer, copy).comments()).isEmpty();

        owner.delete(trash).problem(409);
        owner.delete(project).ok();
        assertThat(owner.get("/api/projects").list("projects")).isEmpty();
        assertThat(owner.get("/api/trash").list("projects")).hasSize(1);
        viewer.get(project + "/clips").problem(410);
        owner.post(trash + "/recover", "").ok();
        viewer.get(project + "/clips").ok();

        owner.delete(project).ok();
        owner.delete(trash).ok();
        owner.get(project).problem(404);
        assertThat(viewer.get(copy + "/media/my%20talk.mp4").bytes()).isEqualTo(SampleProject.noise(100));
        assertThat(SampleProject.texts(viewer, copy)).hasSize(2);
    }

    @Test
    void aProjectAlwaysHasAnOwner() {
        assertThat(owner.post(project + "/leave", "").problem(409)).contains("needs an owner");
        ApiClient heir = server.newMember(owner, project, Role.OWNER);
        owner.post(project + "/leave", "").ok();
        owner.get(project).problem(404);
        assertThat(heir.get(project + "/members").list("members")).hasSize(1);
    }
}
