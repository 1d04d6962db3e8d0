package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the studio builds and exports, judged by the command line and by others' readers. */
class OutputTest extends StudioCase {
    @ParameterizedTest
    @ValueSource(strings = {"ogg", "mp4"})
    void buildsTheSameBytesAsTheCommandLineWithoutAServer(String kind) {
        Path media = kind.equals("ogg") ? Recordings.ogg() : Recordings.mp4();
        studio.open(media);
        studio.drag("default", 1, 3);
        studio.field("Description").fill("Ebb & <flow>, Grüße");
        studio.enter("Id", "ebb");
        studio.drag("default", 5, 8);
        studio.field("Title").fill("Second");
        int asked = host.requests().size();

        Path built = studio.build();

        Path expected = folder.resolve("expected.anx");
        Anx.run("build", studio.export("CMML"), media, "-o", expected).ok();
        assertThat(built).hasFileName("talk.anx").hasSameBinaryContentAs(expected);
        assertThat(studio.clips()).containsExactly("default 1 3 Ebb & <flow>, Grüße", "default 5 8");
        assertThat(host.requests().stream().skip(asked))
                .allMatch(path -> path.endsWith(".js") || path.endsWith(".wasm"));
        Subprocess.of("oggz-validate", built).run().ok();
    }

    /** Blocks that follow in order come from a stream, unless the browser has none or it stalls. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "delete Blob.prototype.stream;",
                "ReadableStreamBYOBReader.prototype.read = () => new Promise(() => {});"
            })
    void buildsTheSameBytesFromARecordingOfManyBlocks(String fault) {
        Path media = Recordings.make("noise.wav", "-f lavfi -i anoisesrc=d=150:r=48000:seed=1 -ac 2");
        context.route(
                "**/worker-boot.js",
                route -> route.fulfill(new Route.FulfillOptions()
                        .setContentType("text/javascript")
                        .setBody(fault + route.fetch().text())));
        studio.open(media, notes("a 1 2 One", "a 100 140 Two"));

        Path built = studio.build();

        Path expected = folder.resolve("expected.anx");
        Anx.run("build", studio.export("CMML"), media, "-o", expected).ok();
        assertThat(built).hasSameBinaryContentAs(expected);
        assertThat(built.toFile().length()).isGreaterThan(28_000_000);
    }

    @Test
    void streamsToAPickedFileOrCollectsABlobWhereThereIsNoPrivateFileSystem() throws IOException {
        studio.open(Recordings.wav(), notes("a 1 2 One"));
        byte[] expected = Files.readAllBytes(studio.build());

        studio.page.evaluate("() => { StorageManager.prototype.saved = StorageManager.prototype.getDirectory;"
                + " delete StorageManager.prototype.getDirectory; }");
        assertThat(studio.build()).hasBinaryContent(expected);

        studio.page.evaluate("""
                async () => {
                  window.picked = await (await navigator.storage.saved()).getFileHandle('picked', {create: true});
                  Object.defineProperty(navigator, 'webdriver', {value: false});
                  window.showSaveFilePicker = async () => picked;
                }""");
        studio.button("Build .anx").click();
        studio.await("async () => (await picked.getFile()).size > 0");
        String written = (String) studio.page.evaluate("""
                async () => btoa([...new Uint8Array(await (await picked.getFile()).arrayBuffer())]
                    .map(byte => String.fromCharCode(byte)).join(''))""");
        assertThat(Base64.getDecoder().decode(written)).isEqualTo(expected);
    }

    @Test
    void cancelStopsABuildAndTheNextOneWorks() {
        studio.open(Recordings.wav());
        List<Object> downloads = new ArrayList<>();
        List<Route> held = new ArrayList<>();
        studio.page.onDownload(downloads::add);
        context.route("**/worker-boot.js", held::add);

        studio.button("Build .anx").click();
        assertThat(studio.role(AriaRole.PROGRESSBAR, "Progress")).isVisible();
        studio.button("Cancel").click();
        assertThat(studio.page.getByRole(AriaRole.DIALOG)).hasCount(0);
        context.unrouteAll();

        assertThat(studio.build()).isNotEmptyFile();
        assertThat(downloads).hasSize(1);
        assertThat(studio.toasts()).not().containsText("Could not");
    }

    @Test
    void offersToRepairACopyWhenClipsOverlap() {
        studio.open(Recordings.wav(), notes("a 1 5 One", "a 3 7 Two"));
        studio.button("Build .anx").click();

        Path built = studio.download(() -> studio.button("Repair and build").click());

        Anx.run("check", built).ok();
        assertThat(studio.clips()).containsExactly("a 1 5 One", "a 3 7 Two");
    }

    private Path saveMedia(String command, String extension) {
        studio.press("Control+e");
        studio.pick(command);
        studio.page.locator("dialog [data-ref=format]").selectOption(extension);

        return studio.download(
                () -> studio.page.locator("dialog [data-ref=confirm]").click());
    }

    @Test
    void opensMarkersAsClipsAndSavesEachAsAFile(@TempDir Path scratch) throws IOException {
        Path marked = scratch.resolve("marked.wav");
        Path labels = Files.writeString(scratch.resolve("labels.txt"), "1\t2\tWhy?\n3\t5\tAño\n");
        Anx.run("build", labels, Recordings.wav(), "-o", marked).ok();
        studio.open(marked);
        assertThat(studio.clips()).containsExactly("default 1 2 Why?", "default 3 5 Año");

        try (ZipFile zip =
                new ZipFile(saveMedia("Save each clip as a file", "wav").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName)).containsExactly("01 Why_.wav", "02 Año.wav");
            Path second = Files.write(
                    scratch.resolve("second.wav"),
                    zip.getInputStream(zip.getEntry("02 Año.wav")).readAllBytes());
            assertThat(Ffmpeg.run("-i", second, "-f", "s16le", "-").ok().stdout())
                    .isEqualTo(Ffmpeg.run("-i", marked, "-af", "atrim=3:5", "-f", "s16le", "-")
                            .ok()
                            .stdout());
        }
    }

    @Test
    void savesAClipAsAnxAndAMarkedStretchAsMp4() {
        studio.open(Recordings.mp4(), notes("a 1 2 One", "a 4 6 Two"));
        studio.click("a", 5);
        Path anx = studio.export("Save the selection as .anx");
        assertThat(Anx.command("convert", anx, "-o", "-", "--to", "cmml")
                        .run()
                        .ok()
                        .text())
                .contains("Two")
                .doesNotContain("One");

        studio.goTo("2.4");
        studio.press("i Shift+ArrowRight o");
        Path mp4 = saveMedia("Save the selection as audio or video", "mp4");

        byte[] greys = Ffmpeg.run("-i", mp4, "-s", "1x1", "-pix_fmt", "gray", "-f", "rawvideo", "-")
                .ok()
                .stdout();
        assertThat(greys).hasSize(25);
        assertThat((int) greys[0]).isBetween(59, 61);
    }

    @Test
    void offersToUnrollCaptions() {
        Path rolling = write(
                "talk.vtt",
                "WEBVTT\n\n00:01.000 --> 00:02.000\none\n\n00:02.000 --> 00:03.000\none\ntwo\n\n00:03.000 --> 00:04.000\ntwo\nthree\n");
        studio.page.getByLabel("Open media").setInputFiles(new Path[] {Recordings.wav(), rolling});
        studio.page
                .getByLabel("Keep each line once", new Page.GetByLabelOptions().setExact(true))
                .check();
        studio.page.getByText("Continue").click();
        studio.awaitSaved();

        assertThat(studio.export("SubRip (SRT)"))
                .content()
                .containsOnlyOnce("one")
                .containsOnlyOnce("two");
    }

    @Test
    void exportsEveryAnnotationFormat() {
        studio.open(Recordings.wav(), notes("a 1 2 Grüße"));
        for (AnnotationFormat format : AnnotationFormats.all()) {
            Path file = studio.export(format.label());
            assertThat(file).hasFileName("talk." + format.extension());
            assertThat(file).content(StandardCharsets.UTF_8).containsAnyOf("Grüße", "Gr%C3%BC%C3%9Fe");
        }
    }
}
