package dev.anxstudio.client.studio.speech;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.client.studio.model.TimeRange;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class UtteranceFinderTest {
    private static final UtteranceFinder USUAL = new UtteranceFinder(0.5, 0.5);

    private final float[] probability = new float[1000];

    @Test
    void shortPausesAreBridgedClicksAreDroppedAndEdgesArePadded() {
        Arrays.fill(probability, 0, 50, 0.9f);
        Arrays.fill(probability, 60, 100, 0.9f);
        Arrays.fill(probability, 200, 203, 0.9f);
        Arrays.fill(probability, 950, 1000, 0.9f);

        assertThat(shown(USUAL.find(probability))).containsExactly("0-3300", "30300-32000");
        assertThat(shown(new UtteranceFinder(0.5, 0.2).find(probability)))
                .containsExactly("0-1700", "1820-3300", "30300-32000");
    }

    @Test
    void faintSpeechNeedsMoreSensitivityToBeginThanToGoOn() {
        Arrays.fill(probability, 100, 200, 0.07f);
        assertThat(USUAL.find(probability)).isEmpty();
        assertThat(shown(new UtteranceFinder(0.8, 0.5).find(probability))).containsExactly("3100-6500");

        probability[150] = 0.5f;
        assertThat(shown(USUAL.find(probability))).containsExactly("4700-6500");
    }

    @Test
    void aLongStretchIsPartedWhereSpeechIsLeastLikely() {
        Arrays.fill(probability, 0.95f);
        probability[300] = 0.5f;
        Arrays.fill(probability, 499, 502, 0.6f);

        assertThat(shown(USUAL.find(probability))).containsExactly("0-16016", "16016-32000");
    }

    @Property(seed = "17")
    void utterancesAreInOrderInsideTheSoundAndNeverTooLong(
            @ForAll long seed,
            @ForAll @DoubleRange(max = 1) double sensitivity,
            @ForAll @DoubleRange(min = 0.1, max = 2) double pause) {
        Random random = new Random(seed);
        float[] scores = new float[random.nextInt(5000)];
        for (int i = 1; i < scores.length; i++) {
            scores[i] = random.nextInt(12) == 0 ? (float) Math.pow(random.nextDouble(), 3) : scores[i - 1];
        }
        double end = 0;
        for (TimeRange utterance : new UtteranceFinder(sensitivity, pause).find(scores)) {
            assertThat(utterance.start()).isGreaterThanOrEqualTo(end);
            assertThat(utterance.length()).isBetween(UtteranceFinder.SHORTEST_SECONDS, UtteranceFinder.LONGEST_SECONDS);
            end = utterance.end();
        }
        assertThat(end).isLessThanOrEqualTo(scores.length * 0.032);
    }

    /** In milliseconds. */
    static List<String> shown(List<TimeRange> spans) {
        return spans.stream()
                .map(span -> Math.round(span.start() * 1000) + "-" + Math.round(span.end() * 1000))
                .toList();
    }
}
