package dev.anxstudio.e2e.publishing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.e2e.tools.Chromium;
import dev.anxstudio.e2e.tools.NpmPackages;
import dev.anxstudio.e2e.tools.StaticHost;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Corpus;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.testing.SampleRecording;
import dev.anxstudio.testing.Subprocess;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IiifManifestTest {
    private static final String NOTES = """
            <cmml lang="es-419"><stream basetime="100"><import src="talk.mp4"/></stream>
            <head><title>Tides</title><meta name="description" content="&lt;b&gt;Not bold&lt;/b&gt;"/></head>
            <clip id="opening" start="100" title="Opening"/>
            <clip id="moon" start="103" title="The Moon"><meta name="anx.region" content="xywh=percent:10,20,30,40"/>
            <a href="https://example.org/lüna">More</a><desc>It pulls</desc></clip>
            <clip track="said" start="101" end="102"><caption><p>Low water</p></caption></clip>
            <clip track="said" start="200"><caption><p>After the end</p></caption></clip>
            </cmml>""";

    private static final String VALIDATE = """
            import Ajv from "ajv";
            import formats from "ajv-formats";
            import { readFileSync } from "node:fs";
            const [schema, manifest] = process.argv.slice(1).map(file => JSON.parse(readFileSync(file)));
            const validate = formats(new Ajv({ strict: false })).compile(schema);
            console.log(validate(manifest) ? "valid" : JSON.stringify(validate.errors));
            """;

    private static ApiClient owner;
    private static ApiClient web;
    private static String path;

    @BeforeAll
    static void publish() throws IOException {
        owner = LocalServer.shared(Dialect.SQLITE).newUser();
        web = LocalServer.shared(Dialect.SQLITE).anonymous();
        path = SampleRecording.publish(owner, SampleRecording.project(owner, NOTES), "unlisted");
    }

    @Test
    void hasChaptersCaptionsAndClipsOnTheCanvasTimes() {
        Json manifest = web.get(path + "/manifest.json").ok().json();
        Json canvas = manifest.get("items").items().get(0);
        Json captions =
                canvas.get("annotations").items().get(0).get("items").items().get(0);
        Json clips = canvas.get("annotations").items().get(1).get("items");

        assertThat(clips.items())
                .extracting(clip ->
                        clip.get("target").asString().replace(canvas.get("id").asString(), ""))
                .containsExactly("#t=0,3", "#t=1,2", "#xywh=percent:10,20,30,40&t=3,5");
        assertThat(clips.items().get(2).get("body").toString()).contains("It pulls", "https://example.org/l%C3%BCna");
        assertThat(manifest.get("structures").items().get(0).get("items").items())
                .extracting(
                        range -> range.get("label").get("none").items().get(0).asString())
                .containsExactly("Opening", "The Moon");
        assertThat(manifest.get("summary").get("none").items().get(0).asString())
                .startsWith(" <b>");
        String subtitles =
                captions.get("body").get("id").asString().substring(web.url().length());
        assertThat(web.get(subtitles).ok().text()).contains("00:00:01.000 --> 00:00:02.000\nLow water");
        web.get("/p/nothing/manifest.json").problem(404);
    }

    @Test
    void eachLinkOfAChainIsPaintedOnItsOwnTimes(@TempDir Path folder) throws IOException {
        Json canvas = web.get(chain(folder) + "/manifest.json").list("items").get(0);

        List<Json> paintings = canvas.get("items").items().get(0).get("items").items();
        assertThat(canvas.get("duration").asDouble()).isEqualTo(5);
        assertThat(paintings)
                .extracting(painting -> painting.get("target").asString().replaceFirst(".*#", ""))
                .containsExactly("t=0,2", "t=2,5");
        for (Json painting : paintings) {
            Json body = painting.get("body");
            byte[] link = web.get(body.get("id").asString().substring(web.url().length()))
                    .ok()
                    .bytes();
            Recording recording = Recording.open(ByteSource.of(link), new Problems());
            assertThat(recording.parts()).hasSize(1);
            assertThat(recording.duration().toDouble() - body.get("duration").asDouble())
                    .isBetween(-0.1, 0.1);
        }
    }

    @Test
    void annotationsWithoutMediaLieOnAnEmptyCanvas() {
        Json canvas =
                web.get(annotationsAlone() + "/manifest.json").list("items").get(0);

        assertThat(canvas.get("duration").asDouble()).isEqualTo(9);
        assertThat(canvas.get("items").toString()).doesNotContain("body");
        assertThat(canvas.get("annotations").toString()).contains("the quick fox", "#t=5,9");
    }

    private static String chain(Path folder) throws IOException {
        Path chain = Ffmpeg.make(folder.resolve("first.ogg"), "-f lavfi -i sine=d=2 -c:a libvorbis");
        Path second = Ffmpeg.make(
                folder.resolve("second.ogg"), "-f lavfi -i sine=d=3:r=48000 -c:a libvorbis -serial_offset 7");
        Files.write(chain, Files.readAllBytes(second), StandardOpenOption.APPEND);
        String project = owner.newProject("<cmml><head><title>Radio</title></head></cmml>");
        owner.put(project + "/media/radio.ogg", Files.readAllBytes(chain)).ok();
        return SampleRecording.publish(owner, project, "unlisted");
    }

    private static String annotationsAlone() {
        String project = owner.newProject(SampleProject.CMML);
        return "/p/"
                + owner.put(project + "/publication", Map.of("visibility", "unlisted", "live", true))
                        .string("slug");
    }

    @Test
    void validatesAgainstTheSchema(@TempDir Path folder) throws IOException {
        Path schema = Corpus.path("iiif/iiif_3_0.json");
        String sound = owner.newProject("<cmml><stream><import src='a.mp3'/></stream><head><title/></head></cmml>");
        owner.put(
                        sound + "/media/a.mp3",
                        Files.readAllBytes(Ffmpeg.make(folder.resolve("a.mp3"), "-f lavfi -i sine=d=1")))
                .ok();

        String id = owner.post("/api/collections", Map.of("name", "Sounds")).string("id");
        owner.put(sound + "/collection", Map.of("collection", id)).ok();
        String slug = owner.put("/api/collections/" + id + "/publication", Map.of("visibility", "unlisted"))
                .string("slug");
        List<String> addresses = new ArrayList<>();
        for (String page :
                List.of(path, SampleRecording.publish(owner, sound, "public"), chain(folder), annotationsAlone())) {
            addresses.add(page + "/manifest.json");
        }
        addresses.add("/c/" + slug + "/collection.json");

        for (String address : addresses) {
            Path manifest = Files.write(
                    folder.resolve("manifest.json"), web.get(address).ok().bytes());
            Subprocess node = Subprocess.of("node", "--input-type=module", "-e", VALIDATE, schema, manifest);
            assertThat(node.in(NpmPackages.folder()).run().ok().text()).isEqualTo("valid\n");
        }
    }

    @Test
    void universalViewerPlaysItAndSeeksToAChapter() {
        try (StaticHost viewer = StaticHost.serving(
                        NpmPackages.unpacked("universalviewer@4.4.0").resolve("dist"));
                BrowserContext context = Chromium.browser().newContext()) {
            Page page = context.newPage();
            page.navigate(viewer.url("uv.html") + "#?manifest=" + web.url() + path + "/manifest.json");
            page.waitForFunction("() => document.querySelector('video')?.duration > 4");
            page.getByText("Index").click();
            page.getByText("The Moon").first().click();
            page.waitForFunction("() => document.querySelector('video').currentTime >= 3");
            page.getByTitle("Play").first().click();
            page.waitForFunction("() => document.querySelector('video').played.length > 0");
            assertThat(((Number) page.evaluate("document.querySelector('video').played.start(0)")).doubleValue())
                    .isGreaterThanOrEqualTo(2.9);
        }
    }
}
