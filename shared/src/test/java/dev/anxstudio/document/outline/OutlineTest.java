package dev.anxstudio.document.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OutlineTest {
    private final Document talk = Cmml.read(TwoSpeakers.cmml(), new Problems());

    @Test
    void showsChaptersAndAllSpeakersAndOffersLanguagesAndSpeakers() {
        Outline outline = new Outline(talk);

        assertThat(outline.initial().contents()).containsExactly("parts");
        assertThat(outline.initial().transcript()).containsExactly("tx@A", "tx@B");
        assertThat(outline.choices())
                .filteredOn(ViewChoice::offered)
                .extracting(choice -> choice.lang() + choice.label(), ViewChoice::captions)
                .containsExactly(
                        tuple("es", List.of("tx@A", "tx@B")),
                        tuple("en", List.of("ft@A", "ft@B")),
                        tuple("Fisher", List.of("tx@A")),
                        tuple("Visitor", List.of("tx@B")));
        assertThat(choice(outline, "ge@A").contents()).containsExactly("ge@A");
    }

    @Test
    void putsTranslationsAndGlossedWordsUnderTheirUtterance() {
        Outline outline = new Outline(talk);
        Clip first = talk.clips().stream()
                .filter(clip -> clip.track().equals("tx@A"))
                .findFirst()
                .orElseThrow();

        assertThat(outline.translationsOf(first)).extracting(Clip::text).containsExactly("Boats are coming in");
        assertThat(outline.wordsOf(first))
                .extracting(word -> word.text() + word.glosses())
                .containsExactly("Llegan[arrive.3PL]", "barcos[boat.PL]");
        assertThat(outline.roles().speaker("ge@A")).isEqualTo("Fisher");
    }

    @Test
    void writtenCaptionsGoOverThePictureAndTheTranscriptIsNotDoubled() {
        Outline outline = outline(
                ClipTrack.named("subtitles").withKind(Kind.CAPTIONS).withLang("en"),
                ClipTrack.named("said").withKind(Kind.TRANSCRIPT).withLang("en").withParticipant("A"),
                ClipTrack.named("german").withKind(Kind.CAPTIONS).withLang("de"));

        assertThat(outline.initial().transcript()).containsExactly("said");
        assertThat(outline.initial().captions()).containsExactly("subtitles");
        assertThat(choice(outline, "german").transcript()).containsExactly("german");
    }

    @Test
    void tiersThatStateNoLanguageAreOfferedByNameAndNeverStack() {
        List<ClipTrack> tracks = new ArrayList<>();
        for (String who : List.of("A", "B")) {
            tracks.add(ClipTrack.named("tx@" + who));
            tracks.add(ClipTrack.named("ft@" + who).withParent("tx@" + who, Relation.ASSOCIATION));
            tracks.add(ClipTrack.named("nt@" + who).withParent("tx@" + who, Relation.ASSOCIATION));
        }
        Outline outline = outline(tracks.toArray(ClipTrack[]::new));

        assertThat(outline.initial().captions()).containsExactly("tx@A", "tx@B");
        assertThat(choice(outline, "ft@B").label()).isEqualTo("ft");
        assertThat(choice(outline, "ft@B").captions()).containsExactly("ft@A", "ft@B");
    }

    @Test
    void aPlainTrackBorrowsWhatItLacksAndAllTracksLeaveOutTranslations() {
        Outline outline = new Outline(Cmml.read("""
                <cmml lang="en"><head><title>Plain</title></head>
                <clip start="0" title="Chapter"/>
                <clip track="ann" start="0"><caption><p>Hello</p></caption></clip>
                <clip track="german" start="0"><caption lang="de"><p>Hallo</p></caption></clip>
                <clip track="bo" start="1"><caption><p>Hi</p></caption></clip></cmml>""", new Problems()));

        assertThat(outline.initial().captions()).containsExactly("ann");
        assertThat(choice(outline, "german").contents()).containsExactly("default");
        assertThat(choice(outline, "*").captions()).containsExactly("ann", "bo");
    }

    /** Parents may be missing, or form cycles. */
    @Property(seed = "14", tries = 300)
    void everyTrackHasOneChoiceAndNoHiddenOneIsShownAtFirst(@ForAll long seed) {
        Random random = new Random(seed);
        ClipTrack[] tracks = new ClipTrack[1 + random.nextInt(7)];
        for (int i = 0; i < tracks.length; i++) {
            tracks[i] = ClipTrack.named("t" + i)
                    .withKind(random.nextBoolean() ? null : Kind.values()[random.nextInt(4)])
                    .withLang(List.of("", "en", "de").get(random.nextInt(3)))
                    .withParticipant(List.of("", "", "A", "B").get(random.nextInt(4)))
                    .withParent(
                            random.nextBoolean() ? "" : "t" + random.nextInt(7), Relation.values()[random.nextInt(4)])
                    .withHidden(random.nextInt(5) == 0);
        }
        Outline outline = outline(tracks);
        ViewChoice initial = outline.initial();

        for (ClipTrack track : tracks) {
            assertThat(outline.choices())
                    .filteredOn(choice -> choice.names().contains(track.name()))
                    .hasSize(1);
            if (track.hidden()) {
                assertThat(List.of(initial.contents(), initial.transcript(), initial.captions()))
                        .noneMatch(shown -> shown.contains(track.name()));
            }
        }
    }

    private static Outline outline(ClipTrack... tracks) {
        List<Clip> clips = new ArrayList<>();
        for (ClipTrack track : tracks) {
            clips.add(Clip.of(track.name(), Timestamp.of(Rational.ZERO), null).withDescription("Text"));
        }
        return new Outline(Document.EMPTY.withTracks(List.of(tracks)).withClips(clips));
    }

    private static ViewChoice choice(Outline outline, String name) {
        return outline.choices().stream()
                .filter(choice -> choice.names().contains(name))
                .findFirst()
                .orElseThrow();
    }
}
