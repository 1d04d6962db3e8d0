package dev.anxstudio.server.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.server.ServerSettings;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.LiveEditor;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleRecording;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is left out of a publication is nowhere that the public can look. */
class PublishedTracksTest {
    private static final String NOTES = """
            <cmml><stream><import src="talk.mp4"/></stream>
            <head><title>Interview</title><meta name="anx.version" content="1"/>
            <meta name="anx.eaf.1.elements" content='[["PROPERTY",{"NAME":"path"},"/home/zanzibar/a.wav"]]'/></head>
            <clip track="speech" start="0" end="2"><desc>harbour talk</desc></clip>
            <clip track="zanzibar" start="0" end="2"><desc>zanzibar said so</desc></clip></cmml>""";

    private final LocalServer server = LocalServer.shared(Dialect.SQLITE);
    private final ApiClient owner = server.newUser();
    private final ApiClient web = server.anonymous();

    @Test
    void aHiddenTrackAndAllUnderItAreInNoPageFileOrSearch() throws IOException {
        String project = SampleRecording.project(owner, NOTES);
        owner.put(project + "/vocabularies/zanzibar-codes", Map.of("entries", List.of(Map.of("value", "zanzibar"))))
                .ok();
        owner.put(
                        project + "/tracks/zanzibar",
                        Map.of("hidden", true, "participant", "Zanzibar", "vocabulary", "zanzibar-codes"))
                .ok();
        owner.put(project + "/tracks/gloss", Map.of("parent", "zanzibar", "relation", "association"))
                .ok();
        owner.post(project + "/clips", Map.of("track", "gloss", "start", 0, "end", 2, "text", "zanzibar glossed"))
                .ok();

        String path = SampleRecording.publish(owner, project, "public");

        for (String form : List.of("", "/embed", ".cmml", ".eaf", ".vtt", ".csv", ".anx", ".anx?t=1", ".mp4")) {
            assertThat(web.get(path + form).ok().text()).as(form).doesNotContainIgnoringCase("zanzibar");
        }
        assertThat(web.get(path + ".cmml").text()).contains("harbour talk");
        web.get(path + ".cmml?track=zanzibar").problem(404);
        assertThat(web.get("/api/search?q=zanzibar").list("results")).isEmpty();
        assertThat(owner.get(project + "/publication").json().get("current").asBoolean())
                .isTrue();
    }

    @Test
    void theChoiceHoldsAcrossRenamesAndTakesInNoNewTrack() throws IOException {
        String project = SampleRecording.project(owner, NOTES);
        assertThat(owner.put(project + "/publication", Map.of("visibility", "unlisted", "tracks", List.of("none")))
                        .problem(400))
                .contains("\"none\"");
        owner.put(project + "/publication", Map.of("visibility", "unlisted", "tracks", List.of("speech")))
                .ok();
        try (LiveEditor editor = LiveEditor.join(owner, project)) {
            editor.edit(edit -> {
                edit.tracks().rename("speech", "talk");
                edit.tracks().rename("zanzibar", "speech");
                edit.tracks().add("later");
            });
            editor.awaitSaved();
        }

        assertThat(owner.get(project + "/publication").list("chosenTracks")).containsExactly(Json.of("talk"));
        String path = SampleRecording.publish(owner, project, "unlisted");
        assertThat(web.get(path + ".cmml").text()).contains("harbour talk").doesNotContain("zanzibar", "later");
    }

    @ParameterizedTest
    @ValueSource(strings = {"anx", "mkv", "mp4", "ogg", "opus", "mp3", "flac"})
    void textInsideTheMediaDoesNotComeBack(String extension, @TempDir Path folder) throws IOException {
        String project = owner.newProject(NOTES.replace("talk.mp4", "in." + extension));
        byte[] media = mediaWithText(extension, folder);
        assertThat(new String(media, StandardCharsets.ISO_8859_1)).contains("zanzibar");
        owner.put(project + "/media/in." + extension, media).ok();
        String path = "/p/"
                + owner.put(project + "/publication", Map.of("visibility", "unlisted", "tracks", List.of("speech")))
                        .string("slug");

        assertThat(web.get(path + ".anx").ok().text()).contains("harbour talk");
        for (String form : List.of(
                "", ".cmml", ".anx", ".anx?t=1", ".mp4", ".mkv", ".webm", ".ogg", ".ogg?t=1", ".mp3", ".flac")) {
            assertThat(web.get(path + form).text().contains("zanzibar"))
                    .as(form)
                    .isFalse();
        }
    }

    @Test
    void aSlugStaysReservedAfterUnpublishingAndDeleting() throws IOException {
        Map<String, String> wanted = Map.of("visibility", "public", "slug", "cited-once");
        String project = SampleRecording.project(owner, SampleRecording.NOTES);
        ApiClient other = server.newUser();
        String others = SampleRecording.project(
                other, NOTES.replace("Interview", "Cited once").replace("zanzibar", "b"));
        owner.put(project + "/publication", wanted).ok();

        owner.delete(project + "/publication").ok();
        other.put(others + "/publication", wanted).problem(409);
        owner.delete(project).ok();
        owner.delete(project.replace("projects", "trash")).ok();

        other.put(others + "/publication", wanted).problem(409);
        assertThat(SampleRecording.publish(other, others, "public")).isEqualTo("/p/cited-once-2");
        owner.put(SampleRecording.project(owner, SampleRecording.NOTES) + "/publication", wanted)
                .ok();
    }

    @Test
    void aPublicationOfTheFirstReleaseLosesItsHiddenTracksAtStart(@TempDir Path data) throws IOException {
        ServerSettings settings = LocalServer.settings(data, Dialect.SQLITE, LocalServer.LIMITS, null);
        try (LocalServer earlier = new LocalServer(settings)) {
            ApiClient ann = earlier.user("ann");
            String project = SampleRecording.project(ann, NOTES);
            ann.put(project + "/tracks/zanzibar", Map.of("hidden", true)).ok();
            ann.put(project + "/publication", Map.of("visibility", "public", "tracks", List.of("speech", "zanzibar")))
                    .ok();
            assertThat(ann.get("/p/interview.cmml").text()).contains("zanzibar said so");
            earlier.database().execute("UPDATE publications SET tracks = NULL");
        }
        try (LocalServer later = new LocalServer(settings)) {
            assertThat(later.anonymous().get("/p/interview.cmml").ok().text())
                    .contains("harbour talk")
                    .doesNotContain("zanzibar");
            assertThat(later.anonymous().get("/api/search?q=zanzibar").list("results"))
                    .isEmpty();
        }
    }

    private byte[] mediaWithText(String extension, Path folder) throws IOException {
        if (extension.equals("anx")) {
            return web.get(SampleRecording.publish(owner, SampleRecording.project(owner, NOTES), "unlisted") + ".anx")
                    .ok()
                    .bytes();
        }
        Path chapters = Files.writeString(
                folder.resolve("chapters.txt"),
                ";FFMETADATA1\n[CHAPTER]\nTIMEBASE=1/1000\nSTART=0\nEND=2000\ntitle=zanzibar\n");
        Path subtitles = Files.writeString(folder.resolve("in.srt"), "1\n00:00:00,000 --> 00:00:02,000\nzanzibar\n");
        String rest = switch (extension) {
            case "mkv" -> " -i " + subtitles + " -c:a libopus";
            case "mp4" -> " -i " + subtitles + " -c:s mov_text";
            case "flac", "ogg" -> " -metadata CHAPTER001=00:00:00.000 -metadata CHAPTER001NAME=zanzibar";
            default -> "";
        };
        Path file = folder.resolve("in." + extension);
        Ffmpeg.make(file, "-f lavfi -i sine=d=3 -i " + chapters + rest);
        return Files.readAllBytes(file);
    }
}
