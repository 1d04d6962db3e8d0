package dev.anxstudio.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Track;
import dev.anxstudio.testing.OthersReaders;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files that releases have written, kept as they were. Each must go on opening whole: the same annotations, and media
 * that ffmpeg decodes as it does the source beside them. Add files; never make these again.
 */
class ReleasedFilesTest {
    private static final Path RELEASE = Path.of("src/test/resources/released/0.1");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "h264-aac.anx, source.mp4, mp4",
        "h264-aac-2.0.anx, source.mp4, mp4",
        "h264-aac-1.0.anx, source.mp4, mp4",
        "vp8-opus.anx, source.webm, webm"
    })
    void opensWhole(String name, String source, String extension) throws IOException {
        Problems problems = new Problems();
        Recording recording = open(name, problems);
        recording.check();

        assertThat(problems.list()).isEmpty();
        assertThat(recording.timeline().basetime()).isEqualTo(Rational.of(300));
        assertThat(recording.document().clips())
                .extracting(Clip::id, Clip::track, clip -> clip.start().value())
                .containsExactly(
                        tuple("first", "default", Rational.of(300)),
                        tuple("aside", "speech", Rational.of(9007, 30)),
                        tuple("", "default", Rational.of(301)));
        assertThat(OthersReaders.frames(export(recording, extension)))
                .isEqualTo(OthersReaders.frames(RELEASE.resolve(source)));
    }

    @Test
    void version3KeepsTheWholeDocumentAndTheRotation() throws IOException {
        Document notes = Cmml.read(Files.readAllBytes(RELEASE.resolve("notes.cmml")), new Problems());
        Recording recording = open("h264-aac.anx", new Problems());

        assertThat(recording.document()).isEqualTo(notes);
        assertThat(((Track.Video)
                                recording.parts().get(0).media().tracks().get(0).format())
                        .rotation())
                .isEqualTo(270);
    }

    @Test
    void aCutKeepsItsTimes() throws IOException {
        Recording recording = open("h264-aac-cut.anx", new Problems());

        assertThat(recording.extent()).isEqualTo(new Interval(Rational.parse("300.6"), Rational.parse("301.2")));
        assertThat(OthersReaders.frames(export(recording, "mp4")))
                .isEqualTo(OthersReaders.frames(RELEASE.resolve("source.mp4")).subList(6, 12));
    }

    private Path export(Recording recording, String extension) throws IOException {
        ByteWriter bytes = new ByteWriter();
        recording.export(Recording.muxerFor(extension), recording.extent(), bytes, new Problems());
        return Files.write(folder.resolve("out." + extension), bytes.toBytes());
    }

    private static Recording open(String name, Problems problems) throws IOException {
        return Recording.open(ByteSource.of(Files.readAllBytes(RELEASE.resolve(name))), problems);
    }
}
