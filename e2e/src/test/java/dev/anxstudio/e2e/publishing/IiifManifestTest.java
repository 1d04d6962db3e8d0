package dev.anxstudio.e2e.publishing;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.anxstudio.e2e.tools.Chromium;
import dev.anxstudio.e2e.tools.NpmPackages;
import dev.anxstudio.e2e.tools.StaticHost;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Corpus;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleRecording;
import dev.anxstudio.testing.Subprocess;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    void validatesAgainstTheSchema(@TempDir Path folder) throws IOException {
        Path schema = Corpus.path("iiif/iiif_3_0.json");
        String sound = owner.newProject("<cmml><stream><import src='a.mp3'/></stream><head><title/></head></cmml>");
        owner.put(
                        sound + "/media/a.mp3",
                        Files.readAllBytes(Ffmpeg.make(folder.resolve("a.mp3"), "-f lavfi -i sine=d=1")))
                .ok();

        for (String page : new String[] {path, SampleRecording.publish(owner, sound, "public")}) {
            Path manifest = Files.write(
                    folder.resolve("manifest.json"),
                    web.get(page + "/manifest.json").ok().bytes());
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
