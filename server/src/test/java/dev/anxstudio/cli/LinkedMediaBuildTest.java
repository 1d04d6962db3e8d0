package dev.anxstudio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.TrackFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Building from an ELAN file, whose media's addresses are often those of another computer. */
class LinkedMediaBuildTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"offset-two-media.eaf", "relative-file-url.eaf", "absolute-only.eaf"})
    void mediaIsFoundBesideTheFileAndGivesItsOwnOffset(String name) throws IOException {
        TrackFiles.copy("rec.wav", folder);
        Anx.run("build", TrackFiles.copy(name, folder), "-o", folder.resolve("out.anx"))
                .ok();

        assertThat(subtitles()).contains("00:00:01,000 --> 00:00:03,000");
    }

    @Test
    void namesMayHaveEscapesSpacesAndBackslashes() throws IOException {
        Files.move(TrackFiles.copy("rec.wav", folder), folder.resolve("day 1 b.wav"));
        Path eaf = TrackFiles.copy("absolute-only.eaf", folder);
        Files.writeString(
                eaf, Files.readString(eaf).replace("file:///C:/field/rec.wav", "C:\\my field\\day%201 b.wav"));
        Anx.run("build", eaf, "-o", folder.resolve("out.anx")).ok();

        assertThat(subtitles()).contains("00:00:01,000 --> 00:00:03,000");
    }

    @Test
    void linkedFilesPlayTogetherTimedByThePicture() throws IOException {
        Path sound = TrackFiles.copy("rec.wav", folder);
        Path video = Ffmpeg.make(folder.resolve("cam.mp4"), "-f lavfi -i color=s=16x16:r=5:d=9 -pix_fmt yuv420p");
        Path eaf = TrackFiles.copy("offset-two-media.eaf", folder);
        Path built = folder.resolve("out.anx");

        Anx.run("build", eaf, sound, video, "-o", built).ok();
        assertThat(subtitles()).contains("00:00:05,000 --> 00:00:07,000");
        assertThat(Files.readString(built, StandardCharsets.ISO_8859_1))
                .containsSubsequence("Title: cam", "Title: rec");

        Anx.run("build", eaf, "-o", folder.resolve("found.anx")).ok();
        assertThat(folder.resolve("found.anx")).hasSameBinaryContentAs(built);
    }

    @Test
    void aLinkedFileThatCannotBeReadIsNamedAndSkipped() throws IOException {
        TrackFiles.copy("rec.wav", folder);
        Files.writeString(folder.resolve("cam.mp4"), "not a recording");

        assertThat(Anx.run("build", TrackFiles.copy("offset-two-media.eaf", folder), "-o", folder.resolve("out.anx"))
                        .ok()
                        .stderr())
                .contains("cam.mp4\" cannot be read");
        assertThat(subtitles()).contains("00:00:01,000 --> 00:00:03,000");
    }

    private String subtitles() throws IOException {
        Anx.run("convert", folder.resolve("out.anx"), "-o", folder.resolve("out.srt"))
                .ok();
        return Files.readString(folder.resolve("out.srt"));
    }
}
