package dev.anxstudio.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.cli.Main;
import dev.anxstudio.text.json.Json;
import java.io.BufferedReader;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    private static final HttpClient OWNER =
            HttpClient.newBuilder().cookieHandler(new CookieManager()).build();

    private static Process server;
    private static String url;

    @BeforeAll
    @Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    static void start(@TempDir Path data, @TempDir Path media) throws Exception {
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
        String secret = link.substring(link.lastIndexOf('=') + 1);
        Json account =
                Json.object().put("secret", secret).put("username", "ann").put("password", "a long password");
        succeed(OWNER, "POST", "/api/invitations/accept", BodyPublishers.ofString(account.toString()));
    }

    @AfterAll
    static void stop() throws InterruptedException {
        server.destroyForcibly().waitFor();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Range | bytes=2-4 | 206 | 3
            Range | BYTES= 2-4 | 206 | 3
            Range | bytes=-5 | 206 | 5
            Range | bytes=0-99999999999999999999 | 206 |
            Range | bytes=-99999999999999999999 | 206 |
            Range | bytes=99999999999999999999- | 416 |
            Range | bytes=9999999- | 416 |
            Range | bytes=-0 | 416 |
            Range | bytes=4-2 | 200 |
            Range | bytes=- | 200 |
            Range | bytes=a-b | 200 |
            Range | bytes="1-2 | 200 |
            Range | lines=1-2 | 200 |
            Range | bytes=0-1,2-3 | 200 |
            If-None-Match | "other", TAG | 304 |
            If-None-Match | W/TAG | 304 |
            If-None-Match | * | 304 |
            If-None-Match | a"b | 200 |
            If-Match | "other" , TAG | 200 |
            If-Match | W/TAG | 412 |
            """)
    void keepsItsAnswersToRangesAndConditions(String name, String value, int status, Integer length) throws Exception {
        String tag = fetch("Accept", "*/*").headers().firstValue("ETag").orElseThrow();
        HttpResponse<byte[]> reply = fetch(name, value.replace("TAG", tag));
        assertThat(reply.statusCode()).isEqualTo(status);
        if (status < 300) {
            assertThat(reply.body()).hasSize(length == null ? (int) Files.size(RECORDING) : length);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text/x-cmml | true
            TEXT/CMML; charset=utf-8 | true
            text/* | true
            */* | false
            text/x-cmml;q=0.5, application/x-annodex | false
            text/x-cmml ; q = 0.5, */*;q=0.1 | true
            application/annodex;q=0, */* | true
            text/x-cmml;q=0, text/* | false
            ;;,a"b | false
            """)
    void keepsItsChoiceBetweenCmmlAndMedia(String accept, boolean cmml) throws Exception {
        assertThat(fetch("Accept", accept).headers().firstValue("Content-Type").orElseThrow())
                .startsWith(cmml ? "text/x-cmml" : "application/annodex");
    }

    @Test
    void keepsEveryRouteOfTheApi() throws Exception {
        Json document = Json.parse(send(VISITOR, "GET", "/api/openapi.json", BodyPublishers.noBody())
                .body());

        ReleaseRecords.assertKept("routes.txt", OpenApiFacts.of(document));
    }

    @Test
    void keepsAndDescribesEveryMemberOfEveryReply() throws Exception {
        List<ApiWalk.Reply> replies = new ApiWalk(url, OWNER).run(RECORDING);
        ReleaseRecords.assertKept(
                "replies.txt",
                replies.stream().flatMap(reply -> reply.facts().stream()).toList());
        new SchemaCheck(Json.parse(succeed(VISITOR, "GET", "/api/openapi.json", BodyPublishers.noBody())))
                .assertDescribes(replies);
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

        String annotations = """
                <cmml><stream basetime="300"><import src="talk.anx"/></stream><head><title>Talk</title></head>
                <clip id="first" start="300"/></cmml>""";
        Json created = Json.parse(succeed(OWNER, "POST", "/api/projects", BodyPublishers.ofString(annotations)));
        String project = "/api/projects/" + created.get("id").asString();
        succeed(OWNER, "PUT", project + "/media/talk.anx", BodyPublishers.ofFile(RECORDING));
        Json publication = Json.object().put("visibility", "public").put("slug", "talk");
        succeed(OWNER, "PUT", project + "/publication", BodyPublishers.ofString(publication.toString()));
    }

    private static HttpResponse<byte[]> fetch(String header, String value) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + "/media/talk.anx"))
                .version(HttpClient.Version.HTTP_1_1)
                .header(header, value)
                .build();
        return VISITOR.send(request, BodyHandlers.ofByteArray());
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
