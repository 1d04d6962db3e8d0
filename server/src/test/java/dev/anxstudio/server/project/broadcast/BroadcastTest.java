package dev.anxstudio.server.project.broadcast;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.http.Limits;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.BroadcastSender;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.OthersReaders;
import dev.anxstudio.testing.RunningServer;
import dev.anxstudio.testing.StreamCapture;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A broadcast's life, and what its listeners get of the editors' work. */
@Tag("slow")
class BroadcastTest extends OnAirCase {
    private final LocalServer server = LocalServer.shared(Dialect.SQLITE);
    private final byte[] webm = stream(WEBM, 6);

    @BeforeEach
    void publish() {
        publishLive(server.newUser());
    }

    @Test
    void listenersGetClipsAsTheyAreMadeEditedAndDeleted() throws IOException {
        owner.put(project + "/tracks/private", Map.of("hidden", true)).ok();
        StreamCapture listener;
        StreamCapture member;
        try (BroadcastSender source = goOnAir(webm, 0.6, 2.5)) {
            assertThat(visitor().get(page).ok().text()).contains("<anx-player");
            listener = new StreamCapture(visitor(), page + ".anx?t=0");
            member = new StreamCapture(owner, project + "/broadcast/stream?track=private");
            addClip(Map.of("start", 1, "text", "a secret", "track", "private"));
            String moved = addClip(Map.of("start", 0.2, "end", 0.4, "text", "first draft"));
            String deleted = addClip(Map.of("start", 0.1, "end", 5, "text", "a mistake", "track", "new"));
            addClip(Map.of("start", 2, "text", "in play", "id", "play"));
            addClip(Map.of("start", 5, "end", 5.5, "text", "to come"));
            listener.await("in play");
            owner.patch(moved, Map.of("start", 0.5, "end", 1, "text", "reworded"))
                    .ok();
            owner.delete(deleted).ok();
            listener.await("deleted?>");

            assertThat(listener.text()).contains("first draft", "a mistake").doesNotContain("to come");
            assertThat(visitor().get(page + ".cmml?t=now").ok().text())
                    .contains("in play")
                    .doesNotContain("reworded", "secret");
            assertThat(visitor().get(page + ".vtt").ok().text()).contains("reworded", "in play");
            new StreamCapture(visitor(), page + ".anx?id=play").await("in play");
            assertThat(open(download(page + ".anx?t=1/2", "past.anx"))
                            .duration()
                            .toDouble())
                    .isBetween(1.0, 1.05);
            assertThat(OthersReaders.frames(download(page + ".webm?t=0/1", "past.webm")))
                    .hasSizeBetween(24, 26);
            visitor().get(page + ".anx?track=private").problem(404);
            visitor().get(page + ".anx?t=100").problem(404);
            source.finish();
        }

        Path captured = listener.save(folder.resolve("captured.anx"));
        Path converted = folder.resolve("converted.anx");
        Anx.run("convert", captured, "-o", converted).ok();
        for (Path file : List.of(captured, converted, download(page + ".anx", "finished.anx"))) {
            assertThat(clipsIn(file)).containsExactly("0.5-1 reworded", "2- in play", "5-5.5 to come");
            assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).doesNotContain("secret", "private");
        }
        assertThat(Files.readString(converted, StandardCharsets.ISO_8859_1)).containsOnlyOnce("in play");
        assertThat(clipsIn(member.save(folder.resolve("member.anx")))).containsExactly("1- a secret");
        assertThat(status().get("state").asString()).isEqualTo("off");
    }

    @Test
    void activeClipsAreRepeated() throws IOException {
        addClip(Map.of("start", 0, "text", "all along"));
        try (BroadcastSender source = goOnAir(stream(SOUND + "-c:a libopus -f ogg", 31), 0.5, 5)) {
            StreamCapture listener = new StreamCapture(visitor(), page + ".anx?t=0");
            source.finish();

            OthersReaders.assertValidOgg(listener.save(folder.resolve("captured.anx")));
            assertThat(listener.text().split("all along", -1)).hasSizeGreaterThan(4);
        }
    }

    @Test
    void unpublishingCutsThePublicOff() throws IOException {
        try (BroadcastSender source = goOnAir(webm, 0.5, 1)) {
            StreamCapture listener = new StreamCapture(visitor(), page + ".anx");
            owner.delete(project + "/publication").ok();

            assertThat(listener.endsProperly()).isFalse();
            source.finish();
            visitor().get(page + ".anx").problem(404);
        }
    }

    @Test
    void keepingItForSignedInPeopleCutsOnlyTheOthersOff() throws IOException {
        try (BroadcastSender source = goOnAir(webm, 0.5, 1)) {
            StreamCapture stranger = new StreamCapture(visitor(), page + ".anx");
            StreamCapture account = new StreamCapture(owner, page + ".anx");
            owner.put(project + "/publication", Map.of("visibility", "signed_in", "live", true))
                    .ok();

            assertThat(stranger.endsProperly()).isFalse();
            visitor().get(page + ".anx").problem(401);
            visitor().get(page + ".cmml?t=now").problem(401);
            assertThat(owner.send("HEAD", page + ".anx", "").ok().header("Cache-Control"))
                    .startsWith("private");
            source.finish();
            assertThat(account.endsProperly()).isTrue();
            visitor().get(page + ".anx").problem(401);
        }
    }

    @Test
    void theManifestIsOfTheBroadcastSoFar() throws IOException {
        visitor().get(page + "/manifest.json").problem(404);
        try (BroadcastSender source = goOnAir(webm, 0.5, 1)) {
            addClip(Map.of("start", 0, "text", "kick-off"));
            Json canvas = visitor().get(page + "/manifest.json").list("items").get(0);
            Json body = canvas.get("items")
                    .items()
                    .get(0)
                    .get("items")
                    .items()
                    .get(0)
                    .get("body");
            assertThat(canvas.get("annotations").toString()).contains("kick-off");
            source.finish();

            Path aired =
                    download(body.get("id").asString().substring(owner.url().length()), "aired.webm");
            assertThat(body.get("format").asString()).isEqualTo("video/webm");
            assertThat(open(aired).duration().toDouble())
                    .isCloseTo(canvas.get("duration").asDouble(), Offset.offset(0.2));
        }
    }

    @Test
    void aSourceThatReturnsContinuesTheRecordingAndALaterBroadcastFollowsIt() throws IOException {
        addClip(Map.of("start", 1, "text", "throughout"));
        BroadcastSender first = goOnAir(webm, 0.5, 2);
        StreamCapture listener = new StreamCapture(visitor(), page + ".anx?t=0");
        assertThat(owner.put(project + "/broadcast", webm).problem(409)).contains("another source");
        first.close();
        awaitState("waiting");
        owner.put(project + "/broadcast", webm).ok();

        Path finished = download(page + ".anx", "finished.anx");
        for (Path file : List.of(listener.save(folder.resolve("captured.anx")), finished)) {
            assertThat(open(file).extent().end().toDouble()).isBetween(8.5, 9.5);
            assertThat(clipsIn(file)).containsExactly("1- throughout");
            Anx.run("check", file).ok();
        }

        List<String> sent = OthersReaders.frames(Files.write(folder.resolve("source.webm"), webm));
        assertThat(OthersReaders.frames(finished))
                .startsWith(sent.subList(0, 60).toArray(String[]::new))
                .endsWith(sent.toArray(String[]::new));

        double end = open(finished).extent().end().toDouble();
        owner.put(project + "/publication", Map.of("visibility", "unlisted", "live", true))
                .ok();
        try (BroadcastSender source = goOnAir(webm, 0.5, end + 1)) {
            assertThat(status().get("start").asDouble()).isBetween(end, end + 0.002);
            source.finish();
        }
        assertThat(owner.get(project + "/media").list("imports")).hasSize(2);
        assertThat(open(download(page + ".anx", "both.anx")).extent().end().toDouble())
                .isBetween(end + 5.95, end + 6.1);
    }

    @Test
    void plainMediaReachesAcrossADropOnAirAndAfterwards() throws IOException {
        List<String> sent = OthersReaders.frames(Files.write(folder.resolve("source.webm"), webm));
        String[] beginning = sent.subList(0, 40).toArray(String[]::new);
        goOnAir(webm, 0.5, 2).close();
        awaitState("waiting");
        double dropped = status().get("present").asDouble();
        try (BroadcastSender source = goOnAir(webm, 0.8, dropped + 3)) {
            List<String> soFar = OthersReaders.frames(download(page + ".webm", "so-far.webm"));
            assertThat(soFar).startsWith(beginning);
            assertThat(soFar.subList(40, soFar.size())).containsSequence(beginning);
            assertThat(OthersReaders.frames(download(page + ".webm?t=1.5/" + Math.ceil(dropped + 2), "across.webm")))
                    .startsWith(sent.get(25))
                    .containsSequence(beginning);
            assertThat(OthersReaders.frames(download(page + ".webm?t=" + Math.ceil(dropped + 1.1), "after.webm")))
                    .containsSequence(sent.subList(55, 65))
                    .doesNotContain(sent.get(0));
            source.finish();
        }
        assertThat(OthersReaders.frames(download(page + ".webm", "finished.webm")))
                .startsWith(beginning)
                .endsWith(sent.toArray(String[]::new));
    }

    @Test
    void endsWhenTheSourceStaysAwayOrAnEditorStopsIt() throws IOException {
        try (BroadcastSender source = new BroadcastSender(owner, project + "/broadcast?grace=0", webm)) {
            source.sendUpTo(0.5);
            awaitPresent(2);
        }
        awaitState("off");
        try (BroadcastSender source = goOnAir(webm, 0.5, 4)) {
            owner.delete(project + "/broadcast").ok();
            assertThat(source.finish()).startsWith("HTTP/1.1 409");
        }
        assertThat(owner.get(project + "/media").list("imports")).hasSize(2);
    }

    @Test
    void refusesWhatCannotBeCarriedBeforeTheBodyHasEnded() throws IOException {
        byte[] stream = stream(PICTURE + "-c:v mpeg2video -f matroska", 6);
        try (BroadcastSender source = new BroadcastSender(owner, project + "/broadcast", stream).sendUpTo(0.3)) {
            assertThat(source.reply()).startsWith("HTTP/1.1 415").contains("MPEG", "is not supported; send H.264");
        }
        assertThat(owner.put(project + "/broadcast", "this is no media").problem(415))
                .contains("Ogg, Matroska");
        owner.put(project + "/broadcast", "").problem(400);
        assertThat(status().get("state").asString()).isEqualTo("off");
        assertThat(owner.get(project + "/media").list("media")).isEmpty();
    }

    @Test
    void aBrowserSendsInPiecesAndEditorsAreToldOfThePresent() throws IOException {
        List<String> editor = new CopyOnWriteArrayList<>();
        List<String> viewer = new CopyOnWriteArrayList<>();
        List<String> replies = new CopyOnWriteArrayList<>();
        WebSocket editing = connect(owner, "/live?broadcast=true", editor);
        editing.sendText("{\"v\":1,\"type\":\"hello\",\"sequence\":0,\"lastOperation\":\"\",\"pending\":[]}", true)
                .join();
        Await.until("the editor is told", () -> editor.toString().contains("\"state\":\"off\""));
        connect(server.newMember(owner, project, Role.VIEWER), "/broadcast/source", viewer);
        WebSocket source = connect(owner, "/broadcast/source", replies);
        for (int at = 0; at < webm.length; at += 777) {
            source.sendBinary(ByteBuffer.wrap(webm, at, Math.min(777, webm.length - at)), true)
                    .join();
        }
        Await.until("the editor is told", () -> editor.toString().contains("\"state\":\"on-air\""));
        source.sendText("end", true).join();
        Await.until("both are answered", () -> replies.size() == 2 && !viewer.isEmpty());
        editing.abort();

        assertThat(replies.toString()).containsSubsequence("on-air", "ended");
        assertThat(viewer.get(0)).contains("refused", "403");
        assertThat(OthersReaders.frames(download(page + ".anx", "finished.anx")))
                .hasSize(150);
    }

    @Test
    void anyNodeServesWhatAnotherReceivesUpToTheUploadLimit() throws IOException {
        Limits limits = new Limits(webm.length * 3L / 4, 0, 1 << 20, 1000, 1000, 10, 100_000, 100, 30);
        var settings = LocalServer.settings(folder.resolve("data"), Dialect.POSTGRESQL, limits, null);
        try (LocalServer first = new LocalServer(settings);
                LocalServer second = new LocalServer(settings)) {
            publishLive(first.newUser());
            try (BroadcastSender source = goOnAir(webm, 0.4, 1)) {
                StreamCapture listener = new StreamCapture(second.anonymous(), page + ".anx?t=0");
                owner.at(second.anonymous().url())
                        .put(project + "/broadcast", webm)
                        .problem(409);
                addClip(Map.of("start", 0.5, "text", "from afar"));
                listener.await("from afar");
                assertThat(source.sendUpTo(0.8).reply()).startsWith("HTTP/1.1 413");

                assertThat(OthersReaders.frames(listener.save(folder.resolve("captured.anx"))))
                        .hasSizeBetween(75, 115)
                        .isEqualTo(OthersReaders.frames(second.anonymous().url() + page + ".anx"));
            }
        }
    }

    @Test
    void aKilledServerKeepsAllButTheLastMoment() throws IOException {
        Path data = folder.resolve("data");
        try (RunningServer killed = RunningServer.start(data)) {
            publishLive(new ApiClient(killed.url()).withToken(RunningServer.token("ann", data)));
            // The whole stream is sent, but its body does not end.
            BroadcastSender source = goOnAir(webm, 1, 5);
            addClip(Map.of("start", 3, "text", "acknowledged"));
            killed.close();
            source.close();
        }
        try (RunningServer restarted = RunningServer.start(data)) {
            owner = owner.at(restarted.url());
            StreamCapture listener = new StreamCapture(visitor(), page + ".anx?t=0");
            assertThat(status().get("present").asDouble()).isGreaterThan(4);
            owner.put(project + "/broadcast", webm).ok();

            for (Path file :
                    List.of(listener.save(folder.resolve("captured.anx")), download(page + ".anx", "all.anx"))) {
                assertThat(open(file).duration().toDouble()).isBetween(11.0, 12.1);
                assertThat(clipsIn(file)).containsExactly("3- acknowledged");
                Anx.run("check", file).ok();
            }
        }
    }

    private String addClip(Map<String, Object> clip) {
        return project + "/clips/" + owner.post(project + "/clips", clip).string("key");
    }

    private WebSocket connect(ApiClient api, String path, List<String> received) {
        WebSocket.Builder builder = HttpClient.newHttpClient().newWebSocketBuilder();
        api.headers().forEach(builder::header);
        return builder.buildAsync(
                        URI.create(api.url().replace("http", "ws") + project + path), new WebSocket.Listener() {
                            @Override
                            public CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
                                received.add(text.toString());
                                socket.request(1);
                                return null;
                            }
                        })
                .join();
    }
}
