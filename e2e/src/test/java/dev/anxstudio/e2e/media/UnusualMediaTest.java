package dev.anxstudio.e2e.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.ReadThrough;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.Subprocess;
import dev.anxstudio.time.Rational;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is left out, what is refused, and what is saved from damage. */
class UnusualMediaTest {
    private final Problems problems = new Problems();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "old phone's.mp4 | V A -c:v mpeg4 | MPEG-4 Part 2 video is not supported",
                "edit.mov | V -c:v prores | ProRes video",
                "lossless.m4a | A -c:a alac | ALAC audio",
                "film.mkv | -i @h264-aac.mp4 -c:v copy -c:a ac3 | AC-3 audio",
                "telephone.wav | A -c:a adpcm_ms | Microsoft ADPCM audio in WAV",
                "radio.mp2 | A | MP2 audio",
                "camera.avi | V A | AVI is not supported",
                "broadcast.ts | V A | MPEG transport stream",
                "studio.aiff | A -c:a adpcm_ima_qt | IMA ADPCM audio in AIFF",
                "dictation.wma | A | Windows Media"
            })
    void refusesByNameWithACommandThatMendsIt(String name, String options, String reason, @TempDir Path folder) {
        Path file = new MediaSample(name, options).file().toAbsolutePath();

        Throwable refusal = catchThrowable(() -> Remux.open(file, problems.inFile(file.toString())));

        assertThat(refusal).isInstanceOf(InputException.class).hasMessageContaining(reason);
        String command = refusal.getMessage().substring(refusal.getMessage().indexOf("ffmpeg -"));
        Subprocess.of("sh", "-c", command).in(folder).run().ok();
        Path mended = folder.resolve(command.substring(command.lastIndexOf(' ') + 1));
        assertThat(Remux.open(mended).duration().toDouble()).isCloseTo(2, within(0.2));
    }

    @Test
    void refusesEncryptedMedia() {
        String key = "0123456789abcdef".repeat(2);
        String options = "-encryption_scheme cenc-aes-ctr -encryption_key " + key + " -encryption_kid " + key;
        Path file = new MediaSample("encrypted.mp4", "-i @h264-aac.mp4 -c copy " + options).file();

        assertThatThrownBy(() -> Remux.open(file))
                .hasMessageContaining("H.264 video is encrypted, and AAC audio is encrypted")
                .hasMessageContaining("ffmpeg -decryption_key");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rotated-90.mov | | 2 | timecode track",
                "variable.mp3 | | 1 | cover picture",
                "16-bit.flac | | 1 | cover picture",
                "cover.m4a | A -i @cover.png -map 0 -map 1 -c:v copy -disposition:v attached_pic | 1 | cover picture",
                "two-mixes.mkv | A -map 0 -map 0 -c:a:0 ac3 -c:a:1 aac | 1 | AC-3 audio is not supported; that track"
            })
    void leavesOutWhatCannotBeCarriedWithAWarning(String name, String options, int tracks, String warning) {
        Path file = options == null ? MediaSample.named(name) : new MediaSample(name, options).file();

        assertThat(Remux.open(file, problems).tracks()).hasSize(tracks);
        assertThat(problems.list()).singleElement().asString().contains(warning);
        assertThat(problems.hasViolations()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"aac.m4a", "h264-aac.mkv", "constant.mp3"})
    void readsChaptersAndWritesThemAgain(String name) {
        Demuxer media = Remux.open(MediaSample.named(name), problems);

        assertThat(media.chapters())
                .containsExactly(
                        new Chapter(Rational.ZERO, Rational.of(3, 4), "Opening"),
                        new Chapter(Rational.of(3, 4), Rational.of(2), "Café 日本"));
        assertThat(problems.list()).isEmpty();
        Path output = Remux.write(media, name.substring(name.indexOf('.') + 1));
        String entries = "chapter=start_time:chapter_tags=title";
        Subprocess probe = Subprocess.of("ffprobe", "-v", "error", "-show_entries", entries, "-of", "csv=p=0", output);
        assertThat(probe.run().ok().text().lines()).containsExactly("0.000000,Opening", "0.750000,Café 日本");
        assertThat(Remux.open(output).chapters()).extracting(Chapter::title).containsExactly("Opening", "Café 日本");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "moov-first.mp4", "fragmented.mp4", "vp8-vorbis.webm", "live.webm", "h264-aac.mkv",
                "constant.mp3", "bare.mp3", "adts.aac", "24-bit.flac", "16-bit.wav"
            })
    void keepsWhatATruncatedFileHolds(String name) {
        byte[] whole = MediaSample.bytes(MediaSample.named(name));
        Path file = MediaSample.save("truncated", Arrays.copyOf(whole, whole.length * 3 / 5 + 1));

        Demuxer media = Remux.open(file, problems);
        DecodedMedia kept = DecodedMedia.of(Remux.write(media, name.substring(name.indexOf('.') + 1)));

        assertThat(problems.list()).singleElement().asString().contains("truncated");
        assertThat(media.duration().toDouble()).isBetween(0.9, 1.6);
        DecodedMedia source = DecodedMedia.once(MediaSample.named(name));
        assertThat(source.hashes()).containsAll(kept.hashes());
        assertThat(kept.frames().size()).isGreaterThanOrEqualTo(source.frames().size() * 2 / 5);
        assertThat(Arrays.mismatch(kept.samples(), source.samples()))
                .isEqualTo(kept.samples().length)
                .isGreaterThan(source.samples().length * 2 / 5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"live.webm", "bare.mp3", "adts.aac", "24-bit.flac"})
    void readsOnAfterDamage(String name) {
        byte[] bytes = MediaSample.bytes(MediaSample.named(name));
        Arrays.fill(bytes, bytes.length / 4, bytes.length / 3, (byte) 0x55);

        Demuxer media = Remux.open(MediaSample.save("damaged", bytes), problems);

        List<Packet> packets = Remux.packets(media.packets(), 0);
        List<Packet> all = Remux.packets(Remux.open(MediaSample.named(name)).packets(), 0);
        assertThat(packets.size()).isBetween(all.size() * 2 / 3, all.size() - 1);
        assertThat(packets.get(packets.size() - 1).payload().bytes())
                .isEqualTo(all.get(all.size() - 1).payload().bytes());
        assertThat(problems.hasViolations()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"constant.mp3", "bare.mp3", "adts.aac", "24-bit.flac"})
    void passesOverTagsAtBothEnds(String name) {
        ByteWriter tagged = new ByteWriter().magic("ID3\3\0\0\0\0\0\5").zeros(5);
        tagged.bytes(MediaSample.bytes(MediaSample.named(name)))
                .magic("APETAGEX")
                .zeros(24);
        Path file = MediaSample.save("tagged", tagged.magic("TAG").zeros(125).toBytes());

        Demuxer media = Remux.open(file, problems);

        assertThat(ReadThrough.duration(media))
                .isEqualTo(Remux.open(MediaSample.named(name)).duration());
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void readsAllOfMp3FilesThatWereJoined() {
        byte[] part = MediaSample.bytes(MediaSample.named("constant.mp3"));
        Path file = MediaSample.save(
                "joined.mp3", new ByteWriter().bytes(part).bytes(part).toBytes());

        assertThat(Remux.open(file).duration().toDouble()).isBetween(4.0, 4.2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wav", "flac"})
    void readsWhatWasWrittenToAPipe(String format) {
        byte[] piped = Ffmpeg.run("-i", MediaSample.named("16-bit.wav"), "-f", format, "-")
                .ok()
                .stdout();

        assertThat(Remux.open(MediaSample.save("piped", piped), problems).duration())
                .isEqualTo(Rational.of(2));
        assertThat(problems.list()).isEmpty();
    }
}
