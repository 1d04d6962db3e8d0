package dev.anxstudio.e2e.media;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.anxstudio.e2e.tools.Chromium;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Interval;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Chromium's MediaRecorder writes: no sizes, no cues, a jittering clock, and H.264 with start codes. */
class BrowserRecordingTest {
    private static final String RECORD = """
            async type => {
              const canvas = Object.assign(document.createElement('canvas'), {width: 160, height: 120});
              const pen = canvas.getContext('2d', {alpha: false});
              let hue = 0;
              setInterval(() => {
                pen.fillStyle = `hsl(${hue += 9} 80% 50%)`;
                pen.fillRect(0, 0, 160, 120);
              }, 40);
              const audio = new AudioContext();
              const tone = audio.createOscillator();
              const sound = tone.connect(audio.createMediaStreamDestination()).stream;
              tone.start();
              const stream = new MediaStream([...canvas.captureStream().getTracks(), ...sound.getTracks()]);
              const recorder = new MediaRecorder(stream, {mimeType: type, videoKeyFrameIntervalCount: 5});
              const parts = [];
              recorder.ondataavailable = ({data}) => {
                if (data.size > 100 && parts.length >= 4) recorder.stop();
                parts.push(data);
              };
              recorder.start(200);
              await new Promise(resolve => recorder.onstop = resolve);
              const bytes = new Uint8Array(await new Blob(parts).arrayBuffer());
              return btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join(''));
            }""";

    @ParameterizedTest
    @CsvSource({"'video/webm;codecs=vp8,opus', webm", "'video/webm;codecs=h264,opus', mp4", "video/mp4, mkv"})
    void keepsEveryFrameAndSample(String type, String extension) {
        Path recording;
        try (Page page = Chromium.browser().newPage()) {
            // Sound starts only after a gesture.
            page.mouse().click(1, 1);
            recording = MediaSample.save("recording", Base64.getDecoder().decode((String) page.evaluate(RECORD, type)));
        }

        DecodedMedia copy =
                DecodedMedia.of(Remux.export(Remux.build(recording), Interval.ALL, extension, new Problems()));

        DecodedMedia source = DecodedMedia.of(recording);
        assertThat(copy.hashes()).isNotEmpty().isEqualTo(source.hashes());
        // The last packet of an MP4 recording is trimmed, which ffmpeg heeds only in the copy.
        int lastPacket = 2880 * 2 * Double.BYTES;
        int firstDifference = Arrays.mismatch(copy.samples(), source.samples());
        assertThat(firstDifference < 0 ? source.samples().length : firstDifference)
                .isGreaterThan(source.samples().length - lastPacket);
    }
}
