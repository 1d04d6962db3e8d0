package dev.anxstudio.server.crawl;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.search.IndexWriter;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleRecording;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Crawls a static site and another Annodex Studio, both on loopback. */
class CrawlTest {
    @TempDir
    Path folder;

    private final Map<String, String> files = new HashMap<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final List<String> log = new ArrayList<>();
    private HttpServer site;
    private LocalServer studio;
    private LocalServer home;

    @BeforeEach
    void start() throws IOException {
        Path media = Files.createDirectory(folder.resolve("media"));
        Files.copy(SampleRecording.media("mp4"), media.resolve("talk.mp4"));
        Files.writeString(media.resolve("talk.cmml"), SampleRecording.NOTES);
        studio = new LocalServer(
                LocalServer.settings(folder.resolve("studio"), Dialect.SQLITE, LocalServer.LIMITS, media));
        home = new LocalServer(LocalServer.settings(folder.resolve("home"), Dialect.SQLITE, LocalServer.LIMITS, null));
        site = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        site.createContext("/", this::answer);
        site.start();
        files.put("/robots.txt", "User-agent: *\nDisallow: /closed/\n");
        files.put(
                "/",
                "<a href='a.anx?t=3#x'>a</a><a href='closed/c.cmml'>c</a><a href='more'>m</a><a href='film.mp4'>f</a>"
                        + "<a href='away'>r</a><a href='huge.cmml'>h</a>");
        files.put("/more", "<anx-player src='film.mp4' annotations='film.vtt'></anx-player>");
        files.put("/film.vtt", "WEBVTT\n\n00:07.000 --> 00:08.000\nCormorant");
        files.put("/a.anx", "OggS");
        files.put("/a.cmml", notes("Albatross", "b.cmml"));
        files.put("/b.cmml", notes("Bittern", studio.anonymous().url() + "/media/talk.anx#moon"));
        files.put("/closed/c.cmml", notes("Forbidden", ""));
        files.put("/huge.cmml", notes("Huge " + "x".repeat(200_000), ""));
    }

    @AfterEach
    void stop() {
        site.stop(0);
        studio.close();
        home.close();
    }

    @Test
    void obeysALongRobotsFileOnAnotherHostAndPassesRulesAboutPreviews() throws IOException {
        HttpServer other = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        other.createContext("/", this::answer);
        other.start();
        site.createContext("/robots.txt", exchange -> {
            exchange.getResponseHeaders()
                    .add("Location", "http://127.0.0.1:" + other.getAddress().getPort() + "/robots.txt");
            exchange.sendResponseHeaders(301, -1);
            exchange.close();
        });
        files.merge("/robots.txt", "# padding\n".repeat(60_000), String::concat);
        files.put("/", "<meta name=robots content='index, max-image-preview: none'>" + files.get("/"));
        files.put("/more", "<meta name=robots content='max-snippet:5,none'>" + files.get("/more"));
        try {
            crawl(5, 100, List.of());
        } finally {
            other.stop(0);
        }

        assertThat(found("albatross")).hasSize(1);
        assertThat(found("forbidden")).isEmpty();
        assertThat(found("cormorant")).isEmpty();
    }

    @Test
    void findsLinksAndPlayersAndStaysWithinItsRules() {
        assertThat(crawl(5, 100, List.of()).recordings()).isEqualTo(3);

        assertThat(found("albatross")).containsExactly(url("/a.anx#bird"));
        assertThat(found("bittern")).containsExactly(url("/b.anx#bird"));
        assertThat(found("cormorant")).containsExactly(url("/film.mp4#t=7"));
        assertThat(found("moon")).isEmpty();
        assertThat(requests)
                .contains("/a.anx text/x-cmml, text/cmml")
                .noneMatch(it -> it.matches("/(closed|film.mp4).*"));
        assertThat(String.join("\n", log))
                .contains("robots.txt does not allow it", "leads to another host", "larger than");
        String page = home.anonymous()
                .get("/api/search?q=cormorant")
                .list("results")
                .get(0)
                .get("url")
                .asString();
        assertThat(home.anonymous()
                        .get(page.substring(home.anonymous().url().length()))
                        .ok()
                        .text())
                .contains("annotations=\"" + url("/film.vtt"));
    }

    @Test
    void followsClipLinksToAHostThatItIsToldOf() {
        crawl(5, 100, List.of(URI.create(studio.anonymous().url()).getAuthority()));

        assertThat(found("pulls")).containsExactly(studio.anonymous().url() + "/media/talk.anx#moon");
    }

    @Test
    void stopsAtItsDepthAndItsNumberOfRequests() {
        assertThat(crawl(1, 100, List.of()).recordings()).isEqualTo(2);
        requests.clear();
        crawl(5, 3, List.of());

        assertThat(requests).hasSize(3);
        assertThat(found("bittern")).isEmpty();
    }

    @Test
    void theCommandFindsAMediaFolderThroughItsIndex() {
        Await.until(
                "the folder is listed",
                () -> studio.anonymous().get("/p/").text().contains("/media/talk"));

        Subprocess.Result result = Anx.run("crawl", studio.anonymous().url() + "/p/", "--data", folder.resolve("home"))
                .ok();

        assertThat(result.text()).isEqualTo("recordings: 1, clips: 3\n");
        assertThat(found("pulls")).hasSize(1);
    }

    private Crawler.Summary crawl(int depth, int pages, List<String> hosts) {
        CrawlLimits bounds = new CrawlLimits(depth, pages, 100_000, Duration.ofMinutes(2), hosts, false);
        return Crawler.crawl(url("/"), bounds, new IndexWriter(home.database()), log::add);
    }

    private List<String> found(String word) {
        return home.anonymous().get("/api/search?q=" + word).list("results").stream()
                .map(result -> result.get("source").asString())
                .toList();
    }

    private String url(String path) {
        return "http://127.0.0.1:" + site.getAddress().getPort() + path;
    }

    private static String notes(String word, String link) {
        return "<cmml><head><title>Birds</title></head><clip id='bird' start='1'>"
                + (link.isEmpty() ? "" : "<a href='" + link + "'>next</a>") + "<desc>" + word + "</desc></clip></cmml>";
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            requests.add(path + " " + exchange.getRequestHeaders().getFirst("Accept"));
            if (path.equals("/away")) {
                exchange.getResponseHeaders().add("Location", studio.anonymous().url() + "/healthz");
                exchange.sendResponseHeaders(302, -1);
                return;
            }
            byte[] body = files.getOrDefault(path, "none").getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders()
                    .add("Content-Type", path.contains(".") ? "application/octet-stream" : "text/html");
            exchange.sendResponseHeaders(files.containsKey(path) ? 200 : 404, body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
