package dev.anxstudio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.Subprocess;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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

    @Test
    void aiffKeepsItsTagsAndChapters() {
        Path aiff = source("aiff", "-write_id3v2 1 ");
        Anx.run("check", aiff).ok();
        assertThat(probe(MediaCases.throughAnnodex(aiff, "mka")))
                .containsIgnoringCase("title=Episode é")
                .containsIgnoringCase("artist=Host")
                .contains("title=Two");
        assertThat(document(source("aiff", "")).head().title().text()).isEqualTo("Episode é");
    }

    @Test
    void id3Version1IsRead() throws IOException {
        ByteWriter file = new ByteWriter().bytes(Files.readAllBytes(source("mp3", "-id3v2_version 0 ")));
        file.magic("TAGCaf")
                .u8(0xE9)
                .zeros(26)
                .magic("Host")
                .zeros(56)
                .magic("1999")
                .zeros(29)
                .u8(7)
                .u8(8);
        Path mp3 = Files.write(folder.resolve("old.mp3"), file.toBytes());
        assertThat(probe(written("convert", mp3, "mp3")))
                .contains("title=Café", "artist=Host", "date=1999", "track=7", "genre=Jazz");
    }

    @Test
    void aFlacCueSheetGivesChaptersAfterTheirGaps() throws IOException {
        ByteWriter sheet = new ByteWriter().zeros(395).u8(3);
        sheet.i64be(0).u8(1).zeros(26).u8(1).i64be(0).u8(1).zeros(3);
        sheet.i64be(48_000).u8(2).zeros(26).u8(2).zeros(12).i64be(24_000).u8(1).zeros(3);
        sheet.i64be(192_000).u8(255).zeros(27);
        byte[] plain = Files.readAllBytes(source("flac", ""));
        int afterStreamInfo = 42;
        ByteWriter file = new ByteWriter().bytes(Arrays.copyOf(plain, afterStreamInfo));
        file.i32be(5 << 24 | sheet.size()).bytes(sheet.toBytes());
        file.bytes(Arrays.copyOfRange(plain, afterStreamInfo, plain.length));
        assertThat(clips(Files.write(folder.resolve("sheet.flac"), file.toBytes())))
                .containsExactly("0 Track 1", "1.5 Track 2");
    }

    /** ffmpeg writes neither form, so each is made from a SubRip track whose fields are as long. */
    @Test
    void webVttIsReadInMp4AndMatroska() throws IOException {
        Path srt = Files.writeString(folder.resolve("long.srt"), "1\n00:00:01,500 --> 00:00:02,500\n" + "x".repeat(30));
        String subtitled = "-i " + srt + " -map 1 -map 2 -map_chapters -1 -c:s ";
        Path mp4 = replaced(source("mp4", subtitled + "mov_text "), "tx3g", "wvtt");
        replaced(mp4, "\0\36" + "x".repeat(30), "\0\0\0\40vttc\0\0\0\30payl<v Ana>A &amp; B");
        assertThat(Files.readString(written("convert", mp4, "vtt")))
                .contains("00:00:01.500 --> 00:00:02.500\n<v Ana>A &amp; B");

        Path mkv = source("mkv", subtitled + "webvtt -c:a flac ");
        replaced(mkv, "D_WEBVTT/SUBTITLES", "S_TEXT/WEBVTT\0\0\0\0\0");
        String bytes = Files.readString(mkv, StandardCharsets.ISO_8859_1);
        String header = bytes.substring(bytes.indexOf("\n\nxxx") - 4, bytes.indexOf("\n\nxxx"));
        // The block shrinks by 14 bytes, to make room for an addition with its settings.
        replaced(
                mkv,
                "\244" + header + "\n\n" + "x".repeat(30),
                "\226" + header + "One\n<00:00.500>two" + "\165\241\213\246\211\245\207line:0\n");
        assertThat(Files.readString(written("convert", mkv, "vtt")))
                .contains("00:00:01.500 --> 00:00:02.500 line:0\nOne\n<00:00:02.000>two");
    }

    private static Path replaced(Path file, String old, String replacement) throws IOException {
        String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
        assertThat(bytes).contains(old);
        assertThat(replacement).hasSameSizeAs(old);
        return Files.writeString(file, bytes.replace(old, replacement), StandardCharsets.ISO_8859_1);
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
