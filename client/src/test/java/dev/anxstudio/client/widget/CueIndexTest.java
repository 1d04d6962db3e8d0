package dev.anxstudio.client.widget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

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
}
