package dev.anxstudio.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.document.structure.Hierarchy;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files with tracks, a vocabulary and ELAN's extras, as {@code anx.version} 1 stores them. Never make them again. */
class StoredStructureTest {
    private static final Path FOLDER = Path.of("src/test/resources/stored/structure-1");

    @ParameterizedTest
    @ValueSource(strings = {"story.anx", "story.cmml"})
    void keepsItsTracksAndVocabulary(String name) throws IOException {
        Document document = open(name);

        assertThat(document.clipTracks())
                .extracting(track -> track.name() + " " + track.relation() + " " + track.parent())
                .containsExactly(
                        "tx@A null ",
                        "wd@A SUBDIVISION tx@A",
                        "mb@A SUBDIVISION wd@A",
                        "ge@A ASSOCIATION mb@A",
                        "ft@A ASSOCIATION tx@A",
                        "ph@A TIME_SUBDIVISION tx@A",
                        "gest@A INCLUDED tx@A",
                        "notes null ");
        assertThat(document.clipTracks().get(0))
                .extracting(ClipTrack::lang, ClipTrack::participant, ClipTrack::annotator)
                .containsExactly("swh", "A", "FW");
        assertThat(document.clipTracks().get(3).vocabulary()).isEqualTo("glosses");
        assertThat(document.clipTracks().get(7))
                .extracting(ClipTrack::kind, ClipTrack::colour, ClipTrack::hidden)
                .containsExactly(ClipTrack.Kind.CHAPTERS, "#3b73e8", true);
        assertThat(document.vocabularies().get(0).entries())
                .hasSize(9)
                .first()
                .extracting(
                        Vocabulary.Entry::value,
                        Vocabulary.Entry::description,
                        Vocabulary.Entry::key,
                        Vocabulary.Entry::colour,
                        Vocabulary.Entry::point)
                .containsExactly("1SG", "for ni", "1", "#aa3311", true);
        Hierarchy hierarchy = new Hierarchy(document);
        assertThat(document.clips())
                .hasSize(33)
                .filteredOn(clip -> hierarchy.parentOf(clip) == null)
                .extracting(clip -> clip.track())
                .containsExactly("tx@A", "tx@A");
    }

    @ParameterizedTest
    @ValueSource(strings = {"story.anx", "story.cmml"})
    void keepsWhatItCarriesForElan(String name) throws IOException {
        byte[] eaf = AnnotationFormats.byName("eaf").write(open(name), WriteOptions.DEFAULT, new Problems());

        assertThat(new String(eaf, StandardCharsets.UTF_8))
                .contains(
                        "TIME_ORIGIN=\"2000\"",
                        "TIME_VALUE=\"1000\"",
                        "ANNOTATION_ID=\"a33\"",
                        "CVE_REF=\"c8\"",
                        "LANG_LABEL=\"Swahili\"",
                        "LINGUISTIC_TYPE_ID=\"pos\"");
    }

    private static Document open(String name) throws IOException {
        byte[] bytes = Files.readAllBytes(FOLDER.resolve(name));
        Problems problems = new Problems();
        Document document = name.endsWith(".anx")
                ? Recording.open(ByteSource.of(bytes), problems).document()
                : Cmml.read(bytes, problems);
        assertThat(problems.list()).isEmpty();
        return document;
    }
}
