package dev.anxstudio.server.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.testing.SampleRecording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A publication for those with an account: what they get, and that nobody else learns anything of it. */
class SignedInPublicationTest {
    private static final List<String> FORMS = List.of(
            "",
            "/embed",
            "/poster",
            "/manifest.json",
            ".anx",
            ".anx?t=1/2",
            ".mp4",
            ".mp4?t=1/2",
            ".cmml",
            ".vtt?track=speech");

    private final String word = "w" + Long.toHexString(System.nanoTime());

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void everyFormTakesAnAccountAndStaysOutOfSharedCaches(Dialect dialect) throws IOException {
        LocalServer server = LocalServer.shared(dialect);
        ApiClient owner = server.newUser();
        ApiClient reader = server.newUser();
        String project = SampleRecording.project(owner, SampleRecording.NOTES);
        ApiClient guest = server.guest(
                owner.post(project + "/links", Map.of("role", "viewer")).string("url"));
        String page = SampleRecording.publish(owner, project, "unlisted");
        String tag = server.anonymous().get(page + ".anx").ok().header("ETag");
        assertThat(SampleRecording.publish(owner, project, "signed_in")).isEqualTo(page);

        List<String> paths =
                new ArrayList<>(FORMS.stream().map(form -> page + form).toList());
        paths.add("/oembed?url=" + owner.url() + page);
        for (String path : paths) {
            assertThat(server.anonymous().get(path).problem(401)).contains("signed-in people only");
            assertThat(guest.get(path).problem(403)).contains("a guest link is not enough");
            ApiClient.Reply reply = reader.get(path).ok();
            assertThat(reply.header("Cache-Control")).as(path).startsWith("private");
            assertThat(reply.header("Vary")).as(path).contains("Cookie", "Authorization");
            assertThat(reply.header("Access-Control-Allow-Origin")).as(path).isEmpty();
        }
        server.anonymous().with("If-None-Match", tag).get(page + ".anx").problem(401);
        server.anonymous().with("Range", "bytes=0-3").get(page + ".anx").problem(401);
        assertThat(reader.with("Range", "bytes=0-3").get(page + ".anx").text()).isEqualTo("OggS");
        ApiClient.Reply refusal = server.anonymous().with("Accept", "text/html").get(page + "/embed?t=2");
        assertThat(refusal.status()).isEqualTo(401);
        assertThat(refusal.text())
                .doesNotContain("Tides")
                .contains("/#return=" + PercentEncoding.encode(page.substring(1) + "?t=2"));

        SampleRecording.publish(owner, project, "unlisted");
        assertThat(server.anonymous().get(page + ".anx").ok().header("Access-Control-Allow-Origin"))
                .isEqualTo("*");
    }

    @ParameterizedTest
    @EnumSource(Dialect.class)
    void onlyAccountsFindIt(Dialect dialect) throws IOException {
        LocalServer server = LocalServer.shared(dialect);
        ApiClient owner = server.newUser();
        String target =
                SampleRecording.publish(owner, SampleRecording.project(owner, SampleRecording.NOTES), "unlisted");
        String project = SampleRecording.project(
                owner,
                "<cmml><head><title>Of %s</title></head><clip start='1'><a href='%s'>See</a><desc>%s</desc></clip></cmml>"
                        .formatted(word, owner.url() + target, word));
        SampleRecording.publish(owner, project, "public");
        List<String> lists = List.of("/api/search?q=" + word, "/api/search.csv?q=" + word, "/search?q=" + word, "/p");
        assertThat(server.anonymous().get(target).text()).contains("Of " + word);

        SampleRecording.publish(owner, project, "signed_in");

        ApiClient guest =
                server.guest(owner.post(owner.newProject(SampleProject.CMML) + "/links", Map.of("role", "viewer"))
                        .string("url"));
        ApiClient reader = server.newUser();
        for (String path : lists) {
            assertThat(reader.get(path).ok().text()).as(path).contains("Of " + word);
            assertThat(reader.get(path).header("Cache-Control")).containsAnyOf("private", "no-store");
        }
        for (ApiClient outsider : List.of(server.anonymous(), guest)) {
            for (String path : Stream.concat(lists.stream(), Stream.of("/sitemap.xml", target))
                    .toList()) {
                assertThat(outsider.get(path).ok().text()).as(path).doesNotContain("Of " + word, "of-" + word);
            }
            assertThat(outsider.get(lists.get(0)).json().get("total").asInt()).isZero();
        }
    }
}
