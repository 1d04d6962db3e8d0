package dev.anxstudio.e2e.annotations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.io.Problems;
import dev.anxstudio.testing.Corpus;
import dev.anxstudio.testing.Subprocess;
import dev.anxstudio.time.Timestamp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CMML that others wrote, and ours as xmllint judges it against the published DTDs. */
class CmmlCorpusTest {
    private final Problems problems = new Problems();

    @TempDir
    Path folder;

    /** libcmml's own verdict is the message that it is expected to print; its lines are those of the end of a tag. */
    @Test
    void agreesWithLibcmmlOnWhichDocumentsAreInvalid() throws IOException {
        List<Path> files = Corpus.files("cmml/libcmml");
        assertThat(files).hasSizeGreaterThan(15);
        for (Path file : files) {
            Path verdict = Corpus.path("cmml/libcmml-expected/" + file.getFileName() + ".stderr");
            String complaint = Files.exists(verdict) ? Files.readString(verdict) : "";
            Problems found = new Problems();
            read(file, found);

            assertThat(found.hasViolations()).as("%s: %s", file, found.list()).isEqualTo(!complaint.isBlank());
            if (!complaint.isBlank()) {
                int line = Integer.parseInt(complaint.split(":")[1]);
                assertThat(found.list())
                        .as(complaint)
                        .anyMatch(problem -> Math.abs(problem.location().line() - line) <= 6);
            }
        }
    }

    @Test
    void opensTheExampleOfTheLastVersion() throws IOException {
        Document document = read(Corpus.path("cmml/spec-examples/cmml-3.1.cmml"), problems);
        assertThat(document.clips()).extracting(Clip::id).containsExactly("intro", "dolphin", "goldfish");
        assertThat(document.clips().get(1).caption().text())
                .endsWith("lengthy\nsubtitle that is split over two lines.");
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void opensTheExampleOfTheFirstVersionThoughItIsNotWellFormed() throws IOException {
        Document document = read(Corpus.path("cmml/spec-examples/cmml-1.0.cmml"), problems);
        assertThat(document.stream().imports()).extracting(Import::src).containsExactly("matrix.mpg");
        assertThat(document.clips().get(0).descriptions().get(1).text()).startsWith("Den Löffel");
        assertThat(problems.list())
                .extracting(problem -> problem.location().line())
                .containsOnly(5, 7, 38, 40, 41);
    }

    @ParameterizedTest
    @CsvSource({"2.0, cmml_2_0.dtd", "2.1, cmml_2_1.dtd"})
    void whatWeWriteIsValidAgainstTheDtd(String version, String dtd) throws IOException {
        List<Path> written = new ArrayList<>();
        for (Path file : CorpusAnnotations.annotations()) {
            Path copy = folder.resolve(written.size() + ".cmml");
            written.add(
                    Files.writeString(copy, Cmml.write(read(file, problems), CmmlVersion.named(version), problems)));
        }
        Document structured = Document.EMPTY
                .withTracks(
                        List.of(ClipTrack.named("a <b>"), ClipTrack.named("c").withParent("a <b>", null)))
                .withVocabularies(List.of(Vocabulary.of("v", List.of(Vocabulary.Entry.of("")))))
                .withClips(List.of(Clip.of("c", Timestamp.parse("1"), null).withExtra("eaf.id", "a\n1")));
        String text = Cmml.write(structured, CmmlVersion.named(version), problems);
        written.add(Files.writeString(folder.resolve("structured.cmml"), text));
        Subprocess.of("xmllint", "--noout", "--nonet", "--dtdvalid", Corpus.path("other/cmml-dtd/" + dtd), written)
                .run()
                .ok();
    }

    private static Document read(Path file, Problems problems) throws IOException {
        return AnnotationFormats.read(
                Files.readAllBytes(file), file.getFileName().toString(), problems);
    }
}
