package dev.anxstudio.server.publish.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.document.Clip;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.OthersReaders;
import dev.anxstudio.testing.SampleRecording;
import dev.anxstudio.testing.TrackFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code ?track=} on the media folder, on publications and on a project's export. */
class TrackQueryTest {
    private static final String NOTES = """
            <cmml lang="en"><stream><import src="talk.mp4"/></stream><head><title>Birds</title></head>
            <clip id="a" start="2" end="3"><desc>heron</desc></clip>
            <clip track="de &amp; ö+" lang="de" start="2" end="3"><desc>Reiher</desc></clip>
            <clip track="de &amp; ö+" lang="de" start="4"><desc>Möwe</desc></clip></cmml>""";
    private static final String GERMAN = "track=de+%26%20%C3%B6%2B";

    @TempDir
    static Path folder;

    private static LocalServer server;
    private static ApiClient web;

    @BeforeAll
    static void start() throws IOException {
        Path media = Files.createDirectory(folder.resolve("public"));
        Files.copy(SampleRecording.media("mp4"), media.resolve("talk.mp4"));
        Path notes = Files.writeString(media.resolve("talk.cmml"), NOTES);
        Anx.run("build", notes, SampleRecording.media("ogv"), "-o", media.resolve("x.anx"))
                .ok();
        Anx.run("cut", media.resolve("x.anx"), "t=1.5", "-o", media.resolve("late.anx"))
                .ok();
        TrackFiles.copy("two-tracks.cmml", media);
        TrackFiles.copy("hierarchy.eaf", media);
        server = new LocalServer(
                LocalServer.settings(folder.resolve("data"), Dialect.SQLITE, LocalServer.LIMITS, media));
        web = server.anonymous();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aFileHasOnlyTheChosenTracksAndStatesTheirLanguage() {
        ApiClient.Reply german = web.get("/media/two-tracks.vtt?track=de").ok();
        ApiClient.Reply both =
                web.get("/media/two-tracks.vtt?track=de&track=default").ok();

        assertThat(german.text()).contains("Reiher").doesNotContain("heron");
        assertThat(german.header("Content-Language")).isEqualTo("de");
        assertThat(both.text()).contains("Reiher", "heron");
        assertThat(both.headers().firstValue("Content-Language")).isEmpty();
        assertThat(web.get("/media/hierarchy.eaf?track=speech").ok().text())
                .contains("guten Morgen")
                .doesNotContain("TIER_ID=\"words\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"talk.vtt?track=fr", "talk.cmml?track=", "x.anx?track=%25zz", "talk.anx?t=1&track=fr"})
    void anUnknownTrackIsNotFound(String name) {
        assertThat(web.get("/media/" + name).problem(404)).contains("the tracks are");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x.anx", "talk.anx", "late.anx"})
    void annodexHasOnlyTheChosenTracksAndATagOfItsOwn(String name) {
        String path = "/media/" + name;
        ApiClient.Reply whole = web.get(path).ok();
        ApiClient.Reply german = web.get(path + "?" + GERMAN).ok();

        assertThat(texts(german)).containsExactly("Reiher", "Möwe");
        assertThat(open(german).extent()).isEqualTo(open(whole).extent());
        assertThat(german.header("Content-Language")).isEqualTo("de");
        assertThat(texts(web.get(path + "?id=a/a&" + GERMAN).ok())).containsExactly("Reiher");
        assertThat(List.of(whole, german, web.get(path + "?track=default").ok()))
                .extracting(reply -> reply.header("ETag"))
                .doesNotHaveDuplicates();
        assertThat(web.with("If-None-Match", german.header("ETag"))
                        .get(path + "?" + GERMAN)
                        .status())
                .isEqualTo(304);
    }

    @Test
    void aRangeRedirectLeadsToTheFileWithTheSameTracks() throws IOException {
        String cut = "/media/x.anx?t=2/3&" + GERMAN;
        ApiClient.Reply reply =
                web.with("X-Accept-Range-Redirect", "bytes").get(cut).ok();
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(reply.bytes());
        for (String range :
                reply.header("X-Range-Redirect").substring("bytes=".length()).split(",")) {
            joined.write(web.with("Range", "bytes=" + range)
                    .get(reply.header("Location"))
                    .bytes());
        }

        assertThat(joined.toString("UTF-8")).contains("Reiher").doesNotContain("heron");
        assertThat(OthersReaders.frames(Files.write(folder.resolve("joined.anx"), joined.toByteArray())))
                .isEqualTo(OthersReaders.frames(web.url() + cut));
    }

    @Test
    void projectsAndTheirPublicationsTakeTheChoiceToo() throws IOException {
        ApiClient owner = server.newUser();
        String project = SampleRecording.project(owner, NOTES);
        String path = SampleRecording.publish(owner, project, "public");
        ApiClient.Reply export = owner.get(project + ".srt?" + GERMAN).ok();

        assertThat(export.text()).contains("Reiher").doesNotContain("heron");
        assertThat(export.header("Content-Language")).isEqualTo("de");
        assertThat(owner.get(project + ".srt?track=fr").status()).isEqualTo(404);
        assertThat(texts(web.get(path + ".anx?track=default").ok())).containsExactly("heron");
    }

    private static Recording open(ApiClient.Reply reply) {
        return Recording.open(ByteSource.of(reply.bytes()), new Problems());
    }

    private static List<String> texts(ApiClient.Reply reply) {
        return open(reply).document().clips().stream().map(Clip::text).toList();
    }
}
