package dev.anxstudio.server.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleRecording;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** A project's way to the public: its page, its files, and back. */
class PublishingTest {
    private final LocalServer server = LocalServer.shared(Dialect.SQLITE);
    private final ApiClient owner = server.newUser();
    private final ApiClient web = server.anonymous();

    @Test
    void thePageReadsWithoutScriptAndKeepsTextAsText() throws IOException {
        String path = SampleRecording.publish(owner, SampleRecording.project(owner, SampleRecording.NOTES), "public");
        Document page = Jsoup.parse(web.get(path).ok().text());

        assertThat(path).startsWith("/p/tides-script-b-currents");
        assertThat(page.expectFirst("h1").text()).isEqualTo("Tides & </script><b>currents");
        assertThat(page.select("main b, main i, a[href^=javascript]")).isEmpty();
        assertThat(page.select(".clips li").eachAttr("id")).containsExactly("intro", "moon", "t=4");
        assertThat(page.select(".clips h2").eachText()).containsExactly("Contents", "Transcript: speech");
        assertThat(page.expectFirst("#moon .link").attr("href")).isEqualTo(web.url() + path + "#intro");
        assertThat(page.expectFirst("#moon img").attr("src")).isEqualTo(web.url() + "/p/moon.png");
        assertThat(page.expectFirst("meta[property=og:video]").attr("content")).isEqualTo(web.url() + path + ".mp4");
        for (String link : page.select(".formats a, noscript source").stream()
                .map(it -> it.attr("href") + it.attr("src"))
                .toList()) {
            assertThat(web.get(link.substring(web.url().length())).ok().bytes()).isNotEmpty();
        }
        Json data =
                Json.parse(page.expectFirst("script[type=application/ld+json]").data());
        assertThat(data.get("@type").asString()).isEqualTo("VideoObject");
        assertThat(data.get("name").asString()).isEqualTo("Tides & </script><b>currents");
        assertThat(data.get("hasPart").items())
                .extracting(
                        it -> it.get("startOffset").asInt(),
                        it -> it.get("endOffset").asInt())
                .containsExactly(tuple(0, 2), tuple(2, 3), tuple(4, 5));
    }

    @Test
    void oEmbedLeadsToAFrameThatOtherSitesMayShow() throws IOException {
        String path = SampleRecording.publish(owner, SampleRecording.project(owner, SampleRecording.NOTES), "unlisted");
        String discovered = Jsoup.parse(web.get(path).text())
                .expectFirst("link[type=application/json+oembed]")
                .attr("href");

        Json embed = web.get(discovered.substring(web.url().length()) + "%23moon&maxwidth=320")
                .ok()
                .json();

        assertThat(List.of(embed.get("width").asInt(), embed.get("height").asInt()))
                .containsExactly(320, 240);
        assertThat(Jsoup.parse(embed.get("html").asString())
                        .expectFirst("iframe")
                        .attr("src"))
                .isEqualTo(web.url() + path + "/embed#moon");
        assertThat(web.get(path + "/embed").ok().header("Content-Security-Policy"))
                .doesNotContain("frame-ancestors");
        assertThat(web.get(path).header("Content-Security-Policy")).contains("frame-ancestors");
    }

    @Test
    void anEditShowsOnlyOncePublishedAndRewritesNoMedia() throws IOException {
        String project = SampleRecording.project(owner, SampleRecording.NOTES);
        String path = SampleRecording.publish(owner, project, "public");
        String tag = web.get(path + ".anx").ok().header("ETag");
        List<Object> cached = cache();

        owner.post(project + "/clips", Map.of("start", 3, "end", 4, "text", "Spring tide"))
                .ok();
        assertThat(web.get(path + ".cmml").text()).doesNotContain("Spring tide");
        assertThat(owner.get(project + "/publication").json().get("current").asBoolean())
                .isFalse();

        assertThat(SampleRecording.publish(owner, project, "public")).isEqualTo(path);
        assertThat(web.get(path + ".anx?t=3").text()).contains("Spring tide");
        assertThat(web.with("If-Match", tag).get(path + ".anx").status()).isEqualTo(412);
        assertThat(cache()).isNotEmpty().isEqualTo(cached);
    }

    @Test
    void aRegionIsCheckedAndPublishedButNotShownAsMetadata() throws IOException {
        String region = "xywh=percent:10,20,30,40";
        String project = SampleRecording.project(owner, SampleRecording.NOTES);
        owner.post(project + "/clips", Map.of("start", 3, "region", "xywh=percent:90,0,20,20"))
                .problem(400);
        owner.post(project + "/clips", Map.of("start", 3, "end", 4, "text", "Buoy", "region", region))
                .ok();
        assertThat(owner.get(project + "/clips").json().get("clips").items())
                .extracting(clip -> clip.get("region").asString())
                .containsOnly("", region);

        String path = SampleRecording.publish(owner, project, "public");
        assertThat(web.get(path + ".anx?t=3").text()).contains("anx.region", region);
        assertThat(Jsoup.parse(web.get(path).text()).text()).contains("Buoy").doesNotContain("xywh");
    }

    @Test
    void anEditorsUploadShowsOnlyOncePublished() throws IOException {
        String project = SampleRecording.project(owner, SampleRecording.NOTES);
        String path = SampleRecording.publish(owner, project, "public");
        String tag = web.get(path + ".anx").ok().header("ETag");
        assertThat(owner.get(project + "/publication").json().get("current").asBoolean())
                .isTrue();

        server.newMember(owner, project, Role.EDITOR)
                .put(project + "/media/talk.mp4", Files.readAllBytes(SampleRecording.media("ogv")))
                .ok();
        assertThat(web.get(path + ".anx").ok().header("ETag")).isEqualTo(tag);
        assertThat(owner.get(project + "/publication").json().get("current").asBoolean())
                .isFalse();

        SampleRecording.publish(owner, project, "public");
        assertThat(web.get(path + ".anx").ok().text()).contains("video/theora");
        assertThat(owner.get(project + "/publication").json().get("current").asBoolean())
                .isTrue();
    }

    @Test
    void unpublishingAndTheTrashTakeEffectAtOnce() throws IOException {
        for (String undo : List.of("/publication", "")) {
            String project = SampleRecording.project(owner, SampleRecording.NOTES);
            String path = SampleRecording.publish(owner, project, "public");
            assertThat(web.get("/sitemap.xml").ok().text()).contains(path + "<");
            assertThat(web.get("/p/").ok().text()).contains(path + "\"");

            owner.delete(project + undo).ok();

            for (String form : List.of("", ".anx", ".mp4?t=1", ".cmml", "/embed")) {
                assertThat(web.get(path + form).status()).as(form).isEqualTo(404);
            }
            assertThat(web.get("/sitemap.xml").text() + web.get("/p/").text()).doesNotContain(path + "<", path + "\"");
        }
    }

    @Test
    void aPageListsOnlyThePublicClipsThatLinkToIt() throws IOException {
        String target = SampleRecording.publish(owner, SampleRecording.project(owner, SampleRecording.NOTES), "public");
        Map<String, String> links =
                Map.of("public", web.url() + target + "#moon", "unlisted", target + ".anx", "private", target);
        for (Map.Entry<String, String> link : links.entrySet()) {
            String notes = SampleRecording.NOTES
                    .replace("javascript:alert(1)", link.getValue())
                    .replace("Opening", "From " + link.getKey());
            String project = SampleRecording.project(owner, notes);
            if (!link.getKey().equals("private")) {
                SampleRecording.publish(owner, project, link.getKey());
            }
        }
        String relative = SampleRecording.NOTES.replace("javascript:alert(1)", target.substring(3) + ".anx?id=moon");
        SampleRecording.publish(
                owner, SampleRecording.project(owner, relative.replace("Opening", "From a neighbour")), "public");

        assertThat(Jsoup.parse(web.get(target).text())
                        .select(".backlinks .text")
                        .eachText())
                .containsExactlyInAnyOrder("From public", "From a neighbour");
    }

    @Test
    void thePageOffersTheHeadsLinksAndListsItsMetadata() throws IOException {
        String notes = SampleRecording.NOTES.replace("</head>", """
                <meta name="DC.Creator" content="Ana &lt;b&gt;"/><link rel="next" href="two.anx" title="Part two"/>
                <link rel="Previous" href="javascript:alert(1)"/><link rel="alternate stylesheet" href="a.css"/>
                <link rel="copyright" href="https://example.org/licence"/></head>""");
        String path = SampleRecording.publish(owner, SampleRecording.project(owner, notes), "unlisted");
        Document page = Jsoup.parse(web.get(path).ok().text());

        assertThat(page.select(".related a").eachText()).containsExactly("Next: Part two", "Copyright");
        assertThat(page.select(".related a").eachAttr("href"))
                .containsExactly(web.url() + "/p/two", "https://example.org/licence");
        assertThat(page.select(".metadata dt, .metadata dd").eachText()).containsExactly("DC.Creator", "Ana <b>");
    }

    @Test
    void refusesMissingMediaAndASlugThatIsTaken() throws IOException {
        Map<String, String> wanted = Map.of("visibility", "public", "slug", "wanted-once");

        assertThat(owner.put(owner.newProject(SampleRecording.NOTES) + "/publication", wanted)
                        .problem(409))
                .contains("not been uploaded");
        owner.put(SampleRecording.project(owner, SampleRecording.NOTES) + "/publication", wanted)
                .ok();
        assertThat(owner.put(SampleRecording.project(owner, SampleRecording.NOTES) + "/publication", wanted)
                        .problem(409))
                .contains("is taken");
    }

    private List<Object> cache() throws IOException {
        List<Object> keys = new ArrayList<>();
        try (Stream<Path> files = Files.list(server.settings().data().cache())) {
            for (Path file : files.sorted().toList()) {
                keys.add(Files.getAttribute(file, "fileKey"));
            }
        }
        return keys;
    }
}
