package dev.anxstudio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.TrackFiles;
import java.io.IOException;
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
    void linkedFilesThatAreGivenTogetherAreNotJoined() throws IOException {
        Path sound = TrackFiles.copy("rec.wav", folder);
        Path video = Files.copy(sound, folder.resolve("cam.mp4"));
        Path eaf = TrackFiles.copy("offset-two-media.eaf", folder);

        assertThat(Anx.run("build", eaf, sound, video, "-o", folder.resolve("out.anx"))
                        .ok()
                        .stderr())
                .contains("shows the same event");
        assertThat(subtitles()).contains("00:00:01,000 --> 00:00:03,000");
    }

    private String subtitles() throws IOException {
        Anx.run("convert", folder.resolve("out.anx"), "-o", folder.resolve("out.srt"))
                .ok();
        return Files.readString(folder.resolve("out.srt"));
    }
}
