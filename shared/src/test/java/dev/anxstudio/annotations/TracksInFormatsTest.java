package dev.anxstudio.annotations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.annotations.interchange.SpeakerTracks;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What becomes of tracks in the formats other than CMML and EAF. */
class TracksInFormatsTest {
    private static final ClipTrack ANA =
            ClipTrack.named("ana").withParticipant("Ana").withLang("de");
    private static final ClipTrack BEN =
            ClipTrack.named("ben").withParticipant("Ben").withLang("de");
    private static final ClipTrack WORDS = ANA.withName("words").withParent("ana", Relation.SUBDIVISION);
    private static final ClipTrack CHAPTERS = ClipTrack.named("parts").withKind(Kind.CHAPTERS);
    private static final String ODD_TIERS = """
            File type = "ooTextFile"
            Object class = "TextGrid"

            -1
            9
            <exists>
            4
            "IntervalTier" "w" -1 9 4  -1 1 ""  1 2 ""  2 3 "one"  3 9 ""
            "TextTier" "w" -1 9 0
            "TextTier" "w-2" 0 4 1  1.5 "H*"
            "IntervalTier" "" -1 9 1  -1 9 ""
            """;

    @Test
    void theDefaultChoiceSuitsTheFormat() {
        ClipTrack english = ClipTrack.named("en").withKind(Kind.CAPTIONS).withLang("en");
        ClipTrack french = english.withName("fr").withLang("fr");
        Document spoken = withAClipOn(
                ClipTrack.named("notes"),
                CHAPTERS,
                ANA,
                WORDS,
                BEN,
                BEN.withName("cy").withLang("cy"));

        assertThat(format("srt").defaultTracks(spoken)).containsExactly("ana", "ben");
        assertThat(format("vtt").defaultTracks(withAClipOn(ANA, english, french)))
                .containsExactly("en");
        assertThat(format("chapters").defaultTracks(spoken)).containsExactly("parts");
        assertThat(format("eaf").defaultTracks(spoken)).hasSize(6);
        assertThat(format("srt").defaultTracks(Document.EMPTY)).isEmpty();
    }

    @Test
    void mixingIsReportedOnlyWithoutAChoice() {
        Document document = withAClipOn(ClipTrack.named("a"), ClipTrack.named("b"));

        assertThat(warnings(document, "srt", List.of()))
                .containsExactly(
                        "tracks are mixed in SubRip (SRT), which has none: \"a\", \"b\"; choose the tracks to export");
        assertThat(warnings(document, "srt", List.of("a", "b"))).isEmpty();
        assertThat(warnings(document, "csv", List.of())).isEmpty();
    }

    @Test
    void lostStructureIsOneWarning() {
        Document document = withAClipOn(ANA.withAnnotator("AB"), WORDS.withExtra("eaf.type", "word"));
        List<ClipTrack> tracks = new ArrayList<>(document.declaredTracks());
        tracks.add(ClipTrack.named("spare"));
        Document rich = document.withTracks(tracks).withVocabularies(List.of(Vocabulary.of("pos", List.of())));

        assertThat(warnings(rich, "csv", List.of()))
                .containsExactly(
                        "not kept in CSV: empty tracks; the hierarchy of tracks; vocabularies; the languages of"
                                + " tracks; annotators; the details carried from another format (eaf)");
        assertThat(warnings(rich, "cmml", List.of())).isEmpty();
    }

    @Test
    void everyWriterTakesTheTextThatTheKindMeans() {
        Document both = Reading.of("<cmml><head><title/></head><clip start='1' end='2'><desc>noted</desc>"
                        + "<caption><p>shown</p></caption></clip></cmml>")
                .document();
        ClipTrack track = ClipTrack.named(Clip.DEFAULT_TRACK);

        for (String format : List.of("srt", "vtt", "vtt-chapters", "chapters", "csv", "textgrid", "audacity")) {
            assertThat(Reading.write(both.withTracks(List.of(track.withKind(Kind.CAPTIONS))), format, new Problems()))
                    .as(format)
                    .contains("shown")
                    .doesNotContain("noted");
            assertThat(Reading.write(both.withTracks(List.of(track.withKind(Kind.NOTES))), format, new Problems()))
                    .as(format)
                    .contains("noted")
                    .doesNotContain("shown");
        }
    }

    @Test
    void chaptersAreChaptersAndCaptionsStateNothing() {
        String cue = "00:00:01.000 --> 00:00:02.000\nOpening\n";

        for (String text : List.of("0:00 Opening\n2:13 Tides\n", "WEBVTT\nKind: chapters\n\n" + cue)) {
            assertThat(Reading.of(text).document().trackKinds())
                    .containsOnlyKeys("default")
                    .containsValue(Kind.CHAPTERS);
        }
        assertThat(Reading.of("WEBVTT\n\n" + cue + "\n" + cue).as("cmml")).doesNotContain("anx.");
    }

    @Test
    void aTableGivesSpeakersTracksAndTakesOverlapsHome() {
        Reading table = Reading.of("start,end,speaker,text\n1,3,Ana,Hello\n2,4,Ana,again\n5,6,Ben,Hi\n");

        assertThat(table.clips()).containsExactly("Ana 1-3 Hello", "Ana-2 2-4 again", "Ben 5-6 Hi");
        assertThat(table.as("csv"))
                .contains(",participant\n", ",Ana,2,4,,again,,,,Ana\n")
                .doesNotContain("Ana-2");
        assertThat(Reading.of(table.as("tsv")).document()).isEqualTo(table.document());
    }

    @Test
    void speakersWhoShareATrackStayWithTheirClips() {
        Reading table = Reading.of("start,end,track,speaker,text\n1,2,talk,Ana,Hello\n3,4,talk,Ben,Hi\n");

        assertThat(table.document().clipTracks()).containsExactly(ClipTrack.named("talk"));
        assertThat(table.as("csv")).contains("meta:speaker", "Hello,,,,Ana", "Hi,,,,Ben");
    }

    @Test
    void aCueWithTwoVoicesBecomesTwoClips() {
        Document cues = Reading.of("""
                WEBVTT

                one
                00:01.000 --> 00:02.000
                <v Ana>Ready?</v>
                <v Ben><i>Yes</i></v>

                00:03.000 --> 00:04.000
                [door]
                """).document();
        Document split = SpeakerTracks.split(cues, new Problems());

        assertThat(SpeakerTracks.speakers(cues)).containsExactly("Ana", "Ben");
        assertThat(Reading.summary(split)).containsExactly("Ana 1-2 Ready?", "Ben 1-2 Yes", "3-4 [door]");
        assertThat(split.clips()).extracting(Clip::id).containsExactly("one", "", "");
        assertThat(SpeakerTracks.speakers(split)).isEmpty();
        assertThat(Reading.write(split, "vtt", new Problems())).contains("<v Ben><i>Yes</i></v>", "\n[door]\n");
    }

    @Test
    void aTooltipOnPartOfALineIsNoSpeaker() {
        Document notes = Reading.of("""
                <cmml><head><title>News</title></head>
                <clip start="1" end="2"><caption><p><span title="United Nations">UN</span> staff left</p></caption></clip>
                <clip start="3" end="4"><caption><p>- <span title="Ana">Why?</span></p></caption></clip>
                <clip start="5" end="6"><caption><p><span title="Ana">Oh</span> (sighs)</p></caption></clip>
                </cmml>""").document();

        assertThat(SpeakerTracks.speakers(notes)).containsExactly("Ana");
        assertThat(SpeakerTracks.split(notes, new Problems()).clips())
                .extracting(Clip::track)
                .containsExactly("default", "Ana", "Ana");
    }

    @Test
    void aTextGridKeepsOddTiersAndItsTimeDomainThroughCmml() {
        Reading grid = Reading.of(ODD_TIERS);

        assertThat(grid.document().clipTracks())
                .extracting(ClipTrack::name)
                .containsExactly("w", "w-3", "w-2", "tier 4");
        assertThat(grid.clips()).containsExactly("w-2 1.5- H*", "w 2-3 one");
        assertThat(Reading.of(grid.as("cmml")).as("textgrid-short")).isEqualToIgnoringWhitespace(ODD_TIERS);
        assertThat(grid.messages()).isEmpty();
    }

    @Test
    void aNewClipTakesThePlaceOfTheBoundariesThatItCovers() {
        Document grid = Reading.of(ODD_TIERS).document();

        assertThat(Reading.write(grid.withClips(List.of(clip("w", "0.5", "1.5"))), "textgrid-short", new Problems()))
                .containsIgnoringWhitespaces("3  -1 0.5 \"\"  0.5 1.5 \"text\"  1.5 9 \"\"");
    }

    @Test
    void whatLiesBeforeZeroInATextGridIsReported() {
        Reading grid = Reading.of(ODD_TIERS.replace("4  -1 1 \"\"", "5  -1 -0.5 \"before\"  -0.5 1 \"across\""));

        assertThat(grid.clips()).startsWith("w 0-1 across");
        assertThat(String.join("\n", grid.messages()))
                .contains("\"before\" lies before 0, so it was left out", "\"across\" starts before 0");
    }

    private static Document withAClipOn(ClipTrack... tracks) {
        List<Clip> clips = new ArrayList<>();
        for (ClipTrack track : tracks) {
            clips.add(clip(track.name(), "1", "2"));
        }
        return Document.EMPTY.withClips(clips).withTracks(List.of(tracks));
    }

    private static Clip clip(String track, String start, String end) {
        return Clip.of(track, Timestamp.parse(start), Timestamp.parse(end)).withDescription("text");
    }

    private static AnnotationFormat format(String name) {
        return AnnotationFormats.byName(name);
    }

    private static List<String> warnings(Document document, String format, List<String> tracks) {
        Problems problems = new Problems();
        format(format).write(document, WriteOptions.DEFAULT.withTracks(tracks), problems);
        return problems.list().stream().map(Problem::message).toList();
    }
}
