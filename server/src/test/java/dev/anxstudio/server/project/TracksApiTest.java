package dev.anxstudio.server.project;

import static dev.anxstudio.testing.SampleProject.column;
import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Document;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.text.json.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Tracks with structure, and vocabularies, over HTTP. */
class TracksApiTest {
    private final ApiClient api = LocalServer.shared(Dialect.SQLITE).newUser();
    private final String project = api.newProject(SampleProject.CMML);

    TracksApiTest() {
        api.put(project + "/vocabularies/tags", Map.of("entries", List.of(Map.of("value", "noun", "key", "n"))))
                .ok();
        api.put(
                        project + "/tracks/gloss",
                        Map.of(
                                "parent",
                                "default",
                                "relation",
                                "association",
                                "vocabulary",
                                "tags",
                                "lang",
                                "en",
                                "participant",
                                "A",
                                "annotator",
                                "B",
                                "colour",
                                "#3366cc",
                                "kind",
                                "transcript"))
                .ok();
        api.post(project + "/clips", Map.of("start", 0, "track", "gloss", "text", "noun", "parent", "c1"))
                .ok();
        api.put(project + "/tracks/default", Map.of("name", "speech")).ok();
    }

    @Test
    void whatWasSetIsGivenBack() {
        api.put(project + "/vocabularies/tags", Map.of("name", "classes")).ok();

        assertThat(api.get(project + "/tracks").list("tracks").get(1)).isEqualTo(Json.parse("""
                {"name":"gloss","hidden":false,"index":1,"kind":"transcript","lang":"en","participant":"A",
                "annotator":"B","colour":"#3366cc","parent":"speech","relation":"association","vocabulary":"classes"}"""));
        assertThat(api.get(project + "/vocabularies")
                        .list("vocabularies")
                        .get(0)
                        .get("entries")
                        .items()
                        .get(0)
                        .get("key")
                        .asString())
                .isEqualTo("n");
        assertThat(api.get(project + "/clips").list("clips"))
                .filteredOn(clip -> clip.get("parent").asString().equals("c1"))
                .extracting(clip -> clip.get("start").asInt())
                .containsExactly(5);

        api.delete(project + "/vocabularies/classes").ok();
        assertThat(column(api.get(project + "/tracks").list("tracks"), "vocabulary"))
                .containsOnly("");
    }

    @Test
    void badPropertiesAreRefusedByName() {
        assertThat(api.put(project + "/tracks/x", Map.of("kind", "song")).problem(400))
                .contains("kind");
        assertThat(api.put(project + "/tracks/x", Map.of("parent", "none")).problem(404))
                .contains("none");
        assertThat(api.put(project + "/tracks/speech", Map.of("parent", "gloss"))
                        .problem(400))
                .contains("itself");
        assertThat(api.post(project + "/clips", Map.of("start", 1, "parent", "c0"))
                        .problem(400))
                .contains("parent");
    }

    @Test
    void theTextOfACaptionsTrackIsItsCaption() {
        api.put(project + "/tracks/en", Map.of("kind", "captions")).ok();
        String key = api.post(project + "/clips", Map.of("start", 20, "track", "en", "text", "one\ntwo"))
                .string("key");

        assertThat(SampleProject.stored(api, project).clip(key).caption().text())
                .isEqualTo("one\ntwo");
    }

    @Test
    void copyingImportingAndRestoringKeepTheStructure() {
        String file = api.get(project + ".cmml").text();
        Document original = SampleProject.stored(api, project).document();
        String copy =
                "/api/projects/" + api.post(project + "/duplicate", Map.of()).string("id");
        String appended = api.newProject("<cmml><head><title>A</title></head></cmml>");
        api.post(appended + "/document", file).ok();
        String replaced = api.newProject(SampleProject.CMML);
        api.put(replaced + "/document", file).ok();
        api.delete(project + "/tracks/speech").ok();
        api.delete(project + "/vocabularies/tags").ok();
        api.post(project + "/restore", Map.of("sequence", 4)).ok();

        assertThat(List.of(copy, appended, replaced, project)).allSatisfy(path -> {
            Document document = SampleProject.stored(api, path).document();
            assertThat(document.clipTracks()).isEqualTo(original.clipTracks());
            assertThat(document.vocabularies()).isEqualTo(original.vocabularies());
            assertThat(document.clips())
                    .filteredOn(clip -> !clip.parent().isEmpty())
                    .hasSize(1);
        });
    }

    @Test
    void aCallerWhoNamesNoVersionIsShownVersion1() {
        Json snapshot = api.get(project + "/snapshot").json();
        String reply = api.post(project + "/operations", """
                {"v":1,"id":"old","changes":[{"subject":"clip","key":"k","after":{"track":"speech","start":"npt:30"}}]}""").ok().text();

        assertThat(snapshot.get("v").asInt()).isEqualTo(1);
        assertThat(column(snapshot.get("tracks").items(), "key")).containsExactlyInAnyOrder("speech", "gloss");
        assertThat(reply).contains("speech").doesNotContain("default");
        assertThat(snapshot + api.get(project + "/history").text()).doesNotContain("vocabular", "parent");
        assertThat(api.get(project + "/history?v=2").text()).contains("vocabulary", "parent");
    }

    @Test
    void tooManyTracksAreRefused() {
        String changes = IntStream.range(0, 10_000)
                .mapToObj("{\"subject\":\"track\",\"key\":\"t%d\",\"after\":{\"order\":2}}"::formatted)
                .collect(Collectors.joining(","));

        assertThat(api.post(project + "/operations", "{\"v\":2,\"id\":\"many\",\"changes\":[" + changes + "]}")
                        .problem(413))
                .contains("10000 tracks");
    }
}
