package dev.anxstudio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.Subprocess;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tags, chapters and subtitles, into and out of media, as ffmpeg writes and reads them. */
class MediaMetadataTest {
    private static final String CUE = "1\n00:00:01,500 --> 00:00:02,500\nHé <i>there</i> & co\n";

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeSources() throws IOException {
        Files.writeString(folder.resolve("cue.srt"), CUE);
        Files.writeString(folder.resolve("list.txt"), "0:00 Opening\n0:02 Café 日本\n");
        Files.writeString(folder.resolve("meta.txt"), """
                ;FFMETADATA1
                title=Episode é
                artist=Host
                date=2020-01-02
                [CHAPTER]
                TIMEBASE=1/1
                START=1
                END=2
                title=One
                [CHAPTER]
                TIMEBASE=1/1
                START=2
                END=4
                title=Two
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "mp3, mp3",
        "mp3, m4a",
        "mp3, mka",
        "m4a, aac",
        "opus, opus",
        "ogg, webm",
        "flac, oga",
        "flac, flac",
        "wav, wav"
    })
    void tagsSurviveAndClipsBecomeChapters(String from, String to) {
        Path anx = folder.resolve("tagged.anx");
        Anx.run("build", folder.resolve("list.txt"), source(from, ""), "-o", anx)
                .ok();

        assertThat(document(anx).head().title().text()).isEqualTo("Episode é");
        assertThat(probe(written("convert", anx, to)))
                .containsIgnoringCase("title=Episode é")
                .containsIgnoringCase("artist=Host")
                .containsIgnoringCase("date=2020-01-02")
                .containsPattern("start_time=0.000000.*Opening")
                .containsPattern("start_time=2.000000.*Café 日本")
                .doesNotContain("One");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mp3", "m4a", "mka", "opus"})
    void aCutHasItsOwnChapters(String extension) {
        Path cut = folder.resolve("cut." + extension);
        // In an MP4 of its own, ffmpeg moves the first chapter to 0.
        Anx.run("cut", source(extension.equals("m4a") ? "mp3" : extension, ""), "t=0.5/3", "-o", cut)
                .ok();

        assertThat(probe(cut))
                .containsPattern("start_time=0.500000.*One")
                .containsPattern("start_time=1.500000.end_time=2.5.*Two");
        assertThat(clips(cut)).containsExactly("0.5 One", "1.5 Two");
    }

    @ParameterizedTest
    @CsvSource({"mkv, srt, mp4", "mkv, ass, webm", "webm, webvtt, mkv", "mp4, mov_text, mp4"})
    void subtitlesBecomeCaptionsAndGoOutAgain(String from, String codec, String to) {
        Path source = source(
                from,
                "-i " + folder.resolve("cue.srt") + " -c:a libopus -c:s " + codec
                        + " -metadata:s:s:0 language=spa -strict -2 ");
        Path anx = written("build", source, "anx");
        Path cut = folder.resolve("cut." + to);
        Anx.run("cut", anx, "t=1/3", "-o", cut).ok();

        ClipTrack track = document(anx).clipTracks().get(1);
        assertThat(track.kind()).isEqualTo(ClipTrack.Kind.CAPTIONS);
        assertThat(track.lang()).isEqualTo("es");
        assertThat(probe(cut)).contains("language=spa");
        assertThat(Ffmpeg.run("-copyts", "-i", cut, "-f", "srt", "-").ok().text())
                .containsPattern("00,50\\d --> 00:00:01,50\\d\\s+Hé <i>there</i> & co");
    }

    @Test
    void markersAndBroadcastFieldsMoveWithACut() throws IOException {
        Path wav = source("wav", "-write_bext 1 -metadata originator=Recorder -metadata time_reference=80000 ");
        Path labels = Files.writeString(folder.resolve("labels.txt"), "1\t1\tQuestion\n2\t2.5\tAnswer\n");
        Path marked = folder.resolve("marked.wav");
        Path cut = folder.resolve("cut.wav");
        Anx.run("build", labels, wav, "-o", marked).ok();
        Anx.run("cut", written("build", marked, "anx"), "t=0.5/3", "-o", cut).ok();

        assertThat(clips(marked)).containsExactly("1 Question", "2 Answer");
        assertThat(document(cut).clips().get(1).end()).isEqualTo(Timestamp.of(Rational.of(2)));
        assertThat(probe(cut))
                .contains("=Recorder", "time_reference=104000")
                .containsPattern("start_time=1.500000.*Answer");
    }

    @Test
    void aTrackCanBeChosenAndReplacedClipsAreNamed() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.cmml"), """
                <cmml><head><title>Notes</title></head>
                <clip start="0"><desc>Usual</desc></clip><clip track="b" start="1"><desc>Chosen</desc></clip></cmml>
                """);
        Path out = folder.resolve("chosen.m4a");

        assertThat(Anx.run("build", notes, source("mp3", ""), "-o", out).ok().stderr())
                .contains("own chapters are left out", "\"b\" are left out");
        assertThat(clips(out)).containsExactly("0 Usual");
        Anx.run("build", notes, source("mp3", ""), "--track", "b", "-o", out).ok();
        assertThat(clips(out)).containsExactly("1 Chosen");
    }

    /** Damage gives a warning or a refusal, and never another exception. */
    @ParameterizedTest
    @ValueSource(strings = {"mp3", "mp4", "mkv", "webm", "flac", "wav"})
    void damagedFilesAreReadOrRefused(String extension) throws IOException {
        Path source = source(List.of("mp3", "flac", "wav").contains(extension) ? extension : "opus", "");
        Path out = folder.resolve("seed." + extension);
        Anx.run("build", folder.resolve("cue.srt"), source, "-o", out).ok();
        byte[] seed = Files.readAllBytes(out);
        Random random = new Random(16);
        int read = 0;
        for (int i = 0; i < 1000; i++) {
            byte[] bytes = seed.clone();
            for (int changes = 0; changes < 3; changes++) {
                bytes[random.nextInt(extension.equals("mp4") ? 3500 : 700)] =
                        (byte) (random.nextInt(3) == 0 ? -1 : random.nextInt());
            }
            try {
                read += Recording.open(ByteSource.of(bytes), new Problems())
                        .document()
                        .clips()
                        .size();
            } catch (InputException refused) {
                assertThat(refused.reason()).isNotBlank();
            }
        }
        assertThat(read).isPositive();
    }

    private static Path source(String extension, String options) {
        Path file = folder.resolve("source" + options.hashCode() + "." + extension);
        return Files.exists(file)
                ? file
                : Ffmpeg.make(
                        file,
                        "-i " + folder.resolve("meta.txt") + " -f lavfi -i sine=d=4:r=48000 " + options
                                + "-map_metadata:g 0");
    }

    private static Path written(String command, Path in, String extension) {
        Path out = folder.resolve("written." + extension);
        Anx.run(command, in, "-o", out).ok();
        return out;
    }

    private static Document document(Path file) {
        try (FileSource source = FileSource.open(file)) {
            return Recording.open(source, new Problems()).document();
        }
    }

    private static List<String> clips(Path file) {
        return document(file).clips().stream()
                .map(clip -> clip.start().value().toDecimal(3) + " " + clip.text())
                .toList();
    }

    private static String probe(Path file) {
        String entries = "format_tags:stream_tags:chapter=start_time,end_time:chapter_tags";
        return Subprocess.of("ffprobe", "-v", "error", "-of", "compact", "-show_entries", entries, file)
                .run()
                .ok()
                .text();
    }
}
