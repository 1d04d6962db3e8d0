package dev.anxstudio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code anx import}, beside a running server. */
class ImportCommandTest {
    private static final String SRT = "1\n00:00:00,100 --> 00:00:00,900\n%s\n";
    private static final String EAF = """
            <ANNOTATION_DOCUMENT FORMAT="3.0" VERSION="3.0"><HEADER TIME_UNITS="milliseconds">
            <MEDIA_DESCRIPTOR MEDIA_URL="file:///C:/old/left.wav" RELATIVE_MEDIA_URL="../sound/left.wav" MIME_TYPE="audio/x-wav" TIME_ORIGIN="200"/>
            <MEDIA_DESCRIPTOR MEDIA_URL="file:///C:/old/right%20side.wav" MIME_TYPE="audio/x-wav"/>
            </HEADER><TIME_ORDER><TIME_SLOT TIME_SLOT_ID="a" TIME_VALUE="100"/><TIME_SLOT TIME_SLOT_ID="b" TIME_VALUE="500"/></TIME_ORDER>
            <TIER TIER_ID="Speech" LINGUISTIC_TYPE_REF="t"><ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="a1" TIME_SLOT_REF1="a" TIME_SLOT_REF2="b">
            <ANNOTATION_VALUE>Linked</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION></TIER>
            <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="t" TIME_ALIGNABLE="true"/></ANNOTATION_DOCUMENT>""";

    @TempDir
    private Path folder;

    private final String username = Secrets.newId();
    private Path root;
    private byte[] sound;
    private LocalServer server = LocalServer.shared(Dialect.SQLITE);

    @BeforeEach
    void makeSound() throws IOException {
        root = folder.resolve("archive");
        sound = Files.readAllBytes(Ffmpeg.make(folder.resolve("sine.wav"), "-f lavfi -i sine=d=1"));
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void eachRecordingBecomesAProjectWithItsAnnotationsAndTheTemplate(Dialect dialect) throws IOException {
        server = LocalServer.shared(dialect);
        ApiClient owner = server.user(username);
        String id = owner.post("/api/collections", Map.of("name", "Field")).string("id");
        String template = owner.post("/api/projects", "<cmml><clip track='Gaze' start='1'/></cmml>")
                .string("id");
        owner.patch("/api/collections/" + id, Map.of("template", template)).ok();
        record(
                "talk.wav",
                "talk.2.wav",
                "sound/left.wav",
                "sound/right side.wav",
                "a/take.wav",
                "b/take.wav",
                ".hidden/x.wav");
        write("talk.srt", SRT.formatted("Plain"));
        write("Talk.fr.vtt", "WEBVTT\n\n00:00.100 --> 00:00.900\nBonjour\n");
        write("talk.2.srt", SRT.formatted("Second"));
        write("elan/session.eaf", EAF);
        write("photo.jpg", "no picture");

        assertThat(run("--collection", "Field").ok().text()).contains("photo.jpg", "imported: 5");

        Map<String, String> projects = projects("collection=" + id);
        assertThat(projects).containsOnlyKeys("talk", "talk.2", "left", "a/take", "b/take");
        assertThat(SampleProject.texts(owner, projects.get("talk.2"))).containsExactly("Second");
        Document talk = SampleProject.stored(owner, projects.get("talk")).document();
        assertThat(talk.clips()).extracting(Clip::text).containsExactlyInAnyOrder("Plain", "Bonjour");
        assertThat(talk.clipTracks())
                .extracting(track -> track.name() + ":" + track.lang())
                .contains("fr:fr", "Gaze:");
        assertThat(owner.get(projects.get("talk") + "/media/talk.wav").ok().bytes())
                .isEqualTo(sound);
        assertThat(owner.get(projects.get("left") + "/media").list("imports"))
                .hasSize(2)
                .allMatch(item -> item.has("file"));
        assertThat(owner.get(projects.get("left") + ".srt").text()).contains("00:00:00,300 --> 00:00:00,700", "Linked");
    }

    @Test
    void damagedAnnotationsAreListedAndThoseThatGaveNothingAreTakenOnceMended() throws IOException {
        ApiClient owner = server.user(username);
        record("cut.wav", "junk.wav", "partly.wav");
        write("cut.eaf", EAF.substring(0, EAF.indexOf("<TIER ") + 10));
        write("junk.srt", "nonsense");
        write("partly.srt", "nonsense\n\n" + SRT.formatted("Kept"));
        Subprocess.Result first = run();
        assertThat(first.exit()).isEqualTo(1);
        assertThat(first.text())
                .containsSubsequence(
                        "in spite of faults", "partly.srt", "cut.eaf: it is damaged", "junk.srt: it is damaged");

        write("cut.eaf", EAF);
        write("junk.srt", SRT.formatted("Mended"));
        assertThat(run().ok().text()).contains("given new annotations: 2");
        assertThat(SampleProject.texts(owner, projects("").get("junk"))).containsExactly("Mended");
    }

    @Test
    void aNamedEncodingHoldsOnlyForFilesThatAreNotUnicode() throws IOException {
        ApiClient owner = server.user(username);
        record("old.wav", "new.wav");
        Files.write(root.resolve("old.srt"), SRT.formatted("cafй").getBytes("windows-1251"));
        write("new.srt", SRT.formatted("café"));
        assertThat(run("--encoding", "none-such").exit()).isNotZero();
        assertThat(projects("")).isEmpty();

        run("--encoding", "windows-1251").ok();
        assertThat(SampleProject.texts(owner, projects("").get("old"))).containsExactly("cafй");
        assertThat(SampleProject.texts(owner, projects("").get("new"))).containsExactly("café");
    }

    @Test
    void runAgainItAddsOnlyWhatIsNewOrMendedEvenAfterAMove() throws IOException {
        ApiClient owner = server.user(username);
        record("one.wav", "two.wav");
        write("one.srt", SRT.formatted("First"));
        write("two.eaf", "<ANNOTATION_DOC");
        write("broken.mp4", "not a film");
        write("stray.srt", SRT.formatted("Alone"));
        Subprocess.Result first = run();
        assertThat(first.exit()).isEqualTo(1);
        assertThat(first.text())
                .contains("two.eaf", "broken.mp4", "stray.srt: no recording", "imported: 2, not imported: 1");

        Files.delete(root.resolve("broken.mp4"));
        Files.delete(root.resolve("stray.srt"));
        write("two.eaf", EAF);
        root = Files.move(root, folder.resolve("moved"));
        record("three.wav");
        assertThat(run().ok().text()).contains("imported: 1, given new annotations: 1, already imported: 1");
        assertThat(run().ok().text()).contains("imported: 0, already imported: 3");

        write("one.srt", SRT.formatted("Reworded"));
        assertThat(run().text()).contains("one.srt: it has changed");
        Map<String, String> projects = projects("");
        assertThat(projects).containsOnlyKeys("one", "two", "three");
        assertThat(SampleProject.texts(owner, projects.get("one"))).containsExactly("First");
        assertThat(SampleProject.texts(owner, projects.get("two"))).containsExactly("Linked");
    }

    @Test
    void anUnknownOwnerAndAFullQuotaAreRefused() throws IOException {
        record("one.wav");
        server.newUser();
        assertThat(run().stderr()).contains("nobody has the username");
        server.user(username);
        server.database().execute("UPDATE people SET quota = 1000 WHERE username = ?", username);
        assertThat(run().text()).contains("one.wav", "quota");
        assertThat(projects("")).isEmpty();
    }

    @Test
    @Tag("slow")
    void afterBeingKilledItLeavesWholeProjectsAndIsFinishedByAnotherRun() throws IOException, InterruptedException {
        ApiClient owner = server.user(username);
        int count = 40;
        for (int i = 0; i < count; i++) {
            sound[sound.length - 1] = (byte) i;
            record("take" + i + ".wav");
            write("take" + i + ".srt", SRT.formatted("take" + i));
        }
        Process killed = Anx.command(arguments()).start();
        try (var progress = killed.errorReader()) {
            assertThat(progress.lines().anyMatch(line -> line.startsWith("[3/")))
                    .isTrue();
            killed.toHandle().destroyForcibly();
            assertThat(killed.waitFor()).as("ended by SIGKILL").isEqualTo(128 + 9);
        } finally {
            killed.destroyForcibly();
        }
        int before = projects("").size();
        assertThat(before).isBetween(3, count - 1);

        assertThat(run().ok().text()).contains("imported: " + (count - before) + ", already imported: " + before);

        Map<String, String> projects = projects("");
        assertThat(projects).hasSize(count);
        for (var project : projects.entrySet()) {
            String file = project.getKey() + ".wav";
            assertThat(SampleProject.texts(owner, project.getValue())).containsExactly(project.getKey());
            assertThat(owner.get(project.getValue() + "/media/" + file).ok().bytes())
                    .isEqualTo(Files.readAllBytes(root.resolve(file)));
        }
    }

    private Subprocess.Result run(String... options) {
        return Anx.run(arguments(options));
    }

    private Object[] arguments(String... options) {
        List<Object> words = new ArrayList<>(List.of(
                "import",
                root,
                "--owner",
                username,
                "--data",
                server.settings().data().root(),
                "--database",
                server.settings().databaseUrl()));
        words.addAll(List.of(options));
        return words.toArray();
    }

    /** Their paths by title. Two of one title fail the test. */
    private Map<String, String> projects(String query) {
        return server.user(username).get("/api/project-list?" + query).list("projects").stream()
                .collect(Collectors.toMap(
                        project -> project.get("title").asString(),
                        project -> "/api/projects/" + project.get("id").asString()));
    }

    private void record(String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(root.resolve(name).getParent());
            Files.write(root.resolve(name), sound);
        }
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }
}
