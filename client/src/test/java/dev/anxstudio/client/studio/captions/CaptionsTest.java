package dev.anxstudio.client.studio.captions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.client.studio.model.ClipText;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.collections.ChunkedList;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Drift;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measuring, mending, making and retiming captions. */
class CaptionsTest {
    private static final CaptionLimits LIMITS = CaptionLimits.USUAL;

    private Replica replica;

    @ParameterizedTest
    @CsvSource({"cafe\u0301 noir,9", "🇩🇪🇫🇷,2", "👩‍👩‍👧👍🏽,2", "𠮷野家,3", "\u200Fשָׁלוֹם,4"})
    void countsWhatAReaderSees(String line, int length) {
        assertThat(TextSize.length(line)).isEqualTo(length);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            We sailed at dawn, and the harbour was still asleep.|We sailed at dawn,/and the harbour was still asleep.
            She put all of the fish into the basket by the door|She put all of the fish/into the basket by the door
            One/two/three|One two three
            - Are you coming with us tonight? - No, not tonight.|- Are you coming with us tonight?/- No, not tonight.
            - Yes./- No,/never.|- Yes./- No, never.
            """)
    void rebreaksAtNaturalPlaces(String before, String after) {
        open(cue(0, 5, before.replace("/", "<br/>")));

        assertThat(CaptionMending.ofLines(on("default"), LIMITS).changed())
                .extracting(clip -> clip.text().replace('\n', '/'))
                .containsExactly(after);
    }

    @Test
    void rebreakingKeepsSpansAndCountsWhatCannotFit() {
        open(cue(0, 5, "We <span class='i'>sailed at dawn, and the harbour</span> was still asleep.")
                + cue(6, 9, "word ".repeat(30))
                + cue(10, 12, "Fine<br/>as it is"));

        CaptionMending mending = CaptionMending.ofLines(on("default"), LIMITS);

        assertThat(mending.left()).isEqualTo(1);
        assertThat(mending.changed()).hasSize(1);
        assertThat(mending.changed().get(0).caption().paragraphs().get(0).content())
                .extracting(piece -> piece instanceof Caption.Span ? "[" + piece.text() + "]" : piece.text())
                .containsExactly("We ", "[sailed at dawn,]", "\n", "[and the harbour]", " was still asleep.");
    }

    @Test
    void mendsTimesWhereThereIsRoom() {
        open(cue(0, 2, "Close") + cue(2, 2.3, "Brief") + cue(5, 5.85, "Stuck") + cue(5.85, 6.5, "x".repeat(40)));

        assertThat(mendTimes().left()).isEqualTo(1);
        assertThat(times("default")).containsExactly("0.0-1.92", "2.0-2.833", "5.0-5.85", "5.85-7.85");
    }

    @Test
    void mendingNeverAddsAFaultAndIsDoneAfterOnce() {
        Random random = new Random(7);
        StringBuilder cues = new StringBuilder();
        for (int i = 0, start = 0; i < 500; i++, start += 1 + random.nextInt(3000)) {
            cues.append(cue(start / 1e3, (start + 1 + random.nextInt(2500)) / 1e3, "x".repeat(1 + random.nextInt(40))));
        }
        open(cues.toString());
        ChunkedList<PlacedClip> before = on("default");

        assertThat(mendTimes().changed()).hasSizeGreaterThan(100);

        ChunkedList<PlacedClip> after = on("default");
        CaptionCheck check = new CaptionCheck();
        for (int i = 0; i < before.size(); i++) {
            Set<CaptionFault> had =
                    check.update(before).figuresOf(before.get(i)).faults(LIMITS);
            assertThat(check.update(after).figuresOf(after.get(i)).faults(LIMITS))
                    .isSubsetOf(had);
            assertThat(!after.get(i).overlapping() || before.get(i).overlapping())
                    .isTrue();
        }
        assertThat(mendTimes().changed()).isEmpty();
    }

    @Test
    void theCountOfTheFaultyFollowsEdits() {
        open(cue(0, 2, "a") + cue(3, 5, "b") + cue(6, 8, "c"));
        Random random = new Random(1);
        CaptionCheck check = new CaptionCheck();
        LaneLayout layout = null;
        for (int step = 0; step < 200; step++) {
            Clip clip = replica.project().clips().get(random.nextInt(3));
            Timestamp end = Timestamp.of(clip.start().value().plus(Rational.of(1 + random.nextInt(7), 2)));
            edit(edit -> edit.changeClip(
                    random.nextInt(4) == 0
                            ? clip.withTimes(clip.start(), end)
                            : ClipText.withCaption(clip, "word ".repeat(1 + random.nextInt(10)))));
            layout = new LaneLayout(replica.project(), new TimeRange(0, 1000), layout);

            assertThat(check.update(layout.lane("default").clips()).faultCount(LIMITS))
                    .isEqualTo(new CaptionCheck()
                            .update(on("default"))
                            .faulty(LIMITS)
                            .size());
        }
    }

    @Test
    void stepsThroughTheFaultyAndGoesRound() {
        open(cue(0, 0.1, "a") + cue(2, 4, "b") + cue(5, 5.1, "c"));
        ChunkedList<PlacedClip> all = on("default");
        List<PlacedClip> faulty = new CaptionCheck().update(all).faulty(LIMITS);

        assertThat(CaptionCheck.step(faulty, null, 0, 1)).isEqualTo(all.get(0));
        assertThat(CaptionCheck.step(faulty, all.get(1), 0, 1)).isEqualTo(all.get(2));
        assertThat(CaptionCheck.step(faulty, all.get(1), 0, -1)).isEqualTo(all.get(0));
        assertThat(CaptionCheck.step(faulty, all.get(2), 0, 1)).isEqualTo(all.get(0));
    }

    @Test
    void dividesATranscriptAtItsWordsTimes() {
        openTranscript();

        edit(new TranscriptCaptions(layout(), layout().lane("default"), LIMITS)::addTo);

        assertThat(times("captions")).containsExactly("1.0-6.92", "7.0-10.0");
        assertThat(on("captions"))
                .extracting(placed -> placed.clip().caption().text())
                .containsExactly("Good morning.", "Sit down.");
    }

    @Test
    void driftTakesDescendantsAlongAndRefusesToLoseAClip() {
        openTranscript();
        String words = layout().lanes().get(1).name();
        Drift drift = new Drift(Rational.of(2), Rational.of(1));

        edit(edit -> DriftEdit.of(layout(), Set.of("default"), drift).clips().forEach(edit::changeClip));

        assertThat(times(words)).containsExactly("3.0-5.0", "5.0-15.0", "15.0-17.0", "17.0-21.0");
        assertThatThrownBy(() -> DriftEdit.of(layout(), Set.of("default"), new Drift(Rational.of(1), Rational.of(-30))))
                .hasMessageContaining("would end before the recording starts");
    }

    @Test
    void limitsAreStoredAndDamageIsIgnored() {
        CaptionLimits limits = new CaptionLimits(1000, 6000, 0, 17, 37, 3);

        assertThat(CaptionLimits.fromStored(limits.stored())).isEqualTo(limits);
        assertThat(CaptionLimits.fromStored("1 x")).isEqualTo(LIMITS);
    }

    private static String cue(double start, double end, String markup) {
        return "<clip start='" + start + "' end='" + end + "'><caption><p>" + markup + "</p></caption></clip>";
    }

    private void open(String clips) {
        read("a.cmml", "<cmml><head><title>T</title></head>" + clips + "</cmml>");
    }

    private void openTranscript() {
        read("a.json", """
                {"language":"en","segments":[{"start":1,"end":10,"text":" Good morning. Sit down.","words":[
                {"word":" Good","start":1,"end":2},{"word":" morning.","start":2,"end":7},
                {"word":" Sit","start":7,"end":8},{"word":" down.","start":8,"end":10}]}]}""");
    }

    private void read(String name, String text) {
        Project project =
                Project.of(AnnotationFormats.read(text.getBytes(StandardCharsets.UTF_8), name, new Problems()));
        replica = new Replica("test", Replica.Stored.of(Snapshot.of(project)), Journal.NONE);
    }

    private LaneLayout layout() {
        return new LaneLayout(replica.project(), new TimeRange(0, 1000), null);
    }

    private ChunkedList<PlacedClip> on(String track) {
        return layout().lane(track).clips();
    }

    private List<String> times(String track) {
        return on(track).stream().map(clip -> clip.start() + "-" + clip.end()).toList();
    }

    private void edit(Consumer<Edit> action) {
        replica.edit("Test", action);
    }

    private CaptionMending mendTimes() {
        CaptionMending mending = CaptionMending.ofTimes(on("default"), LIMITS, layout().timeline(), 1000);
        edit(edit -> mending.changed().forEach(edit::changeClip));
        return mending;
    }
}
