package dev.anxstudio.e2e.annodex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.e2e.tools.StaticHost;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.OthersReaders;
import dev.anxstudio.testing.Subprocess;
import dev.anxstudio.text.json.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The file commands, run from the jar as a user runs them. */
class CommandLineTest {
    private static final String NOTES = """
            <cmml><stream><import src="media/a%20b.ogv"/></stream><head><title>Talk</title></head>
            <clip id="intro" start="0"><desc>Hello</desc></clip>
            <clip id="main" start="npt:2" end="npt:3.5"><desc>Größe</desc></clip>
            </cmml>""";

    @TempDir
    static Path folder;

    private static Path media;
    private static List<String> frames;

    @BeforeAll
    static void build() throws IOException {
        media = Ffmpeg.make(
                Files.createDirectory(folder.resolve("media")).resolve("a b.ogv"),
                "-f lavfi -i testsrc=s=96x64:r=25:d=5 -f lavfi -i sine=d=5 -c:v libtheora -g 30 -c:a libvorbis");
        frames = OthersReaders.frames(media);
        Files.writeString(folder.resolve("talk.cmml"), NOTES);
        Anx.run("build", folder.resolve("talk.cmml"), "-o", folder.resolve("talk.anx"))
                .ok();
    }

    @Test
    void infoGivesDurationStreamsAndClips() {
        Json info = Json.parse(anx("info", "talk.anx", "--json").ok().text());

        assertThat(info.get("duration").asDouble()).isEqualTo(5);
        assertThat(info.get("streams").items())
                .extracting(it -> it.get("contentType").asString())
                .containsExactly("text/x-cmml", "video/theora", "audio/vorbis");
        assertThat(info.get("clips").items())
                .extracting(it -> List.of("id", "track", "start", "end", "text").stream()
                        .map(it::get)
                        .toList()
                        .toString())
                .containsExactly(
                        "[\"intro\", \"default\", 0, null, \"Hello\"]", "[\"main\", \"default\", 2, 3.5, \"Größe\"]");
    }

    @Test
    void aCutStartsAtTheKeyframeAndHasTheSourcesFrames() {
        anx("cut", "talk.anx", "id=main/main", "-o", "cut.anx").ok();

        OthersReaders.assertValidOgg(folder.resolve("cut.anx"));
        assertThat(frames).containsSubsequence(OthersReaders.frames(folder.resolve("cut.anx")));
        assertThat(OthersReaders.frames(folder.resolve("cut.anx")))
                .startsWith(frames.get(30))
                .containsAll(frames.subList(50, 88));
        assertThat(anx("check", "cut.anx").ok().text()).isEqualTo("cut.anx: valid, 1 clip\n");
    }

    @Test
    void theRippedPairBuildsTheSameBytes() {
        anx("convert", "talk.anx", "--rip", "-o", "ripped.cmml").ok();

        assertThat(anx("build", "ripped.cmml", "-o", "-").ok().stdout()).isEqualTo(bytes("talk.anx"));
        assertThat(OthersReaders.frames(folder.resolve("ripped.ogv"))).isEqualTo(frames);
    }

    @Test
    void version2IsReadByOggzAndUpgrades() {
        anx("build", "talk.cmml", "--annodex", "2", "-o", "old.anx").ok();
        anx("convert", "old.anx", "-o", "new.anx").ok();

        assertThat(Subprocess.of("oggz-info", folder.resolve("old.anx"))
                        .run()
                        .ok()
                        .text())
                .contains("Annodex");
        OthersReaders.assertValidOgg(folder.resolve("new.anx"));
        assertThat(OthersReaders.packets(folder.resolve("new.anx"))).isEqualTo(OthersReaders.packets(media));
    }

    @Test
    void convertsBetweenPipesAndShifts() {
        Subprocess.Result result = PackagedJar.command("convert", "-", "--to", "vtt", "--shift", "1:00", "-o", "-")
                .reading(folder.resolve("talk.anx"))
                .run();

        assertThat(result.ok().text()).startsWith("WEBVTT").contains("01:02.000 --> ", "Größe");
    }

    @Test
    void fetchesAnImportOverHttp() {
        try (StaticHost host = StaticHost.serving(folder)) {
            anx("build", "talk.cmml", host.url("talk.anx") + "#t=2/3", "-o", "fetched.anx")
                    .ok();
        }

        assertThat(OthersReaders.frames(folder.resolve("fetched.anx")))
                .containsAll(frames.subList(50, 75))
                .hasSize(45);
    }

    @Test
    void passesALiveStreamOnBeforeItEnds() throws Exception {
        byte[] ogg = Files.readAllBytes(media);
        Process process = PackagedJar.command("build", "talk.cmml", "-", "-o", "-")
                .in(folder)
                .start();
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        CompletableFuture<Void> early = CompletableFuture.runAsync(() -> readInto(received, process, ogg.length / 4));
        try (OutputStream pipe = process.getOutputStream()) {
            pipe.write(ogg, 0, ogg.length / 2);
            pipe.flush();
            early.get(2, TimeUnit.MINUTES);
            CompletableFuture<Void> rest =
                    CompletableFuture.runAsync(() -> readInto(received, process, Integer.MAX_VALUE));
            pipe.write(ogg, ogg.length / 2, ogg.length - ogg.length / 2);
            pipe.close();
            rest.get(2, TimeUnit.MINUTES);
            assertThat(process.waitFor()).isZero();
        } finally {
            process.destroyForcibly();
        }
        Path live = Files.write(folder.resolve("live.anx"), received.toByteArray());

        OthersReaders.assertValidOgg(live);
        assertThat(OthersReaders.packets(live)).isEqualTo(OthersReaders.packets(media));
        assertThat(anx("convert", "live.anx", "-o", "-").ok().text()).contains("Hello", "Größe");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "build talk.cmml nowhere.ogg -o out.anx | 1 | nowhere.ogg: there is no such file",
                "build talk.cmml talk.cmml -o out.anx | 1 | talk.cmml: this is not",
                "cut talk.anx t=9 -o out.anx | 1 | talk.anx: there is nothing at 9 s",
                "cut talk.anx id=nope -o out.anx | 1 | talk.anx: there is no clip with the id",
                "convert talk.anx -o out.mp3 | 1 | talk.anx: ",
                "convert talk.anx -o missing/out.cmml | 1 | missing/out.cmml: it cannot be written",
                "cut talk.anx t=x -o out.anx | 2 | anx: QUERY: ",
                "convert talk.anx -o out.xyz | 2 | anx: \"xyz\" is not a known format",
                "convert talk.anx -o media/../talk.anx | 2 | anx: media/../talk.anx is also an input",
                "frobnicate | 2 | anx: ",
            })
    void failsWithItsCauseAndLeavesNothing(String arguments, int exit, String message) throws IOException {
        byte[] before = bytes("talk.anx");

        Subprocess.Result result = anx((Object[]) arguments.split(" "));

        assertThat(result.exit()).isEqualTo(exit);
        assertThat(result.stderr()).contains(message).doesNotContain("Exception");
        assertThat(folder).isDirectoryNotContaining("glob:**/{out.*,*.part}");
        assertThat(bytes("talk.anx")).isEqualTo(before);
    }

    @Test
    void checkIsStrictWhereReadingIsLenient() throws IOException {
        Files.writeString(folder.resolve("twice.cmml"), NOTES.replace("\"main\"", "\"intro\""));

        assertThat(anx("info", "twice.cmml").ok().stderr()).startsWith("twice.cmml:3:");
        assertThat(anx("check", "twice.cmml").exit()).isEqualTo(1);
    }

    private static void readInto(ByteArrayOutputStream received, Process process, int count) {
        try {
            received.write(process.getInputStream().readNBytes(count));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] bytes(String name) {
        try {
            return Files.readAllBytes(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Subprocess.Result anx(Object... arguments) {
        return PackagedJar.command(arguments).in(folder).run();
    }
}
