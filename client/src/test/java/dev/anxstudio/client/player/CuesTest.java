package dev.anxstudio.client.player;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CuesTest {
    private static Cue cue(int index, String track, double start, double end, String label, String lang) {
        return new Cue(index, "", track, start, end, label, "", lang, "");
    }

    @Property(seed = "3", tries = 100)
    void findsTheActiveCuesWhateverWasAskedBefore(@ForAll long seed) {
        Random random = new Random(seed);
        int[] starts = random.ints(20, 0, 40).sorted().toArray();
        List<Cue> all = IntStream.range(0, starts.length)
                .mapToObj(i -> cue(i, "t", starts[i], starts[i] + random.nextInt(8), "", ""))
                .toList();
        Cues cues = new Cues(all);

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
        Cues clips = new Cues(List.of(cue(0, "default", 0, 9, "Chapter", "en"), cue(1, "ann", 0, 1, "", "en")));
        Cues lines = new Cues(List.of(
                cue(0, "ann", 0, 1, "Hello", "en"),
                cue(1, "german", 0, 1, "Hallo", "de"),
                cue(2, "bo", 1, 2, "Hi", "en")));
        List<String> tracks = List.of("default", "ann", "german", "bo");

        assertThat(Selection.of("", tracks, clips, lines).captions().all())
                .extracting(Cue::label)
                .containsExactly("Hello");
        assertThat(Selection.of("german", tracks, clips, lines).contents().all())
                .extracting(Cue::label)
                .containsExactly("Chapter");
        assertThat(Selection.of("*", tracks, clips, lines).captions().all())
                .extracting(Cue::label)
                .containsExactly("Hello", "Hi");
    }
}
