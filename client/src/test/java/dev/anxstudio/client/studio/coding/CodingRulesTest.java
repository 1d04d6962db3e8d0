package dev.anxstudio.client.studio.coding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.analysis.CodedEvent;
import dev.anxstudio.analysis.Observation;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.document.Vocabulary.Entry;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Snapshot;
import java.util.List;
import org.junit.jupiter.api.Test;

class CodingRulesTest {
    private static final Entry DIG = Entry.of("dig");
    private static final Entry REST = Entry.of("rest");
    private static final Entry BARK = Entry.of("bark").withPoint(true);
    private static final Vocabulary CODES = Vocabulary.of("codes", List.of(DIG, REST, BARK));

    private final Replica replica = new Replica(
            "test",
            Replica.Stored.of(Snapshot.of(Project.of(Document.EMPTY
                    .withTracks(List.of(ClipTrack.named("dog").withVocabulary("codes")))
                    .withVocabularies(List.of(CODES))))),
            Journal.NONE);

    @Test
    void aStateEndsTheLastAndItsOwnKeyStopsIt() {
        code(DIG, 1);
        code(REST, 3);
        assertThat(clips()).containsExactly("dog 1 3 dig", "dog 3 - rest");
        code(REST, 100);
        assertThat(clips()).containsExactly("dog 1 3 dig", "dog 3 100 rest");
    }

    @Test
    void codesWithoutAColourCanBeToldApart() {
        assertThat(CODES.entries())
                .extracting(entry -> layout().lanes().get(0).colourOf(entry.value()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aSlipIsOneUndo() {
        code(DIG, 1);
        code(REST, 3);
        replica.undo();
        assertThat(clips()).containsExactly("dog 1 - dig");
    }

    @Test
    void pointsLeaveTheStateOpenAndCountForItsTrack() {
        code(DIG, 1);
        code(BARK, 2);
        code(BARK, 3);
        code(DIG, 4);
        assertThat(clips()).containsExactly("dog 1 4 dig", "dog-points 2 - bark", "dog-points 3 - bark");
        assertThat(layout().overlaps()).isZero();
        assertThat(new Observation(replica.project().document(), 100.0).events("dog"))
                .extracting(CodedEvent::duration)
                .containsExactly(3.0, 0.0, 0.0);
    }

    @Test
    void codingEarlierTimeKeepsTheOpenStateAndMakesNoOverlap() {
        code(DIG, 10);
        code(REST, 2);
        code(DIG, 6);
        assertThat(clips()).containsExactly("dog 2 6 rest", "dog 6 10 dig", "dog 10 - dig");
    }

    @Test
    void aSecondKeyOnTheSameFrameCorrectsTheFirst() {
        code(DIG, 1);
        code(REST, 1);
        assertThat(clips()).containsExactly("dog 1 - rest");
        code(REST, 1);
        assertThat(clips()).isEmpty();
    }

    @Test
    void missingClashingAndUnusableKeysAreReplacedByFreeOnes() {
        CodeKeys keys = new CodeKeys(List.of(
                DIG, REST.withKey("d"), BARK.withKey("d"), Entry.of("run").withKey(" ")));
        assertThat(keys.entries()).extracting(keys::keyOf).containsExactly("1", "d", "b", "r");
        assertThat(keys.entryFor("B")).isEqualTo(BARK.withKey("d"));
        assertThat(keys.entryFor(" ")).isNull();
    }

    private LaneLayout layout() {
        return new LaneLayout(replica.project(), new TimeRange(0, 100), null);
    }

    private void code(Entry entry, double time) {
        LaneLayout layout = layout();
        replica.edit("Code", edit -> new CodeEdits(layout, layout.lane("dog"), CODES).code(edit, entry, time));
    }

    private List<String> clips() {
        return replica.project().document().clips().stream()
                .map(clip -> clip.track() + " " + clip.start().value().toDecimal(3) + " "
                        + (clip.end() == null ? "-" : clip.end().value().toDecimal(3)) + " " + clip.text())
                .toList();
    }
}
