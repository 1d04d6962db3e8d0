package dev.anxstudio.client.widget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CueIndexTest {
    private static TimelineCue cue(int index, String track, double start, double end, String label, String lang) {
        return new TimelineCue(index, "", track, start, end, label, "", lang, "");
    }

    @Property(seed = "3", tries = 100)
    void findsTheActiveCuesWhateverWasAskedBefore(@ForAll long seed) {
        Random random = new Random(seed);
        int[] starts = random.ints(20, 0, 40).sorted().toArray();
        List<TimelineCue> all = IntStream.range(0, starts.length)
                .mapToObj(i -> cue(i, "t", starts[i], starts[i] + random.nextInt(8), "", ""))
                .toList();
        CueIndex cues = new CueIndex(all);

        for (int i = 0; i < 100; i++) {
            double time = random.nextInt(100) / 2.0;
            assertThat(cues.activeAt(time))
                    .isEqualTo(all.stream()
                            .filter(cue -> cue.start() <= time && time < cue.end())
                            .toList());
        }
    }

    @Test
    void aTrackBorrowsWhatItLacksAndAllTracksLeaveOutTranslations() {
        CueIndex clips = new CueIndex(List.of(cue(0, "default", 0, 9, "Chapter", "en"), cue(1, "ann", 0, 1, "", "en")));
        CueIndex lines = new CueIndex(List.of(
                cue(0, "ann", 0, 1, "Hello", "en"),
                cue(1, "german", 0, 1, "Hallo", "de"),
                cue(2, "bo", 1, 2, "Hi", "en")));
        List<String> tracks = List.of("default", "ann", "german", "bo");

        assertThat(TrackView.of("", tracks, clips, lines).captions().all())
                .extracting(TimelineCue::label)
                .containsExactly("Hello");
        assertThat(TrackView.of("german", tracks, clips, lines).contents().all())
                .extracting(TimelineCue::label)
                .containsExactly("Chapter");
        assertThat(TrackView.of("*", tracks, clips, lines).captions().all())
                .extracting(TimelineCue::label)
                .containsExactly("Hello", "Hi");
    }
}
