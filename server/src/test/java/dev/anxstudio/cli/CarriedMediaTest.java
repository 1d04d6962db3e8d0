package dev.anxstudio.cli;

import static dev.anxstudio.cli.MediaCases.PICTURE;
import static dev.anxstudio.cli.MediaCases.SOUND;
import static dev.anxstudio.cli.MediaCases.copy;
import static dev.anxstudio.cli.MediaCases.decoded;
import static dev.anxstudio.cli.MediaCases.open;
import static dev.anxstudio.cli.MediaCases.probe;
import static dev.anxstudio.cli.MediaCases.throughAnnodex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.containers.FragmentWriters;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Track;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a recording holds comes out of Annodex again, as ffmpeg sees it. */
class CarriedMediaTest {
    @TempDir
    Path folder;

    @Test
    void joinedStreamsBecomeAChain() throws IOException {
        Path joined = copy("joined-rate-id3v1.mp3", folder);
        Path back = throughAnnodex(joined, "mp3");
        Recording built = open(folder.resolve("built.anx"));
        assertThat(built.parts()).hasSize(2);
        assertThat(built.duration().toDouble()).isCloseTo(12, within(0.1));
        assertThat(open(back).duration().toDouble()).isCloseTo(12, within(0.1));
        Anx.run("check", joined).ok();
    }

    @ParameterizedTest
    @CsvSource({"mp3, mp3", "aac, aac", "mp3, aac"})
    void aChangeOfChannelsOrCodecBeginsAPart(String first, String second) throws IOException {
        ByteWriter joined =
                new ByteWriter().bytes(Files.readAllBytes(Ffmpeg.make(folder.resolve("1." + first), SOUND + "-ac 1")));
        joined.bytes(Files.readAllBytes(Ffmpeg.make(folder.resolve("2." + second), SOUND + "-ac 2")));
        Path file = Files.write(folder.resolve("joined"), joined.toBytes());
        assertThat(open(file).parts())
                .extracting(part -> ((Track.Audio) part.media().tracks().get(0).format()).channels())
                .containsExactly(1, 2);
        assertThat(open(file).duration().toDouble()).isCloseTo(2, within(0.1));
        Anx.run("check", file).ok();
    }

    @Test
    void theDefaultTrackKeepsItsFlag() throws IOException {
        Path source = copy("second-is-default.mp4", folder);
        Path matroska = throughAnnodex(source, "mkv");
        assertThat(probe(matroska, "stream_disposition=default").lines()).containsExactly("1", "0", "1");
        assertThat(probe(throughAnnodex(matroska, "mp4"), "stream_disposition=default")
                        .lines())
                .containsExactly("1", "0", "1");
        Path alone = throughAnnodex(source, "aac");
        assertThat(Subprocess.of("ffmpeg", "-i", alone, "-af", "volumedetect", "-f", "null", "-")
                        .run()
                        .ok()
                        .stderr())
                .contains("max_volume")
                .doesNotContain("max_volume: -91");
    }

    @Test
    void colourReachesBothContainersAndThePlayer() throws IOException {
        Path source = copy("hdr-vp9.webm", folder);
        String entries = "stream=color_range,color_space,color_transfer,color_primaries";
        Path mp4 = throughAnnodex(source, "mp4");
        assertThat(probe(mp4, entries)).isEqualTo("tv,bt2020nc,smpte2084,bt2020");
        assertThat(probe(throughAnnodex(mp4, "webm"), entries)).isEqualTo(probe(source, entries));
        Track track = open(folder.resolve("built.anx"))
                .parts()
                .get(0)
                .media()
                .tracks()
                .get(0);
        assertThat(FragmentWriters.of(track).get(0).type()).contains(".09.16.09.00");
    }

    @Test
    void theContainersAspectOverridesTheStreams() throws IOException {
        Path matroska = throughAnnodex(copy("aspect-corrected.mp4", folder), "mkv");
        assertThat(probe(matroska, "stream=sample_aspect_ratio")).isEqualTo("1:1");
        assertThat(probe(throughAnnodex(matroska, "mp4"), "stream=sample_aspect_ratio"))
                .isEqualTo("1:1");
    }

    @Test
    void missingGranulePositionsAreFilledIn() throws IOException {
        Path source = copy("no-granule.ogg", folder);
        assertThat(probe(throughAnnodex(source, "ogg"), "format=duration")).isEqualTo("12.000000");
        Anx.run("check", folder.resolve("built.anx")).ok();
    }

    @Test
    void anOpenGroupOfPicturesIsEnteredAtAnIdrFrame() throws IOException {
        Path source = copy("open-gop.mp4", folder);
        assertThat(decoded(throughAnnodex(source, "mp4"), "v")).isEqualTo(decoded(source, "v"));
        for (Path whole : List.of(source, folder.resolve("built.anx"))) {
            Path cut = folder.resolve("cut.mp4");
            Anx.run("cut", whole, "t=4.5/9", "-o", cut).ok();
            String idrFrames = Ffmpeg.run(
                            "-i",
                            cut,
                            "-an",
                            "-c",
                            "copy",
                            "-bsf:v",
                            "filter_units=pass_types=5",
                            "-f",
                            "framecrc",
                            "-")
                    .ok()
                    .text();
            assertThat(idrFrames.lines().filter(line -> line.startsWith("0,"))).isNotEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "aiff, pcm_s8, mov",
        "aiff, pcm_s24be, mp4",
        "aiff, pcm_f32be, mov",
        "aiff, pcm_s16le, mp4",
        "aiff, pcm_alaw, wav",
        "wav, pcm_alaw, mov",
        "wav, pcm_mulaw, wav",
        "mov, pcm_mulaw, wav",
        "mka, pcm_alaw, wav"
    })
    void uncompressedSoundKeepsEverySample(String from, String codec, String to) {
        Path source = Ffmpeg.make(
                folder.resolve("noise." + from), "-f lavfi -i anoisesrc=duration=0.7:seed=1 -ac 2 -c:a " + codec);
        assertThat(decoded(throughAnnodex(source, to), "a")).isEqualTo(decoded(source, "a"));
    }

    @Test
    void pcmGoesBesideAPicture() {
        Path source = Ffmpeg.make(folder.resolve("take.mov"), PICTURE + SOUND + "-c:a pcm_s24le -ar 96000 -ac 6");
        Path copy = throughAnnodex(source, "mov");
        assertThat(decoded(copy, "a")).isEqualTo(decoded(source, "a"));
        assertThat(decoded(copy, "v")).isEqualTo(decoded(source, "v"));
    }

    @Test
    void bigEndianSamplesAreReadFromRifxAndFromARawImport() throws IOException {
        Path reference = Ffmpeg.make(folder.resolve("sine.wav"), SOUND + "-ar 8000");
        byte[] samples = Files.readAllBytes(Ffmpeg.make(folder.resolve("raw.pcm"), SOUND + "-ar 8000 -f s16be"));
        ByteWriter rifx = new ByteWriter()
                .magic("RIFX")
                .i32be(36 + samples.length)
                .magic("WAVEfmt ")
                .i32be(16);
        rifx.u16be(1)
                .u16be(1)
                .i32be(8000)
                .i32be(16_000)
                .u16be(2)
                .u16be(16)
                .magic("data")
                .i32be(samples.length);
        Path wav = Files.write(folder.resolve("rifx.wav"), rifx.bytes(samples).toBytes());
        Path cmml = importing("<import src='raw.pcm' granulerate='8000/1' contenttype='audio/L16'/>");
        assertThat(decoded(throughAnnodex(wav, "wav"), "a")).isEqualTo(decoded(reference, "a"));
        assertThat(decoded(throughAnnodex(cmml, "wav"), "a")).isEqualTo(decoded(reference, "a"));
    }

    private Path importing(String imports) throws IOException {
        return Files.writeString(
                folder.resolve("notes.cmml"),
                "<cmml><stream>" + imports + "</stream><head><title>t</title></head></cmml>");
    }

    @Test
    void aCutKeepsTheActiveClipOfEveryTrackOfAnotherWritersFile() throws IOException {
        Path cut = folder.resolve("cut.anx");
        Path again = folder.resolve("again.anx");
        Anx.run("cut", copy("per-track-pointer.anx", folder), "t=6/8", "-o", cut)
                .ok();
        Anx.run("cut", cut, "t=7/8", "-o", again).ok();
        for (Path file : List.of(cut, again)) {
            assertThat(clips(file)).containsExactly("x 1-", "y2 3-");
        }
    }

    @Test
    void theLastAnchorEndsAClipAndARepeatIsNoClip() throws IOException {
        Path repeated = copy("v3-repeat.anx", folder);
        Path cut = folder.resolve("cut.anx");
        Anx.run("cut", repeated, "t=6/10", "-o", cut).ok();
        assertThat(clips(copy("v1-last-end.anx", folder))).containsExactly("z 1-15");
        assertThat(clips(repeated)).containsExactly("x 1-", "z 12-");
        assertThat(clips(cut)).containsExactly("x 1-");
    }

    private static List<String> clips(Path file) throws IOException {
        return open(file).document().clips().stream()
                .map(clip -> clip.attributes().id() + " " + clip.start().value().round() + "-"
                        + (clip.end() == null ? "" : clip.end().value().round()))
                .toList();
    }

    @Test
    void aReplacedFileKeepsItsMode() throws IOException {
        Path output = Files.createFile(
                folder.resolve("private.anx"),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        Anx.run("build", copy("hdr-vp9.webm", folder), "-o", output).ok();
        assertThat(output).isNotEmptyFile();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(output)))
                .isEqualTo("rw-------");
    }

    @Test
    void aNameThatTheLocaleCannotSpellIsExplained() {
        String command = "exec \"$@\" \"$(printf 'a\\303\\261o.mp4')\"";
        Subprocess.Result result = Subprocess.of(
                        "sh",
                        "-c",
                        command,
                        "sh",
                        Anx.QUICK_JAVA,
                        "-classpath",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "info")
                .with("LC_ALL", "C")
                .run();
        assertThat(result.stderr()).contains("UTF-8 locale");
    }
}
