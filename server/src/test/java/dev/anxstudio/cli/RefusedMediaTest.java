package dev.anxstudio.cli;

import static dev.anxstudio.cli.MediaCases.PICTURE;
import static dev.anxstudio.cli.MediaCases.SOUND;
import static dev.anxstudio.cli.MediaCases.copy;
import static dev.anxstudio.cli.MediaCases.decoded;
import static dev.anxstudio.cli.MediaCases.open;
import static dev.anxstudio.cli.MediaCases.probe;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.Subprocess;
import dev.anxstudio.time.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What cannot be carried is named, and the command that is suggested mends it. */
class RefusedMediaTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "edited-out.mp4 | an edit list that skips | h264 | 3",
                "two-descriptions.mp4 | changes its codec's settings | h264 | 4",
                "two-languages.mkv | AC-3 | h264 flac flac |",
                "camcorder.mts | transport stream | h264 flac |"
            })
    void mendsACase(String name, String reason, String codecs, Double seconds) throws IOException {
        Path source = copy(name, folder);
        Path mended = mend(source, reason);
        assertThat(codecs(mended)).isEqualTo(codecs);
        if (seconds == null) {
            assertThat(decoded(mended, "v")).isEqualTo(decoded(source, "v"));
        } else {
            assertThat(open(mended).duration().toDouble()).isCloseTo(seconds, within(0.1));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "it's: $HOME.mov | -map 0 -map 1 -map 1 -c:v prores -c:a pcm_s24le | ProRes | h264 pcm_s24le pcm_s24le | false",
                "odd.avi | -s 63x47 -c:v mjpeg -c:a pcm_s16le | AVI | h264 pcm_s16le | false",
                "h264.avi | -c:v libx264 -bf 0 -c:a mp3 | AVI | h264 mp3 | true",
                "web.flv | -c:v libx264 -c:a aac | Flash | h264 aac | true",
                "three.ts | -map 0 -map 1 -map 1 -map 1 -c:v libx264 -c:a:0 mp2 -c:a:1 aac -c:a:2 mp3 | transport | h264 flac aac mp3 | true",
                "mended.mkv | -map 0 -map 0 -map 1 -c:v:0 libx264 -c:v:1 mpeg4 -c:a ac3 | AC-3 | h264 h264 flac | true",
                "mp3.wav | -c:a mp3 | MP3 audio in WAV | mp3 | false"
            })
    void keepsEveryTrackAndCopiesWhatItCan(
            String name, String options, String reason, String codecs, boolean samePicture) throws IOException {
        Path source = Ffmpeg.make(folder.resolve(name), PICTURE + SOUND + options);
        Path mended = mend(source, reason);
        assertThat(codecs(mended)).isEqualTo(codecs);
        if (samePicture) {
            assertThat(decoded(mended, "v:0")).isEqualTo(decoded(source, "v:0"));
        }
    }

    @Test
    void decryptsWithTheKey() throws IOException {
        String key = "0123456789abcdef".repeat(2);
        Path source = Ffmpeg.make(
                folder.resolve("locked.mp4"),
                PICTURE + SOUND + "-encryption_scheme cenc-aes-ctr -encryption_key " + key + " -encryption_kid " + key);
        assertThat(codecs(mend(source, "is encrypted"))).isEqualTo("h264 aac");
    }

    @Test
    void aCheckFailsWhenATrackIsLeftOut() {
        Path file = Ffmpeg.make(folder.resolve("two.mka"), SOUND + "-map 0 -map 0 -c:a:0 ac3 -c:a:1 aac");
        Subprocess.Result check = Anx.run("check", file);
        assertThat(check.exit()).isEqualTo(1);
        assertThat(check.stderr()).contains("AC-3");
        Anx.run("build", file, "-o", folder.resolve("built.anx")).ok();
    }

    private static String codecs(Path file) {
        return probe(file, "stream=codec_name").replaceAll("[,\\s]+", " ").strip();
    }

    private Path mend(Path source, String reason) {
        Subprocess.Result refusal = Anx.run("build", source, "-o", folder.resolve("built.anx"));
        assertThat(refusal.exit()).isEqualTo(1);
        assertThat(refusal.stderr()).contains(reason);
        String command =
                refusal.stderr().substring(refusal.stderr().indexOf("ffmpeg -")).strip();
        Subprocess.of("sh", "-c", command.replace(" KEY ", " " + "0123456789abcdef".repeat(2) + " "))
                .in(folder)
                .run()
                .ok();
        Path mended = folder.resolve(command.substring(command.lastIndexOf(' ') + 1));
        Anx.run("check", mended).ok();
        return mended;
    }

    /** Damage to a header gives one of our own errors or a result, and nothing else. */
    @ParameterizedTest
    @CsvSource({
        "a.aiff, -vn -c:a pcm_alaw -t 0.1",
        "a.avi, -c:v libx264",
        "a.ts, -c:v libx264",
        "a.flv, -c:v libx264",
        "a.mov, -c:a pcm_mulaw -color_trc smpte2084 -movflags faststart+write_colr",
        "a.mkv, -c:a aac -color_trc smpte2084",
        "a.mp3, -write_xing 0"
    })
    void survivesDamagedHeaders(String name, String options) throws IOException {
        byte[] whole = Files.readAllBytes(Ffmpeg.make(folder.resolve(name), PICTURE + SOUND + options));
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 400; round++) {
            byte[] bytes = Arrays.copyOf(whole, round % 4 == 0 ? random.nextInt(round + 1) + 1 : whole.length);
            for (int i = 0; i < 3; i++) {
                bytes[random.nextInt(Math.min(bytes.length, 32 << random.nextInt(7)))] = (byte) random.nextInt();
            }
            try {
                Recording recording = Recording.open(ByteSource.of(bytes), new Problems());
                recording.check();
                recording.parts().get(0).media().packets(Rational.of(1, 2)).next();
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
