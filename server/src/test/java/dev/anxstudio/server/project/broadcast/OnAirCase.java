package dev.anxstudio.server.project.broadcast;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.BroadcastSender;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;

/** A project that is published live, and what the tests of broadcasts do with it. */
abstract class OnAirCase {
    static final String PICTURE = "-f lavfi -i testsrc2=s=96x64:r=25 ";
    static final String SOUND = "-f lavfi -i sine=r=48000 ";
    static final String WEBM = PICTURE + SOUND + "-c:v libvpx -deadline realtime -g 25 -c:a libopus -f webm -live 1";

    private static final Map<String, byte[]> STREAMS = new HashMap<>();

    @TempDir
    Path folder;

    ApiClient owner;
    String project;
    String page;

    void publishLive(ApiClient api) {
        owner = api;
        project = owner.newProject("<cmml><head><title>The match</title></head></cmml>");
        page = "/p/" + ("a" + Secrets.newId()).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
        owner.put(project + "/publication", Map.of("visibility", "unlisted", "slug", page.substring(3), "live", true))
                .ok();
    }

    /** What ffmpeg writes to a pipe, where it cannot go back to fill in sizes. */
    static synchronized byte[] stream(String options, int seconds) {
        return STREAMS.computeIfAbsent(
                options + " -t " + seconds,
                all -> Ffmpeg.run(List.of(all.split(" ")), "-").ok().stdout());
    }

    /** Sends a share of a stream, and waits until the broadcast has come to a time. */
    BroadcastSender goOnAir(byte[] stream, double share, double seconds) throws IOException {
        BroadcastSender source = new BroadcastSender(owner, project + "/broadcast", stream).sendUpTo(share);
        awaitPresent(seconds);
        return source;
    }

    void awaitPresent(double seconds) {
        Await.until(
                "the broadcast reaches " + seconds,
                () -> status().get("present").asDouble() >= seconds);
    }

    void awaitState(String state) {
        Await.until(
                "the broadcast is " + state,
                () -> status().get("state").asString().equals(state));
    }

    Json status() {
        return owner.get(project).ok().json().get("broadcast");
    }

    ApiClient visitor() {
        return new ApiClient(owner.url());
    }

    Path download(String path, String name) throws IOException {
        return Files.write(folder.resolve(name), owner.get(path).ok().bytes());
    }

    static Recording open(Path file) throws IOException {
        return Recording.open(ByteSource.of(Files.readAllBytes(file)), new Problems());
    }

    /** Each clip as its start, its end and its text. */
    static List<String> clipsIn(Path file) throws IOException {
        return open(file).document().clips().stream()
                .map(clip -> clip.start().value().toDecimal(3) + "-"
                        + (clip.end() == null ? "" : clip.end().value().toDecimal(3)) + " " + clip.text())
                .toList();
    }
}
