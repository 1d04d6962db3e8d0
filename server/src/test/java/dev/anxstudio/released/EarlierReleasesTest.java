package dev.anxstudio.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.edit.Project;
import dev.anxstudio.server.ServerSettings;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.ops.Restore;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.RunningServer;
import dev.anxstudio.testing.SampleProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What each release stored must open in all later ones. The fixtures are never made again: a release that changes a
 * stored format adds its own beside them. Each is a zipped data folder and a backup of the same server.
 */
class EarlierReleasesTest {
    private static final Path FIXTURES = Path.of("src/test/resources/released");

    @TempDir
    private Path data;

    @ParameterizedTest
    @ValueSource(strings = "0.1")
    void opensTheDataFolder(String release) throws IOException {
        ServerSettings settings = LocalServer.settings(data, Dialect.SQLITE, LocalServer.LIMITS, null);
        try (ZipInputStream zip = new ZipInputStream(
                Files.newInputStream(FIXTURES.resolve(release).resolve("data.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.copy(zip, data.resolve(entry.getName()));
            }
        }
        assertAllIsThere(settings);
    }

    @ParameterizedTest
    @CsvSource({"0.1, SQLITE", "0.1, POSTGRESQL"})
    void restoresTheBackup(String release, Dialect dialect) throws IOException {
        ServerSettings settings = LocalServer.settings(data, dialect, LocalServer.LIMITS, null);
        try (Database database = Database.connect(settings.databaseUrl())) {
            Restore.read(FIXTURES.resolve(release).resolve("backup.zip"), database, settings.data());
        }
        assertAllIsThere(settings);
    }

    /** The project came from an EAF file, got a hidden track and another order, and was published. */
    @Test
    void keepsTracksWithTheirOrderHidingAndParticipants() throws IOException {
        ServerSettings settings = LocalServer.settings(data, Dialect.SQLITE, LocalServer.LIMITS, null);
        try (Database database = Database.connect(settings.databaseUrl())) {
            Restore.read(FIXTURES.resolve("0.1/tracks-backup.zip"), database, settings.data());
        }
        try (LocalServer server = new LocalServer(settings)) {
            ApiClient ann = server.anonymous();
            ann.post("/api/session", Map.of("username", "ann", "password", "correct horse"))
                    .ok();
            String project = "/api/projects/"
                    + SampleProject.column(ann.get("/api/projects").list("projects"), "id")
                            .get(0);

            assertThat(SampleProject.stored(ann, project).tracks())
                    .containsExactly(
                            ClipTrack.named("empty").withHidden(true),
                            ClipTrack.named("B").withParticipant("Second"),
                            ClipTrack.named("A").withParticipant("First"));
            assertThat(server.anonymous().get("/p/tides.cmml").ok().text()).contains("two bulges");
            Await.until(
                    "anyone finds a published clip",
                    () -> server.anonymous()
                            .get("/api/search?q=moon")
                            .ok()
                            .text()
                            .contains("the moon pulls"));
        }
    }

    /** A collection with a template, a member and a page; its project has dependent tracks, a region and a comment. */
    @ParameterizedTest
    @EnumSource(Dialect.class)
    void restoresCollectionsAndOperationsOfVersion2(Dialect dialect) throws IOException {
        Path fixture = Path.of("src/test/resources/stored/schema-11");
        ServerSettings settings = LocalServer.settings(data, dialect, LocalServer.LIMITS, null);
        try (Database database = Database.connect(settings.databaseUrl())) {
            Restore.read(fixture.resolve("backup.zip"), database, settings.data());
        }
        try (LocalServer server = new LocalServer(settings)) {
            ApiClient member = server.anonymous()
                    .withToken(RunningServer.token("member", data, "--database", settings.databaseUrl()));
            String project = "/api/projects/"
                    + SampleProject.column(member.get("/api/projects").list("projects"), "id")
                            .get(0);

            assertThat(member.get(project + ".cmml").ok().text())
                    .isEqualTo(Files.readString(fixture.resolve("story.cmml")));
            assertThat(member.get(project + ".cmml?sequence=0").ok().text()).doesNotContain("anx.region");
            assertThat(member.get(project + "/comments").ok().text()).contains("Check this gloss");
            assertThat(member.get(project).string("role")).isEqualTo("editor");
            Await.until(
                    "the page lists it",
                    () -> member.get("/c/stories").ok().text().contains("/p/story"));
            server.anonymous().get("/p/story.cmml").problem(401);
        }
    }

    private static void assertAllIsThere(ServerSettings settings) {
        try (LocalServer server = new LocalServer(settings)) {
            ApiClient admin = server.anonymous();
            admin.post("/api/session", Map.of("username", "admin", "password", "a fixture's password"))
                    .ok();
            String project = "/api/projects/"
                    + admin.get("/api/projects")
                            .list("projects")
                            .get(0)
                            .get("id")
                            .asString();

            Project stored = SampleProject.stored(admin, project);
            assertThat(stored.document().clips())
                    .extracting(Clip::text)
                    .containsExactly("the red fox", "goodbye", "take 509");
            assertThat(stored.tracks()).extracting(ClipTrack::name).containsExactly("default", "notes");
            assertThat(stored.threads().get(0).first().author().name()).isEqualTo("Visitor (guest)");
            assertThat(stored.conflicts().get(0).otherText()).isEqualTo("the slow fox");
            assertThat(admin.get(project + ".cmml?sequence=100").text()).contains("take 98");
            assertThat(SampleProject.column(admin.get(project + "/members").list("members"), "role"))
                    .containsExactly("owner", "editor");
            Stream.of("versions", "links")
                    .forEach(name -> assertThat(admin.get(project + "/" + name).list(name))
                            .hasSize(1));
            assertThat(admin.get(project + "/media/my%20talk.mp4").ok().bytes()).isNotEmpty();
            assertThat(server.anonymous().get("/p/a-talk.anx?id=intro").ok().text())
                    .startsWith("OggS");
            Await.until(
                    "search finds a clip",
                    () -> admin.get("/api/search?q=goodbye").ok().text().contains("outro"));
            admin.post(project + "/clips", Map.of("start", 30)).ok();
        }
    }
}
