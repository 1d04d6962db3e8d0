package dev.anxstudio.e2e.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.document.Clip;
import dev.anxstudio.e2e.tools.DrivenBrowser;
import dev.anxstudio.e2e.tools.StaticHost;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Ffmpeg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The studio without a server, in Firefox and WebKitGTK. */
class OtherBrowsersStudioTest {
    /** Neither protocol reaches the browser's own dialogs for files, so these two stand in for them. */
    private static final String CHOOSE_FILE = """
            fetch('talk.mp4').then(reply => reply.blob()).then(blob => {
              const chosen = new DataTransfer();
              chosen.items.add(new File([blob], 'talk.mp4'));
              Object.assign($('[data-ref=open]'), {files: chosen.files}).dispatchEvent(new Event('change'));
            })""";

    private static final String CATCH_DOWNLOAD = """
            void (HTMLAnchorElement.prototype.click = async function () {
              const reader = new FileReader();
              reader.onload = () => self.downloaded = reader.result.split(',')[1];
              reader.readAsDataURL(await (await fetch(this.href)).blob());
            })""";

    /** Near the top of the waveform, the canvas has its colour where the tone is, and only there. */
    private static final String TONE_IS_DRAWN = """
            (canvas => {
              const row = canvas.getContext('2d').getImageData(0, 36 * devicePixelRatio, canvas.width, 1).data;
              const red = seconds => row[4 * Math.round(canvas.width * seconds / 10)];
              return red(7.1) === red(7.4) && red(7.1) !== red(6.9) && red(6.9) === red(7.6);
            })($('.surface canvas'))""";

    @ParameterizedTest
    @EnumSource
    void opensARecordingMakesAClipAndBuildsAnAnxThatFfmpegReads(DrivenBrowser.Engine engine, @TempDir Path folder)
            throws IOException {
        Path built = folder.resolve("talk.anx");
        try (StaticHost host =
                        StaticHost.serving(StaticHost.SITE, Recordings.mp4().getParent());
                DrivenBrowser browser = engine.start()) {
            browser.open(host.url("index.html"));
            browser.until("$('[data-ref=open]')");
            browser.js(CHOOSE_FILE);
            browser.until("$('.pictures video')?.readyState >= 2");
            browser.until(TONE_IS_DRAWN);

            browser.drag(onFirstTrack(browser, 1), onFirstTrack(browser, 3));
            browser.click(".side textarea");
            browser.type("Low tide");
            browser.js(CATCH_DOWNLOAD);
            browser.click("[data-command=build]");
            browser.until("self.downloaded");

            Files.write(
                    built, Base64.getDecoder().decode(browser.js("downloaded").getAsString()));
            assertThat(browser.js("faults").getAsJsonArray()).isEmpty();
        }

        Anx.run("check", built).ok();
        assertThat(Recording.open(ByteSource.of(Files.readAllBytes(built)), new Problems())
                        .document()
                        .clips())
                .extracting(Clip::text)
                .containsExactly("Low tide");
        assertThat(pictures(built)).hasSize(Recordings.SECONDS * 25).isEqualTo(pictures(Recordings.mp4()));
    }

    /** The grey of each frame, as ffmpeg decodes it. */
    private static byte[] pictures(Path file) {
        return Ffmpeg.run(
                        "-i", file, "-fps_mode", "passthrough", "-s", "1x1", "-pix_fmt", "gray", "-f", "rawvideo", "-")
                .ok()
                .stdout();
    }

    private static int[] onFirstTrack(DrivenBrowser browser, double seconds) {
        int x = browser.point(".timeline[style*='--lanes-top'] .surface", seconds / Recordings.SECONDS, 0)[0];
        return new int[] {x, browser.point(".track-headers li", 0, 0)[1] + 17};
    }
}
