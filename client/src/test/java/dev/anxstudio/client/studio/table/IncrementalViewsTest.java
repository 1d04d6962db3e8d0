package dev.anxstudio.client.studio.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.client.studio.model.ClipText;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.TestProject;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.collections.ChunkedList;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Journal;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Snapshot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the lanes and the table keep from edit to edit is what they would find if they began again. */
class IncrementalViewsTest {
    private static final TimeRange MEDIA = new TimeRange(0, 500);
    private static final Predicate<Clip> LISTED = clip -> !clip.text().endsWith("1");

    private final Random random = new Random();
    private Replica replica;

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 30, 900})
    void lanesFollowEdits(int clips) {
        begin(clips);
        LaneLayout layout = null;
        for (int step = 0; step < 200; step++) {
            editAtRandom();
            layout = new LaneLayout(replica.project(), MEDIA, layout);
            LaneLayout fresh = new LaneLayout(replica.project(), MEDIA, null);

            assertThat(layout.lanes().stream().map(IncrementalViewsTest::facts).toList())
                    .isEqualTo(fresh.lanes().stream()
                            .map(IncrementalViewsTest::facts)
                            .toList());
            assertThat(layout.extent()).isEqualTo(fresh.extent());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 30, 900})
    void rowsAndTheirHeightsFollowEdits(int clips) {
        begin(clips);
        FilteredClips filter = new FilteredClips(LISTED);
        RowHeights heights = new RowHeights();
        Map<String, Integer> measured = new HashMap<>();
        for (int step = 0; step < 200; step++) {
            editAtRandom();
            ChunkedList<Clip> rows = filter.in(replica.project());
            heights.setRows(rows);

            assertThat(rows)
                    .isEqualTo(replica.project().clips().stream().filter(LISTED).toList());
            int top = 0;
            for (int i = 0; i < rows.size(); i++) {
                assertThat(heights.top(i)).isEqualTo(top);
                top += measured.getOrDefault(rows.get(i).key(), RowHeights.ONE_LINE);
            }
            assertThat(heights.total()).isEqualTo(top);
            if (!rows.isEmpty()) {
                int row = random.nextInt(rows.size());
                assertThat(heights.indexOf(rows.get(row))).isEqualTo(row);
                measured.put(rows.get(row).key(), 40 + step);
                heights.measure(row, 40 + step);
            }
        }
    }

    private static List<Object> facts(Lane lane) {
        return List.of(
                lane.track(),
                lane.kind(),
                lane.clips(),
                lane.rows(),
                lane.overlaps(),
                lane.within(new TimeRange(100, 200)));
    }

    private void begin(int clips) {
        random.setSeed(clips);
        Document document = Document.EMPTY.withClips(
                Stream.generate(this::anyClip).limit(clips).toList());
        replica = new Replica("test", Replica.Stored.of(Snapshot.of(Project.of(document))), Journal.NONE);
    }

    /** A view may miss some states, as a hidden table does. */
    private void editAtRandom() {
        do {
            if (random.nextInt(8) == 0) {
                replica.undo();
            } else {
                replica.edit("Test", this::change);
            }
        } while (random.nextInt(4) == 0);
    }

    private void change(Edit edit) {
        List<Clip> clips = replica.project().clips();
        Clip other = anyClip();
        Clip clip = clips.isEmpty() ? null : clips.get(random.nextInt(clips.size()));
        switch (clip == null ? 0 : random.nextInt(9)) {
            case 0 -> edit.addClip(other);
            case 1 -> edit.removeClip(clip.key());
            case 2 -> edit.changeClip(clip.withTimes(other.start(), other.end()));
            case 3 -> edit.changeClip(clip.withTimes(clip.start(), null));
            case 4 -> edit.changeClip(clip.withTrack(other.track()));
            case 5 ->
                edit.changeClip(clip.caption() == null ? ClipText.withCaption(clip, "said") : clip.withCaption(null));
            case 6 -> edit.tracks().rename(clip.track(), "track" + random.nextInt(1_000_000));
            default -> edit.changeClip(clip.withDescription(other.text()));
        }
    }

    private Clip anyClip() {
        int start = random.nextInt(600);
        String end = random.nextInt(5) == 0 ? "-" : Integer.toString(start + 1 + random.nextInt(9));
        return TestProject.clip("ab".charAt(random.nextInt(2)) + " " + start + " " + end + " text" + random.nextInt(3));
    }
}
