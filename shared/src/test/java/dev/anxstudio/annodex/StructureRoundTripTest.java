package dev.anxstudio.annodex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.RandomDocuments;
import dev.anxstudio.document.RandomStructure;
import dev.anxstudio.edit.Project;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Tracks, vocabularies, parents and extras in CMML and in Annodex files. */
class StructureRoundTripTest {
    private static final MadeUpMedia MEDIA = MadeUpMedia.lasting(10);

    @Property(seed = "1", tries = 150)
    void cmmlHoldsThem(@ForAll long seed, @ForAll CmmlVersion version) {
        Document document = RandomStructure.document(seed, true);
        Document read = Cmml.read(Cmml.write(document, version, new Problems()), new Problems());

        assertSameDeclarations(read, document);
        assertThat(clips(read)).isEqualTo(clips(document));
    }

    @Property(seed = "2", tries = 30)
    void anAnnodexFileAndItsCutsHoldThem(@ForAll long seed, @ForAll AnnodexVersion version) {
        Document document = RandomStructure.document(seed, false);
        Recording whole = open(MEDIA.build(document, version));
        assertSameDeclarations(whole.document(), document);
        assertThat(clips(whole.document())).isEqualTo(clips(document));

        Interval early = new Interval(Rational.of(2), Rational.of(4));
        Interval late = new Interval(Rational.of(6), Rational.of(8));
        for (List<Interval> intervals : List.of(List.of(early), List.of(early, late))) {
            Document cut = open(MadeUpMedia.bytes(whole.cut(intervals))).document();
            assertSameDeclarations(cut, document);
            assertThat(parents(document)).containsAllEntriesOf(parents(cut));
        }
    }

    @Property(seed = "3", tries = 100)
    void aDocumentWithoutThemGainsNothing(@ForAll long seed) {
        Document document = new RandomDocuments(seed).full();
        for (Document one : List.of(document, Project.of(document).document())) {
            assertThat(Cmml.write(one, CmmlVersion.V3_1, new Problems())).doesNotContain("anx.");
        }
    }

    @Test
    void aColourThatIsNoneIsReportedAndLeftOut() {
        Problems problems = new Problems();
        Document read = Cmml.read(
                "<cmml><head><title/><meta name='anx.track' content='a'/>"
                        + "<meta name='anx.track.colour' content='red;top:0'/></head></cmml>",
                problems);

        assertThat(read.declaredTracks()).containsExactly(ClipTrack.named("a"));
        assertThat(problems.list().toString()).contains("#rrggbb");
    }

    private static void assertSameDeclarations(Document read, Document written) {
        assertThat(read.declaredTracks()).isEqualTo(written.declaredTracks());
        assertThat(read.vocabularies()).isEqualTo(written.vocabularies());
        assertThat(read.extras()).isEqualTo(written.extras());
    }

    /** By text, since keys are in no file. */
    private static Map<String, Clip> clips(Document document) {
        Map<String, String> parents = parents(document);
        Map<String, Clip> clips = new HashMap<>();
        for (Clip clip : document.clips()) {
            clips.put(clip.text(), clip.withKey("").withParent(parents.get(clip.text())));
        }
        return clips;
    }

    private static Map<String, String> parents(Document document) {
        Map<String, String> texts = new HashMap<>();
        document.clips().forEach(clip -> texts.put(clip.key(), clip.text()));
        Map<String, String> parents = new HashMap<>();
        document.clips().forEach(clip -> parents.put(clip.text(), texts.getOrDefault(clip.parent(), "")));
        return parents;
    }

    private static Recording open(byte[] bytes) {
        return Recording.open(ByteSource.of(bytes), new Problems());
    }
}
