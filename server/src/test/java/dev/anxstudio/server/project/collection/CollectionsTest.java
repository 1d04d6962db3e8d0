package dev.anxstudio.server.project.collection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.LiveEditor;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Collections through the API: inherited roles, class links, templates and the download. */
class CollectionsTest {
    private static final String TEMPLATE =
            "<cmml><head><title>Scheme</title></head><clip track='Gaze' start='1'><desc>secret</desc></clip></cmml>";

    private LocalServer server;
    private ApiClient owner;
    private String id;
    private String collection;
    private String project;

    private void start(Dialect dialect) {
        server = LocalServer.shared(dialect);
        owner = server.newUser();
        id = owner.post("/api/collections", Map.of("name", "Phonetics")).string("id");
        collection = "/api/collections/" + id;
        project = add(SampleProject.CMML);
    }

    private String add(String annotations) {
        return "/api/projects/"
                + owner.post("/api/projects?collection=" + id, annotations).string("id");
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void everyWayOfLosingAnInheritedRoleClosesTheSocket(Dialect dialect) {
        start(dialect);
        ApiClient member = server.newMember(owner, collection, Role.EDITOR);
        assertThat(member.post(project + "/leave", "").problem(409)).contains("collection");
        assertPutOut(member, () -> owner.delete(project + "/collection"));
        owner.put(project + "/collection", Map.of("collection", id)).ok();
        assertPutOut(member, () -> member.post(collection + "/leave", ""));

        ApiClient removed = server.user("removed" + id);
        owner.put(collection + "/members/removed" + id, Map.of("role", "viewer"))
                .ok();
        assertPutOut(removed, () -> owner.delete(collection + "/members/removed" + id));

        ApiClient.Reply link = owner.post(collection + "/links", Map.of("role", "viewer"));
        assertPutOut(server.guest(link.string("url")), () -> owner.delete(collection + "/links/" + link.string("id")));

        ApiClient both = server.newMember(owner, project, Role.VIEWER);
        both.post("/api/guest/accept", secretOfNewLink(collection)).ok();
        assertThat(both.get(project).string("role")).isEqualTo("editor");
        assertPutOut(server.newMember(owner, collection, Role.OWNER), () -> owner.delete(collection));
        assertThat(both.get(project).string("role")).isEqualTo("viewer");
        assertThat(SampleProject.texts(owner, project)).isNotEmpty();
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void oneGuestIsRemovedAloneAndStaysOut(Dialect dialect) {
        start(dialect);
        for (String scope : List.of(collection, project)) {
            Map<String, String> secret = secretOfNewLink(scope);
            ApiClient stays = server.newUser();
            stays.post("/api/guest/accept", secret).ok();
            ApiClient goes = server.guest("#guest=" + secret.get("secret"));
            List<Json> guests = owner.get(scope + "/guests").list("guests");
            assertThat(guests).hasSize(2);
            String guest = guests.stream()
                    .filter(one -> !one.has("username"))
                    .findFirst()
                    .orElseThrow()
                    .get("id")
                    .asString();

            assertPutOut(goes, () -> owner.delete(scope + "/guests/" + guest));
            assertThat(goes.post("/api/guest/accept", secret).problem(403)).contains("removed");
            goes.get(project).problem(404);
            stays.get(project).ok();
            assertThat(owner.get(scope + "/links")
                            .list("links")
                            .get(0)
                            .get("guests")
                            .asInt())
                    .isEqualTo(1);
            goes.post("/api/guest/accept", secretOfNewLink(scope)).ok();
            goes.get(project).ok();
        }
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void aNewProjectGetsTheTemplatesTracksAndVocabulariesButNotItsClips(Dialect dialect) {
        start(dialect);
        ApiClient author = server.newUser();
        String template = author.newProject(TEMPLATE);
        author.put(template + "/vocabularies/Looks", Map.of("entries", List.of(Map.of("value", "up"))))
                .ok();
        Map<String, String> naming = Map.of("template", template.substring(template.lastIndexOf('/') + 1));
        owner.patch(collection, naming).problem(404);
        ApiClient.Reply link = author.post(template + "/links", Map.of("role", "viewer"));
        owner.post("/api/guest/accept", Map.of("secret", ApiClient.secretOf(link.string("url"))))
                .ok();
        assertThat(owner.patch(collection, naming)
                        .ok()
                        .json()
                        .get("template")
                        .get("title")
                        .asString())
                .isEqualTo("Scheme");

        String made = add(SampleProject.CMML);
        Document document = SampleProject.stored(owner, made).document();
        assertThat(document.clipTracks()).extracting(ClipTrack::name).contains("Gaze");
        assertThat(document.vocabularies()).extracting(Vocabulary::name).containsExactly("Looks");
        assertThat(SampleProject.texts(owner, made)).isEqualTo(SampleProject.texts(owner, project));

        author.delete(template + "/links/" + link.string("id")).ok();
        assertThat(SampleProject.stored(owner, add(SampleProject.CMML))
                        .document()
                        .vocabularies())
                .isEmpty();
    }

    @Test
    void onlyItsEditorsAddToACollection() {
        start(Dialect.SQLITE);
        ApiClient commenter = server.newMember(owner, collection, Role.COMMENTER);
        commenter.post("/api/projects?collection=" + id, TEMPLATE).problem(403);
        commenter
                .put(commenter.newProject(TEMPLATE) + "/collection", Map.of("collection", id))
                .problem(403);
        server.newUser().post("/api/projects?collection=" + id, TEMPLATE).problem(404);
        assertThat(owner.get(collection).json().get("projects").asInt()).isEqualTo(1);
    }

    @Test
    void deletingAnAccountLeavesNoCollectionWithoutAnOwner() {
        start(Dialect.SQLITE);
        server.newMember(owner, project, Role.OWNER);
        ApiClient administrator = server.newAdministrator();
        String account = "/api/users/"
                + owner.get("/api/session").json().get("user").get("id").asString();
        assertThat(administrator.delete(account).problem(409)).contains("collection");
        ApiClient heir = server.user("heir" + id);
        administrator.delete(account + "?heir=heir" + id).ok();
        assertThat(heir.get(collection).string("role")).isEqualTo("owner");
    }

    @Test
    void theDownloadHasSafeNamesCommentsAndWhatWasLost(@TempDir Path folder) throws IOException {
        start(Dialect.SQLITE);
        owner.delete(project).ok();
        for (String title : List.of("../../etc/passwd", "Talk", "talk", "NUL", "", "語".repeat(200))) {
            project = add("<cmml><head><title>" + title
                    + "</title></head><clip start='1' end='2'><a href='x.html'>x</a><desc>Hi</desc></clip></cmml>");
        }
        owner.post(project + "/comments", Map.of("time", 1.5, "text", "=1+1")).ok();

        Path file = Files.write(
                folder.resolve("all.zip"),
                owner.get(collection + "/annotations.zip?format=srt").ok().bytes());
        Map<String, String> entries = new HashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        String cut = "語".repeat(54);
        assertThat(entries)
                .containsOnlyKeys(
                        "_._.._etc_passwd.srt",
                        "Talk.srt",
                        "talk (2).srt",
                        "_NUL.srt",
                        "untitled.srt",
                        cut + ".srt",
                        cut + ".comments.csv",
                        "contents.csv",
                        "README.txt");
        assertThat(entries.get("Talk.srt"))
                .isEqualTo(owner.get(project + ".srt").text());
        assertThat(entries.get(cut + ".comments.csv")).contains("1,1.5", "'=1+1");
        assertThat(entries.get("README.txt")).contains("talk (2).srt\n  - ", "link");
        for (AnnotationFormat format : AnnotationFormats.all()) {
            owner.get(collection + "/annotations.zip?format=" + format.name()).ok();
        }
        owner.get(collection + "/annotations.zip?format=doc").problem(400);
    }

    private Map<String, String> secretOfNewLink(String scope) {
        return Map.of(
                "secret",
                ApiClient.secretOf(
                        owner.post(scope + "/links", Map.of("role", "editor")).string("url")));
    }

    private void assertPutOut(ApiClient person, Supplier<ApiClient.Reply> change) {
        try (LiveEditor editor = LiveEditor.join(person, project)) {
            change.get().ok();
            assertThat(editor.awaitClosed().retry()).isFalse();
        }
        person.get(project).problem(404);
        assertThat(person.get("/api/projects").list("projects")).isEmpty();
    }
}
