package dev.anxstudio.e2e.annotations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Problems;
import dev.anxstudio.smil.Presentation;
import dev.anxstudio.smil.Smil;
import dev.anxstudio.smil.SmilResources;
import dev.anxstudio.smil.SwitchPreferences;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.Corpus;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.Subprocess;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SMIL that others wrote, ours as xmllint judges it, and a slide show through the command line. */
class SmilFilesTest {
    private static final String SHOW = """
            <smil>
              <head><layout><region id="slides" height="200"/><region id="words" top="200" height="40"/></layout></head>
              <body><par>
                <seq><audio id="hello" src="tone.ogg"/><audio src="tone.ogg" clip-begin="npt=1s"/></seq>
                <seq><img id="one" src="one.png" region="slides" dur="2s"/><img id="two" src="two.png" region="slides"/></seq>
                <switch>
                  <text id="de" src="de.txt" region="words" system-language="de" system-captions="on" begin="1s" dur="1s"/>
                  <text id="en" src="data:,Hello" region="words" system-captions="on" begin="1s" dur="1s"/>
                </switch>
              </par></body>
            </smil>""";

    @TempDir
    Path folder;

    @Test
    void everyDocumentOfTheCorpusGivesASchedule() throws IOException {
        for (Path file : Corpus.files("smil")) {
            Problems problems = new Problems();
            Presentation show = Smil.read(Files.readAllBytes(file), SwitchPreferences.DEFAULT, problems)
                    .schedule(SmilResources.NONE, problems);
            boolean later = file.getParent().endsWith("ambulant-smil2plus");

            assertThat(show.items()).as("%s", file).isNotEmpty();
            assertThat(problems.hasViolations())
                    .as("%s: %s", file, problems.list())
                    .isEqualTo(later);
            assertThat(problems.list().toString().contains("this is SMIL"))
                    .as("%s", file)
                    .isEqualTo(later);
        }
    }

    @Test
    void whatWeWriteIsValidAgainstTheDtd() throws IOException {
        Path specification = Corpus.path("../specs/smil-1.0.txt");
        Assumptions.assumeTrue(Files.exists(specification), "the specification is not beside the corpus");
        String text = Files.readString(specification).replace('\u00A0', ' ');
        int start = text.indexOf("<!ENTITY % id-attr");
        Path dtd = Files.writeString(
                folder.resolve("smil.dtd"), text.substring(start, text.indexOf("(non-normative)", start)));

        List<Path> written = new ArrayList<>();
        for (Path file : CorpusAnnotations.annotations()) {
            Document document = AnnotationFormats.read(Files.readAllBytes(file), "", new Problems());
            byte[] smil = AnnotationFormats.byName("smil").write(document, WriteOptions.DEFAULT, new Problems());
            written.add(Files.write(folder.resolve(written.size() + ".smil"), smil));
        }
        Subprocess.of("xmllint", "--noout", "--nonet", "--dtdvalid", dtd, written)
                .run()
                .ok();
    }

    @Test
    void aSlideShowIsScheduledFromItsMediaAndBuilt() throws IOException {
        Ffmpeg.make(folder.resolve("tone.ogg"), "-f lavfi -i sine=duration=2 -c:a libvorbis");
        Ffmpeg.make(folder.resolve("one.png"), "-f lavfi -i color=red:16x16 -frames:v 1");
        Files.writeString(folder.resolve("de.txt"), "Grüß dich");
        Path show = Files.writeString(folder.resolve("show.smil"), SHOW);
        Path built = folder.resolve("show.anx");

        Subprocess.Result info = Anx.run("info", show, "--json", "--captions").ok();
        assertThat(rows(info, "items", "id", "begin", "end"))
                .containsExactly("\"hello\" 0 2", "\"one\" 0 2", "\"en\" 1 2", "null 2 3", "\"two\" 2 3");
        assertThat(info.stderr()).contains("\"two.png\" is missing");

        Anx.run("build", show, "-o", built, "--captions", "--language", "de", "--pack-images")
                .ok();
        Subprocess.Result packed = Anx.run("info", built, "--json").ok();
        assertThat(Json.parse(packed.text()).get("duration").asDouble()).isCloseTo(3, within(0.05));
        assertThat(rows(packed, "clips", "track", "start", "end", "text"))
                .containsExactly(
                        "\"default\" 0 2 \"\"",
                        "\"slides\" 0 2 \"\"",
                        "\"words\" 1 2 \"Grüß dich\"",
                        "\"slides\" 2 3 \"\"");
        assertThat(Files.readString(built, StandardCharsets.ISO_8859_1)).contains("src=\"data:image/png;base64,iVBOR");
    }

    @Test
    void slidesWithoutSoundAreGivenSilence() throws IOException {
        Path show = Files.writeString(
                folder.resolve("show.smil"),
                "<smil><body><text dur='1.5s'>one</text><text dur='1s'>two</text></body></smil>");
        Path built = folder.resolve("show.anx");

        assertThat(Anx.run("build", show, "-o", built).ok().stderr()).isEmpty();

        byte[] samples =
                Ffmpeg.run("-i", built, "-map", "0:a", "-f", "s16le", "-").ok().stdout();
        assertThat(samples).hasSize(2 * 120_000).containsOnly(0);
    }

    private static List<String> rows(Subprocess.Result info, String list, String... columns) {
        return Json.parse(info.text()).get(list).items().stream()
                .map(row -> Arrays.stream(columns)
                        .map(column -> row.get(column).toString())
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
