package dev.anxstudio.server.publish.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.OthersReaders;
import dev.anxstudio.testing.SampleRecording;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of a media folder, by time and in other formats. */
class TemporalUriTest {
    @TempDir
    static Path folder;

    private static LocalServer server;
    private static ApiClient web;
    private static Path media;

    @BeforeAll
    static void start() throws IOException {
        media = Files.createDirectory(folder.resolve("public"));
        Files.copy(SampleRecording.media("mp4"), media.resolve("talk.mp4"));
        Files.writeString(
                media.resolve("talk.cmml"),
                SampleRecording.NOTES.replace(
                        "talk.mp4", media.resolve("talk.mp4").toString()));
        Files.copy(SampleRecording.media("ogv"), folder.resolve("secret.ogv"));
        Anx.run("build", media.resolve("talk.cmml"), folder.resolve("secret.ogv"), "-o", media.resolve("x.anx"))
                .ok();
        Files.writeString(media.resolve("escape.cmml"), SampleRecording.NOTES.replace("talk.mp4", "../secret.ogv"));
        Files.createSymbolicLink(media.resolve("link.ogv"), folder.resolve("secret.ogv"));
        Files.writeString(media.resolve(".hidden.txt"), "secret");
        Files.writeString(media.resolve("page.html"), "<script>alert(1)</script>");
        server =
                new LocalServer(LocalServer.settings(media.resolve("data"), Dialect.SQLITE, LocalServer.LIMITS, media));
        web = server.anonymous();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource({"x.anx, ogv", "x.ogv, ogv", "talk.anx, mp4"})
    void ffmpegDecodesACutToTheSourcesFrames(String name, String source) throws IOException {
        List<String> frames = OthersReaders.frames(SampleRecording.media(source));

        List<String> cut = OthersReaders.frames(web.url() + "/media/" + name + "?t=2/3");

        assertThat(cut).containsAll(frames.subList(50, 75)).isSubsetOf(frames.subList(30, 100));
    }

    @Test
    void aCutAsMp4HasExactlyTheClipsFrames() throws IOException {
        assertThat(OthersReaders.frames(web.url() + "/media/talk.mp4?id=moon/moon"))
                .isEqualTo(OthersReaders.frames(SampleRecording.media("mp4")).subList(50, 75));
    }

    @Test
    void notesAndTheirMediaAnswerAsWhatTheCommandLineBuilds() {
        assertThat(web.get("/media/talk.anx").ok().bytes())
                .isEqualTo(Anx.command("build", media.resolve("talk.cmml"), "-o", "-")
                        .run()
                        .ok()
                        .stdout());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"x.anx?t=1.5/4", "talk.anx?t=1/2,3.5/4", "talk.mp4?t=1.5/4", "x.ogv?id=moon", "talk.vtt?t=2"})
    void anyRangeOfACutEqualsThatSliceOfTheWhole(String cut) {
        ApiClient.Reply whole = web.get("/media/" + cut).ok();
        byte[] bytes = whole.bytes();
        Random random = new Random(cut.hashCode());

        assertThat(web.send("HEAD", "/media/" + cut, "").ok().header("Content-Length"))
                .isEqualTo("" + bytes.length);
        assertThat(web.with("If-None-Match", whole.header("ETag"))
                        .get("/media/" + cut)
                        .status())
                .isEqualTo(304);
        for (int i = 0; i < 20; i++) {
            int from = random.nextInt(bytes.length);
            int to = from + 1 + random.nextInt(bytes.length - from);
            ApiClient.Reply part =
                    web.with("Range", "bytes=" + from + "-" + (to - 1)).get("/media/" + cut);

            assertThat(part.status()).isEqualTo(206);
            assertThat(part.header("ETag")).isEqualTo(whole.header("ETag")).startsWith("\"");
            assertThat(part.bytes()).isEqualTo(Arrays.copyOfRange(bytes, from, to));
        }
    }

    @Test
    void requestsWriteNothing() throws IOException {
        web.get("/media/talk.anx").ok();
        List<String> before = cache();

        List.of("talk.anx?t=1/3", "talk.mp4?t=1/3", "talk.mkv", "x.ogv?t=3")
                .forEach(it -> web.get("/media/" + it).ok());

        assertThat(cache()).hasSize(1).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({
        "x.anx?t=smpte-25:0:0:2:5/0:0:2:10, 200",
        "x.anx?t=2/999, 200",
        "x.anx?t=banana, 400",
        "x.anx?t=3/2, 400",
        "x.anx?t=1&t=2, 400",
        "x.cmml?t=1&id=moon, 400",
        "x.anx?t=clock:20030601T120000Z, 400",
        "x.anx?t=5, 404",
        "talk.cmml?t=99, 404",
        "talk.mp4?id=nope, 404",
        "nothing.anx?t=1, 404",
        "x.mp4, 406",
    })
    void answersWithTheRightStatusAndAlwaysNamesItsSchemes(String address, int status) {
        ApiClient.Reply reply = web.get("/media/" + address);

        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.header("X-Accept-TimeURI")).contains("npt", "smpte-30-drop", "clock");
        assertThat(reply.header("Access-Control-Allow-Origin")).isEqualTo("*");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "text/x-cmml | text/x-cmml",
                "text/cmml, */*;q=0.5 | text/x-cmml",
                "application/x-annodex;q=0.4, text/x-cmml;q=0.5 | text/x-cmml",
                "text/x-cmml;q=0.5, application/annodex | application/annodex",
                "text/html,application/xml;q=0.9,*/*;q=0.8 | application/annodex",
            })
    void servesCmmlOnlyWhereAcceptRanksItHigher(String accept, String type) {
        ApiClient.Reply reply =
                web.with("Accept", accept).get("/media/x.anx?t=2/3").ok();

        assertThat(reply.header("Content-Type")).startsWith(type);
        assertThat(reply.header("Vary")).contains("Accept");
    }

    @Test
    void servedCmmlHasTheClipsAskedForAndNoPath() {
        assertThat(web.get("/media/talk.cmml").ok().text())
                .contains("Welcome")
                .doesNotContain(folder.toString(), "import");
        assertThat(web.get("/media/x.cmml?id=moon/moon").ok().text())
                .contains("Moon pulls")
                .doesNotContain("Welcome", "Low");
    }

    @Test
    void aRangeRedirectAndItsRangesMakeTheCut() throws IOException {
        ApiClient.Reply reply = web.with("X-Accept-Range-Redirect", "bytes")
                .get("/media/x.anx?t=2/3")
                .ok();
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.write(reply.bytes());
        for (String range :
                reply.header("X-Range-Redirect").substring("bytes=".length()).split(",")) {
            joined.write(web.with("Range", "bytes=" + range)
                    .get(reply.header("Location"))
                    .bytes());
        }

        assertThat(reply.header("Vary")).contains("X-Accept-Range-Redirect");
        assertThat(OthersReaders.frames(Files.write(folder.resolve("joined.anx"), joined.toByteArray())))
                .isEqualTo(OthersReaders.frames(web.url() + "/media/x.anx?t=2/3"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../secret.ogv",
                "..%2Fsecret.ogv",
                "%2e%2e/secret.anx",
                "link.ogv",
                "link.anx",
                "escape.anx",
                ".hidden.txt",
                "data/anx.db"
            })
    void nothingOutsideTheFolderOrHiddenInItIsServed(String name) {
        assertThat(web.get("/media/" + name).status()).isIn(400, 404);
    }

    @Test
    void noFileBecomesAPageOfTheSite() {
        assertThat(web.get("/media/page.html").ok().header("Content-Type")).isEqualTo("application/octet-stream");
    }

    @Test
    void readersWhoStallHoldUpNoOneAndKeepWhatTheyAskedFor() throws IOException {
        Ffmpeg.make(media.resolve("long.wav"), "-f lavfi -i anoisesrc=d=100");
        Files.writeString(media.resolve("long.vtt"), "WEBVTT\n\n01:30.000 --> 01:31.000\nbefore\n");
        byte[] before = web.get("/media/long.anx").ok().bytes();
        List<Socket> stalled = new ArrayList<>();
        try {
            for (int i = 0; i < 260; i++) {
                Socket socket = new Socket();
                stalled.add(socket);
                socket.setReceiveBufferSize(i == 0 ? 64 << 10 : 4096);
                socket.setSoTimeout(60_000);
                socket.connect(
                        new InetSocketAddress("127.0.0.1", URI.create(web.url()).getPort()));
                socket.getOutputStream()
                        .write("GET /media/long.anx HTTP/1.0\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
                assertThat(socket.getInputStream().read()).isEqualTo('H');
            }
            Files.writeString(media.resolve("long.vtt"), "WEBVTT\n\n01:30.000 --> 01:31.000\nafter an edit\n");

            assertThat(web.get("/media/long.cmml?t=90").ok().text()).contains("after an edit");
            byte[] received = stalled.get(0).getInputStream().readAllBytes();
            assertThat(Arrays.mismatch(
                            before, Arrays.copyOfRange(received, received.length - before.length, received.length)))
                    .isEqualTo(-1);
        } finally {
            for (Socket socket : stalled) {
                socket.close();
            }
        }
    }

    private static List<String> cache() throws IOException {
        try (Stream<Path> files = Files.list(media.resolve("data/cache"))) {
            return files.filter(it -> it.toFile().length() < 4 << 20)
                    .map(it -> it + " " + it.toFile().lastModified())
                    .toList();
        }
    }
}
