package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.document.Clip;
import dev.anxstudio.testing.Ffmpeg;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Recording from Chromium's fake devices. */
class CaptureTest extends StudioCase {
    private static final int RATE = 8000;
    private static final String CODES = """
            <cmml><head><title>Codes</title><meta name="anx.version" content="1"/>
            <meta name="anx.track" content="dog"/><meta name="anx.track.vocabulary" content="acts"/>
            <meta name="anx.vocabulary" content="acts"/><meta name="anx.entry" content="bark"/>
            </head></cmml>
            """;

    /** A microphone that is silent until B is pressed. The first time it is asked for, it is refused. */
    private static final String BARKING_MICROPHONE = """
            () => {
              const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
              let asked = 0;
              navigator.mediaDevices.getUserMedia = async wanted => {
                if (!wanted.audio) return window.camera = await open(wanted);
                if (!asked++) throw new DOMException('Permission denied', 'NotAllowedError');
                const context = new AudioContext();
                const tone = context.createOscillator();
                const gain = tone.connect(new GainNode(context, {gain: 0}));
                tone.start();
                addEventListener('keydown', event => event.key === 'b' && (gain.gain.value = 0.5), true);
                return gain.connect(context.createMediaStreamDestination()).stream;
              };
            }""";

    @Test
    void aCodeMadeAfterAPauseLiesWhereItsSoundIs() {
        studio.open(write("codes.cmml", CODES));
        studio.page.evaluate(BARKING_MICROPHONE);
        studio.button("Record").click();
        assertThat(studio.page.locator(".capture-problem")).containsText("may not use the microphone");
        assertThat(studio.button("Start recording")).isDisabled();
        studio.button("Try again").click();
        studio.role(AriaRole.RADIO, "Camera").check();
        studio.button("Start recording").click();
        awaitRecorded(1);
        studio.button("Pause").click();
        studio.button("Code").click();
        studio.page.waitForTimeout(1500);
        studio.button("Resume").click();
        awaitRecorded(recorded() + 1);
        studio.press("b F9");
        studio.page.waitForCondition(
                () -> Integer.parseInt(studio.page.locator(".live-bar .level").getAttribute("value")) > -9);
        awaitRecorded(recorded() + 1);
        studio.page.evaluate("() => camera.getTracks()[0].dispatchEvent(new Event('ended'))");
        assertThat(studio.page.locator(".banner")).containsText("The camera was disconnected");
        studio.awaitPicture();
        studio.press("Escape");

        Map<String, Clip> clips = new HashMap<>();
        studio.document().clips().forEach(clip -> clips.put(clip.track(), clip));
        double coded = clips.get("dog").start().value().toDouble();
        assertThat(clips.get("Marks").end().value().toDouble()).isBetween(coded, coded + 1);
        Path built = studio.build();
        ShortBuffer sound = sound(built);
        assertThat(firstSound(sound)).isCloseTo(coded, within(0.7));
        assertThat(playerLength()).isCloseTo((double) sound.limit() / RATE, within(0.5));
        Ffmpeg.run("-xerror", "-i", built, "-map", "0:v", "-f", "null", "-").ok();
        studio.goTo("1.5");
        studio.await("() => { const v = document.querySelector('.pictures video');"
                + " return !v.seeking && Math.abs(v.currentTime - 1.5) < 0.1; }");
    }

    @Test
    void aCrashLosesAtMostTwoSecondsAndNoClip() {
        useProfileOnDisk();
        startRecording("Sound");
        awaitRecorded(3);
        studio.button("Keyboard shortcuts").click();
        assertThat(studio.page.locator("dialog[open] button kbd").allTextContents())
                .contains("H", "Shift+R")
                .doesNotHaveDuplicates();
        studio.press("Escape");
        studio.page.locator(".surface").focus();
        studio.press("h Enter");
        studio.type("Before the crash");
        studio.awaitSaved();
        String address = studio.page.url();
        StudioTab other = newTab(address);
        assertThat(other.page.getByText("Another tab is recording")).isVisible();
        other.page.close();
        double shown = recorded();
        assertThatThrownBy(() -> studio.page.navigate("chrome://crash")).isInstanceOf(PlaywrightException.class);
        studio.page.close();

        studio = newTab(address);
        studio.awaitPicture();
        assertThat(playerLength()).isGreaterThan(shown - 2);
        assertThat((double) sound(studio.build()).limit() / RATE).isCloseTo(playerLength(), within(0.2));
        assertThat(studio.clips())
                .singleElement()
                .asString()
                .startsWith("Marks 0 ")
                .endsWith("Before the crash");
        // The parts are gone; the file and its waveform remain.
        studio.page.waitForCondition(() -> studio.records("media") == 2);
    }

    @Test
    void fullStorageStopsTheRecordingAndKeepsIt() {
        setQuota(300_000);
        startRecording("Camera");
        assertThat(studio.page.locator(".banners")).containsText("stopped: this browser's storage is full. The first");
        assertThat(studio.button("Save the recording")).isVisible();
        int samples = sound(studio.build()).limit();
        assertThat(samples).isGreaterThan(RATE / 3);

        setQuota(1_000_000_000);
        studio.page.reload();
        studio.awaitPicture();
        assertThat(playerLength()).isCloseTo((double) samples / RATE, within(0.2));
    }

    private void startRecording(String kind) {
        studio.button("Record").click();
        studio.role(AriaRole.RADIO, kind).check();
        studio.button("Start recording").click();
    }

    private double recorded() {
        String[] parts = studio.page.locator(".playhead-time").inputValue().split(":");
        return Integer.parseInt(parts[1]) * 60 + Double.parseDouble(parts[2]);
    }

    private void awaitRecorded(double seconds) {
        studio.page.waitForCondition(() -> recorded() >= seconds);
    }

    private double playerLength() {
        return ((Number) studio.page.evaluate("() => document.querySelector('.pictures video').duration"))
                .doubleValue();
    }

    private static ShortBuffer sound(Path file) {
        byte[] samples = Ffmpeg.run("-xerror", "-i", file, "-map", "0:a", "-ac", 1, "-ar", RATE, "-f", "s16be", "-")
                .ok()
                .stdout();
        return ByteBuffer.wrap(samples).asShortBuffer();
    }

    private static double firstSound(ShortBuffer samples) {
        int index = 0;
        while (Math.abs(samples.get(index)) < 3000) {
            index++;
        }
        return (double) index / RATE;
    }
}
