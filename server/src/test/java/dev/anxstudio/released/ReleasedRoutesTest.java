package dev.anxstudio.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.cli.Main;
import dev.anxstudio.text.json.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A client written for a release of the server still finds its routes. It is all seen from outside, over HTTP. */
class ReleasedRoutesTest {
    private static final Path RECORDING = Path.of("src/test/resources/released/talk.anx");
    private static final HttpClient VISITOR = HttpClient.newHttpClient();

    /** These are in docs/http.md, but not in the OpenAPI document. */
    private static final List<String> PAGES = List.of("/p/", "/search?q=opening", "/sitemap.xml", "/robots.txt");

    private static final List<String> RECORDING_SUFFIXES = List.of(
            "",
            "/embed",
            ".anx",
            ".anx?t=300/301",
            ".anx?t=x",
            ".anx?id=first",
            ".anx?id=unknown",
            ".cmml",
            ".vtt",
            ".mp4");

    private static final List<String> HEADERS =
            List.of("Accept-Ranges", "Access-Control-Allow-Origin", "ETag", "X-Accept-TimeURI");

    private static Process server;
    private static String url;
    private static String invitation;

    @BeforeAll
    @Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    static void start(@TempDir Path data, @TempDir Path media) throws IOException {
        Files.copy(RECORDING, media.resolve("talk.anx"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                Main.class.getName(),
                "serve",
                "--port=0",
                "--data=" + data,
                "--media=" + media);
        command.environment().keySet().removeIf(name -> name.startsWith("ANX_"));
        command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Path errors = data.resolve("errors.txt");
        server = command.redirectError(errors.toFile()).start();
        BufferedReader output = server.inputReader();
        String link = output.lines()
                .filter(line -> line.contains("/#invitation="))
                .findFirst()
                .orElse(null);
        assertThat(link).as(Files.readString(errors)).isNotNull();
        url = link.substring(link.indexOf("http://"), link.indexOf("/#"));
        invitation = link.substring(link.lastIndexOf('=') + 1);
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.destroyForcibly().waitFor();
    }

    @Test
    void keepsEveryRouteOfTheApi() throws Exception {
        Json document = Json.parse(send(VISITOR, "GET", "/api/openapi.json", BodyPublishers.noBody())
                .body());

        ReleaseRecords.assertKept("routes.txt", OpenApiFacts.of(document));
    }

    @Test
    void keepsEveryPublicAddress() throws Exception {
        publish();
        List<String> facts = new ArrayList<>();
        for (String page : PAGES) {
            facts.add(describe("GET", page));
        }
        for (String recording : List.of("/p/talk", "/media/talk")) {
            for (String suffix : RECORDING_SUFFIXES) {
                facts.add(describe("GET", recording + suffix));
            }
            String file = recording + ".anx";
            facts.add(describe("HEAD", file));
            facts.add(describe("OPTIONS", file));
            HttpResponse<String> reply = send(VISITOR, "GET", file, BodyPublishers.noBody());
            HEADERS.stream()
                    .filter(name -> reply.headers().firstValue(name).isPresent())
                    .forEach(name -> facts.add(file + " GET sends " + name));
        }

        ReleaseRecords.assertKept("addresses.txt", facts);
    }

    private static void publish() throws Exception {
        HttpClient owner =
                HttpClient.newBuilder().cookieHandler(new CookieManager()).build();
        Json account =
                Json.object().put("secret", invitation).put("username", "ann").put("password", "a long password");
        succeed(owner, "POST", "/api/invitations/accept", BodyPublishers.ofString(account.toString()));
        String annotations = """
                <cmml><stream basetime="300"><import src="talk.anx"/></stream><head><title>Talk</title></head>
                <clip id="first" start="300"/></cmml>""";
        Json created = Json.parse(succeed(owner, "POST", "/api/projects", BodyPublishers.ofString(annotations)));
        String project = "/api/projects/" + created.get("id").asString();
        succeed(owner, "PUT", project + "/media/talk.anx", BodyPublishers.ofFile(RECORDING));
        Json publication = Json.object().put("visibility", "public").put("slug", "talk");
        succeed(owner, "PUT", project + "/publication", BodyPublishers.ofString(publication.toString()));
    }

    private static String describe(String method, String address) throws Exception {
        HttpResponse<String> reply = send(VISITOR, method, address, BodyPublishers.noBody());
        String type = reply.headers().firstValue("Content-Type").orElse("").split(";")[0];
        boolean empty = reply.statusCode() == 204;
        return address + " " + method + " answers " + reply.statusCode() + (empty ? "" : " with " + type);
    }

    private static String succeed(HttpClient client, String method, String address, BodyPublisher body)
            throws Exception {
        HttpResponse<String> reply = send(client, method, address, body);
        assertThat(reply.statusCode())
                .as("%s %s: %s", method, address, reply.body())
                .isBetween(200, 299);
        return reply.body();
    }

    private static HttpResponse<String> send(HttpClient client, String method, String address, BodyPublisher body)
            throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + address))
                .version(HttpClient.Version.HTTP_1_1)
                .method(method, body)
                .build();
        return client.send(request, BodyHandlers.ofString());
    }
}
