package dev.anxstudio.server.erasure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.ServerSettings;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.ops.Backup;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.LiveEditor;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.testing.SampleRecording;
import dev.anxstudio.text.json.Json;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Taking a name out of an interview. */
class ErasureTest {
    private static final String NAME = "zebulon";
    private static final String NOTES = """
            <cmml><stream><import src="zebulon.mp4"/></stream><head><title>With zebulon</title></head>
            <clip track="zebulon" start="0" end="2"><desc>zebulon speaks first</desc></clip>
            <clip track="of zebulon" start="2" end="3"><desc>about zebulon</desc></clip></cmml>""";

    @TempDir
    private Path data;

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void theNameIsInNoReplyFileOrBackup(Dialect dialect) throws IOException {
        ServerSettings settings = LocalServer.settings(data, dialect, LocalServer.LIMITS, null);
        try (LocalServer server = new LocalServer(settings)) {
            ApiClient ann = server.user("ann");
            String project = interview(ann);
            String old =
                    ann.get(project + "/media/zebulon.mp4").ok().header("ETag").replace("\"", "");
            ann.put(project + "/publication", Map.of("visibility", "public", "slug", "talk"))
                    .ok();
            Await.until(
                    "it is indexed",
                    () -> ann.get("/api/search?q=" + NAME).text().contains("project"));
            ann.post(project + "/versions", Map.of("name", "Before zebulon left"))
                    .ok();
            takeNameOut(ann, project);
            assertThat(filesWithName()).isNotEmpty();
            String present = ann.get(project + ".cmml").text();

            Json outcome = ann.delete(project + "/history").ok().json();

            assertThat(outcome.get("publication").asString()).isEqualTo("republished");
            assertThat(outcome.get("compacted").asBoolean()).isTrue();
            assertThat(ann.get(project + ".cmml").text()).isEqualTo(present);
            for (String route : List.of(
                    "",
                    "/history",
                    "/history?v=2",
                    "/snapshot",
                    "/snapshot?v=2",
                    "/versions",
                    "/media",
                    "/publication")) {
                assertThat(ann.get(project + route).ok().text()).as(route).doesNotContain(NAME);
            }
            assertThat(ann.get("/p/talk.anx").ok().text())
                    .contains("X speaks first")
                    .doesNotContain(NAME);
            ann.get(project + ".cmml?sequence=0").problem(404);
            ann.post(project + "/restore", Map.of("sequence", 1)).problem(404);
            assertThat(ann.get("/api/search?q=" + NAME).list("results")).isEmpty();
            assertThat(filesWithName()).isEmpty();
            assertThat(data.resolve("media").resolve(old)).doesNotExist();
            ByteArrayOutputStream backup = new ByteArrayOutputStream();
            Backup.write(server.database(), settings.data(), backup);
            try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(backup.toByteArray()))) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                    assertThat(hasName(zip.readAllBytes())).as(entry.getName()).isFalse();
                }
            }
            ann.post(project + "/clips", Map.of("start", 4)).ok();
            assertThat(ann.get(project + "/history").list("commits")).hasSize(1);
        }
    }

    @Test
    void anEditorOnAnotherNodeLosesThePastAndKeepsUnsentEdits() throws IOException {
        ServerSettings settings = LocalServer.settings(data, Dialect.POSTGRESQL, LocalServer.LIMITS, null);
        try (LocalServer one = new LocalServer(settings);
                LocalServer other = new LocalServer(settings)) {
            ApiClient ann = one.user("ann");
            ApiClient there = ann.at(other.anonymous().url());
            String project = interview(ann);
            takeNameOut(ann, project);
            try (LiveEditor away = LiveEditor.join(there, project);
                    LiveEditor present = LiveEditor.join(there, project)) {
                away.edit(SampleProject.describe("c0", "X speaks first, zebulon"));
                away.edit(SampleProject.describe("c0", "X speaks first"));
                away.awaitSaved();
                away.close();
                away.edit(edit ->
                        edit.addClip(SampleProject.clip(4, "made offline").withTrack("speaker")));
                away.edit(SampleProject.describe("c0", "X speaks first and last"));

                ann.delete(project + "/history").ok();

                assertThat(present.awaitClosed().retry()).isTrue();
                away.connect(there).awaitLive().awaitSaved();
                assertThat(away.project().toString()).doesNotContain(NAME);
                assertThat(away.<Boolean>read((replica, sync) -> replica.canUndo()))
                        .isFalse();
            }
            assertThat(SampleProject.texts(ann, project)).containsExactly("X speaks first and last", "made offline");
            assertThat(SampleProject.stored(ann, project).tracks())
                    .extracting(ClipTrack::name)
                    .containsExactly("speaker");
            assertThat(there.get(project + "/snapshot?v=2").text()
                            + there.get(project + "/history?v=2").text())
                    .doesNotContain(NAME);
        }
    }

    @Test
    void anEditSentAgainAfterTheErasureIsNotMadeTwice() {
        ApiClient ann = LocalServer.shared(Dialect.SQLITE).newUser();
        String project = ann.newProject(SampleProject.CMML);
        String operation = """
                {"v": 1, "id": "once", "changes": [{"subject": "document", "key": "",
                 "before": {"title": {"text": "A talk"}}, "after": {"title": {"text": "Renamed"}}}]}""";
        ann.post(project + "/operations", operation).ok();
        ann.patch(project, Map.of("title", "Final")).ok();
        ann.delete(project + "/history").ok();

        assertThat(ann.post(project + "/operations", operation).list("changes")).isEmpty();
        assertThat(ann.get(project).string("title")).isEqualTo("Final");
    }

    @Test
    void deletedCommentsAndReplacedFilesAreNotForViewers() throws IOException {
        LocalServer server = LocalServer.shared(Dialect.SQLITE);
        ApiClient ann = server.newUser();
        String project = interview(ann);
        String beforeDeletion = "/snapshot?sequence=" + ann.get(project).json().get("sequence");
        ann.put(project + "/media/zebulon.mp4", SampleProject.noise(10)).ok();
        takeNameOut(ann, project);
        ApiClient viewer = server.newMember(ann, project, Role.VIEWER);

        for (String route : List.of("/history", "/history?v=2", beforeDeletion)) {
            assertThat(ann.get(project + route).ok().text()).as(route).contains("Ask zebulon");
            assertThat(viewer.get(project + route).ok().text()).as(route).doesNotContain("Ask zebulon");
        }
        String copy =
                "/api/projects/" + viewer.post(project + "/duplicate", Map.of()).string("id");
        List<Json> files = ann.get(project + "/media").list("media");
        assertThat(files).hasSize(3);
        for (String where : List.of(project, copy)) {
            assertThat(SampleProject.column(viewer.get(where + "/media").list("media"), "name"))
                    .containsExactly("clean.ogv");
            viewer.get(where + "/media/" + files.get(1).get("hash").asString()).problem(404);
        }
    }

    /** The name is in the title, clips, tracks, a vocabulary, a comment, and the recording's name and bytes. */
    private static String interview(ApiClient owner) throws IOException {
        String project = owner.newProject(NOTES);
        ByteArrayOutputStream media = new ByteArrayOutputStream();
        media.write(Files.readAllBytes(SampleRecording.media("mp4")));
        media.write(("\0\0\0\17free" + NAME).getBytes(StandardCharsets.US_ASCII));
        owner.put(project + "/media/zebulon.mp4", media.toByteArray()).ok();
        owner.put(project + "/vocabularies/zebulon", Map.of()).ok();
        owner.put(project + "/tracks/zebulon", Map.of("vocabulary", NAME)).ok();
        owner.post(project + "/comments", Map.of("time", 1, "text", "Ask zebulon"))
                .ok();
        return project;
    }

    private static void takeNameOut(ApiClient owner, String project) throws IOException {
        owner.put(project + "/media/clean.ogv", Files.readAllBytes(SampleRecording.media("ogv")))
                .ok();
        owner.delete(project + "/comments/"
                        + SampleProject.stored(owner, project).comments().get(0).key())
                .ok();
        try (LiveEditor editor = LiveEditor.join(owner, project)) {
            editor.edit(SampleProject.describe("c0", "X speaks first"));
            Document document = editor.project().document();
            editor.edit(edit -> {
                edit.setTitle("With X");
                edit.setStream(document.stream().withImports(List.of(Import.of("clean.ogv"))));
                edit.tracks().rename(NAME, "speaker");
                edit.tracks().renameVocabulary(NAME, "codes");
                edit.tracks().remove("of zebulon");
            });
            editor.awaitSaved();
        }
    }

    private List<Path> filesWithName() throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (hasName(Files.readAllBytes(file))) {
                    found.add(file);
                }
            }
        }
        return found;
    }

    /** The full-text index shares the first letters of a word with the one before it. */
    private static boolean hasName(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1).contains(NAME.substring(2));
    }
}
