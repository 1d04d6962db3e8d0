package dev.anxstudio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.OthersReaders;
import dev.anxstudio.testing.SampleProject;
import dev.anxstudio.testing.SampleRecording;
import dev.anxstudio.testing.Subprocess;
import dev.anxstudio.testing.TrackFiles;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Choosing tracks on the command line, and what it reports of them. */
class TrackCommandsTest {
    private static final String TAGGED = """
            <cmml><head><title>Tags</title><meta name="anx.version" content="1"/>
            <meta name="anx.track" content="speech"/><meta name="anx.track.participant" content="Ana"/>
            <meta name="anx.track" content="spare"/>
            <meta name="anx.track" content="pos"/><meta name="anx.track.parent" content="speech"/>
            <meta name="anx.track.relation" content="association"/><meta name="anx.track.vocabulary" content="tags"/>
            <meta name="anx.vocabulary" content="tags"/><meta name="anx.entry" content="N"/></head>
            <clip track="speech" start="1" end="2"><desc>Morgen</desc></clip>
            <clip track="pos" start="1" end="2"><desc>NOUN</desc></clip></cmml>""";

    @TempDir
    Path folder;

    private int outputs;

    @Test
    void oneTierOfAHierarchyIsOneCue() throws IOException {
        Path eaf = TrackFiles.copy("hierarchy.eaf", folder);

        assertThat(Files.readString(write("srt", "convert", eaf, "--track", "speech")))
                .isEqualTo("1\n00:00:01,000 --> 00:00:03,000\nguten Morgen\n\n");
        assertThat(Anx.run("convert", eaf, "-o", folder.resolve("all.srt")).ok().stderr())
                .containsOnlyOnce("tracks are mixed")
                .contains("\"speech\", \"words\", \"pos\"; choose with --track NAME");
    }

    @Test
    void anUnknownTrackIsAnErrorThatListsThem() {
        Path out = folder.resolve("fr.vtt");
        Subprocess.Result result =
                Anx.run("convert", TrackFiles.copy("two-tracks.cmml", folder), "--track", "fr", "-o", out);

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.stderr()).contains("\"fr\"", "the tracks are \"default\", \"de\"");
        assertThat(out).doesNotExist();
    }

    @Test
    void annodexIsBuiltConvertedAndCutWithOnlyTheChosenTracks() throws IOException {
        Path notes = Files.writeString(folder.resolve("talk.cmml"), SampleRecording.NOTES);
        Path media = SampleRecording.media("ogv");
        Path whole = write("anx", "build", notes, media);

        for (Path file : List.of(
                write("anx", "build", notes, media, "--track", "speech"),
                write("anx", "convert", whole, "--track", "speech"),
                write("anx", "cut", whole, "id=moon", "--track", "speech"),
                write("cmml", "cut", whole, "id=moon", "--track", "speech"))) {
            assertThat(SampleProject.column(info(file).get("clips").items(), "track"))
                    .containsExactly("speech");
            assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).doesNotContain("Moon pulls");
        }
        assertThat(OthersReaders.frames(write("anx", "cut", whole, "t=2/3", "--track", "speech")))
                .containsAll(OthersReaders.frames(media).subList(50, 75));
        assertThat(Anx.run("convert", whole, "--track", "speech", "-o", folder.resolve("x.ogv"))
                        .exit())
                .isZero();
    }

    @Test
    void infoAndCheckTellOfTheStructure() throws IOException {
        Path file = Files.writeString(folder.resolve("tagged.cmml"), TAGGED);
        List<Json> tracks = info(file).get("tracks").items();

        assertThat(SampleProject.column(tracks, "name")).containsExactly("speech", "spare", "pos");
        assertThat(tracks.get(0).get("kind").asString()).isEqualTo("transcript");
        assertThat(tracks.get(0).toString()).contains("\"parent\":null");
        assertThat(tracks.get(2).get("relation").asString()).isEqualTo("association");
        assertThat(SampleProject.column(
                        info(file)
                                .get("vocabularies")
                                .items()
                                .get(0)
                                .get("entries")
                                .items(),
                        "value"))
                .containsExactly("N");
        assertThat(Anx.run("info", file).ok().text().lines())
                .containsSequence(
                        "  speech  1 clip, transcript, participant Ana",
                        "    pos   1 clip, notes, association, vocabulary tags",
                        "  spare   0 clips, notes");
        assertThat(Anx.run("check", file).ok().stderr()).contains("\"NOUN\", which is not in the vocabulary");
        for (String format : List.of("csv", "jsonld", "smil", "vtt", "TextGrid")) {
            assertThat(Files.readString(write(format, "convert", file)))
                    .as(format)
                    .doesNotContain("anx.");
        }
    }

    @Test
    void speakersSurviveInTablesAndEafAndOnRequestInCmml() throws IOException {
        Path vtt = TrackFiles.copy("teams.vtt", folder);

        for (Path file : List.of(
                write("csv", "convert", vtt),
                write("eaf", "convert", vtt),
                write("cmml", "convert", vtt, "--speakers"))) {
            assertThat(SampleProject.column(info(file).get("tracks").items(), "participant"))
                    .containsExactly("Ana Lee", "Ben Cho");
            assertThat(Files.readString(write("vtt", "convert", file)))
                    .contains("<v Ana Lee>The ferry leaves\nat nine.</v>", "<v Ben Cho>It may rain.</v>");
        }
        assertThat(write("vtt", "convert", vtt)).hasSameTextualContentAs(vtt);
        assertThat(Files.readString(write("cmml", "convert", vtt))).doesNotContain("anx.");
    }

    @Test
    void aTextGridComesBackThroughAnnodex() throws IOException {
        Path grid = TrackFiles.copy("boundaries.TextGrid", folder);
        Path annodex = write("anx", "build", grid, SampleRecording.media("ogv"));

        assertThat(Files.readString(write("TextGrid", "convert", annodex)))
                .isEqualToIgnoringWhitespace(Files.readString(grid));
        assertThat(info(annodex).get("clips").items()).hasSize(2);
        assertThat(Files.readString(write("TextGrid", "convert", grid, "--shift", "0.5")))
                .contains("xmax = 1.5 ");
    }

    private Path write(String extension, Object... arguments) {
        Path out = folder.resolve("out" + outputs++ + "." + extension);
        List<Object> all = new ArrayList<>(List.of(arguments));
        all.addAll(List.of("-o", out));
        Anx.run(all.toArray()).ok();
        return out;
    }

    private static Json info(Path file) {
        return Json.parse(Anx.run("info", "--json", file).ok().text());
    }
}
