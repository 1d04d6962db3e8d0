package dev.anxstudio.server.publish.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.LocalServer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stored media that is only read, or is refused. */
class UnusualMediaFolderTest {
    @TempDir
    static Path folder;

    private static LocalServer server;
    private static ApiClient web;

    @BeforeAll
    static void start() throws IOException {
        Path media = Files.createDirectory(folder.resolve("public"));
        Ffmpeg.make(media.resolve("tape.aif"), "-f lavfi -i sine=d=3");
        try (InputStream edited = UnusualMediaFolderTest.class.getResourceAsStream("/cases/media/edited-out.mp4")) {
            Files.copy(edited, media.resolve("edited.mp4"));
        }
        Files.writeString(media.resolve("edited.vtt"), "WEBVTT\n\n00:01.000 --> 00:02.000\nA heron\n");
        server = new LocalServer(
                LocalServer.settings(folder.resolve("data"), Dialect.SQLITE, LocalServer.LIMITS, media));
        web = server.anonymous();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aiffAnswersUnderTheExtensionsThatAreWritten() throws IOException {
        Path cut = Files.write(
                folder.resolve("cut.wav"), web.get("/media/tape.wav?t=1/2").ok().bytes());
        assertThat(Anx.run("info", cut).ok().text()).contains("0:00:01.000");
        web.get("/media/tape.aif?t=1/2").problem(400);
    }

    @Test
    void thePageOfRefusedMediaHasItsClipsAndTheCause() {
        Document page = Jsoup.parse(web.get("/media/edited").ok().text());
        assertThat(page.select(".clips").text()).contains("A heron");
        assertThat(page.select(".facts").text()).contains("cannot be played: the video has an edit list");
        assertThat(page.select("anx-player")).isEmpty();
        assertThat(web.get("/media/edited.anx").status()).isEqualTo(406);
    }
}
