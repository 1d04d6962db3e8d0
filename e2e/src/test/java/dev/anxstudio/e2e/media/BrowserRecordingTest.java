package dev.anxstudio.e2e.media;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.e2e.tools.Chromium;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.testing.Ffmpeg;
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
        opensWhereverItIsCut(recording, type.contains("webm") ? "mkv" : "mp4");
    }

    /** Streams as Firefox and Safari shape theirs: Ogg, and MP4 in fragments after an empty movie box. */
    @ParameterizedTest
    @CsvSource({
        "'-c:a libopus -page_duration 200000 -f ogg', ogg",
        "'-c:a aac -movflags empty_moov+default_base_moof+skip_trailer -frag_duration 200000 -f mp4', m4a"
    })
    void otherBrowsersRecordingsOpenWhereverTheyAreCut(String options, String extension) {
        Path recording = Ffmpeg.make(MediaSample.save("recording", new byte[0]), "-f lavfi -i sine=d=2 " + options);
        opensWhereverItIsCut(recording, extension);
    }

    /** As after a crash. A longer cut never has fewer packets, and what is made of one is a sound file. */
    private static void opensWhereverItIsCut(Path recording, String extension) {
        byte[] bytes = MediaSample.bytes(recording);
        int whole = countPackets(recording);
        int packets = 1;
        Path copy = recording;
        for (int length = bytes.length * 2 / 3; length < bytes.length; length += bytes.length / 120 + 1) {
            Path cut = MediaSample.save("cut", Arrays.copyOf(bytes, length));
            copy = Remux.export(cut, Interval.ALL, extension, new Problems());
            int kept = countPackets(copy);
            assertThat(kept).as("cut at %d", length).isBetween(packets, whole);
            packets = kept;
        }
        assertThat(packets).isGreaterThan(whole / 2);
        assertThat(DecodedMedia.of(copy).samples()).isNotEmpty();
    }

    private static int countPackets(Path file) {
        Recording recording = Recording.open(ByteSource.of(MediaSample.bytes(file)), new Problems());
        return Remux.packets(recording.parts().get(0).media().packets(), 0).size();
    }
}
