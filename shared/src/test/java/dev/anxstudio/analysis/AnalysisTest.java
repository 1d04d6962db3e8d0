package dev.anxstudio.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AnalysisTest {

    /** Of 50 s, both say yes for 20 and no for 15; they agree for 0.7 where chance gives 0.5, so kappa is 0.4. */
    @Example
    void kappaOfAWorkedExample() {
        Agreement agreement = compare(
                null,
                state("a", 0, 25, "yes"),
                state("a", 25, 50, "no"),
                state("b", 0, 20, "yes"),
                state("b", 20, 25, "no"),
                state("b", 25, 35, "yes"),
                state("b", 35, 50, "no"));

        assertThat(agreement.matrix().agreement()).isCloseTo(0.7, within(1e-12));
        assertThat(agreement.matrix().kappa()).isCloseTo(0.4, within(1e-12));
        assertThat(agreement.disagreements())
                .containsExactly(
                        new Agreement.Disagreement(20, 25, List.of("yes"), List.of("no")),
                        new Agreement.Disagreement(25, 35, List.of("no"), List.of("yes")));
    }

    /** Agreed for 2 + 14 of 20 s; chance is (4 × 4 + 16 × 16) / 400 = 0.68. */
    @Example
    void uncodedTimeCountsToTheEndOfTheMedia() {
        Agreement agreement = compare(20.0, state("a", 0, 4, "dig"), state("b", 2, 6, "dig"));

        assertThat(agreement.matrix().seconds(List.of(), List.of())).isEqualTo(14);
        assertThat(agreement.matrix().kappa()).isCloseTo(0.375, within(1e-12));
    }

    @Example
    void kappaIsNotDefinedForOneCategory() {
        Agreement agreement = compare(null, state("a", 0, 4, "dig"), state("b", 0, 4, "dig"));

        assertThat(agreement.matrix().agreement()).isEqualTo(1);
        assertThat(agreement.matrix().kappa()).isNaN();
    }

    @Example
    void pointsMatchByValueWithinTheTolerance() {
        Agreement agreement = compare(
                10.0,
                point("a", 1000, "bark"),
                point("a", 1600, "bark"),
                point("a", 5000, "bark"),
                point("b", 1500, "bark"),
                point("b", 2100, "bark"),
                point("b", 5000, "yawn"));

        assertThat(agreement.points().matched()).isEqualTo(2);
        assertThat(agreement.disagreements())
                .extracting(
                        Agreement.Disagreement::start, Agreement.Disagreement::first, Agreement.Disagreement::second)
                .containsExactly(tuple(5.0, List.of("bark"), List.of()), tuple(5.0, List.of(), List.of("yawn")));
        assertThat(agreement.matrix().agreement()).isEqualTo(1);
    }

    @Property(seed = "18", tries = 100)
    void kappaIsThatOfCountingSecondBySecond(@ForAll long seed) {
        Random random = new Random(seed);
        int[][] codes = new int[2][60];
        List<Clip> clips = new ArrayList<>();
        for (int coder = 0; coder < 2; coder++) {
            for (int start = 0; start < 60; ) {
                int end = Math.min(60, start + 1 + random.nextInt(9));
                int code = random.nextInt(4);
                Arrays.fill(codes[coder], start, end, code);
                if (code > 0) {
                    clips.add(state(coder == 0 ? "a" : "b", start, end, "code " + code));
                }
                start = end;
            }
        }
        int agreed = 0;
        int byChance = 0;
        for (int i = 0; i < 60; i++) {
            agreed += codes[0][i] == codes[1][i] ? 1 : 0;
            for (int j = 0; j < 60; j++) {
                byChance += codes[0][i] == codes[1][j] ? 1 : 0;
            }
        }

        assertThat(compare(60.0, clips.toArray(Clip[]::new)).matrix().kappa())
                .isCloseTo((agreed * 60.0 - byChance) / (3600 - byChance), within(1e-9));
    }

    @Example
    void statisticsOfAWorkedExample() {
        Document document = Document.EMPTY
                .withTracks(List.of(ClipTrack.named("a"), ClipTrack.named("a-2").withOverflowOf("a")))
                .withClips(List.of(
                        state("a", 0, 1, "dig"),
                        state("a", 2, 4, "dig "),
                        state("a", 10, 19, "dig"),
                        state("a-2", 12, 16, "dig"),
                        point("a", 19_500, "bark")));
        Observation observation = new Observation(document, 20.0);

        assertThat(ValueStatistics.of("a", observation.events("a"), observation.length()))
                .extracting(row -> Figures.cells(row, 3))
                .containsExactly(
                        List.of("a", "dig", "4", "16", "4", "3", "1", "9", "0.6"),
                        List.of("a", "bark", "1", "0", "0", "0", "0", "0", "0"));
        assertThat(ValueStatistics.of(observation, "a", 3, 11))
                .extracting(row -> Figures.cells(row, 3))
                .containsExactly(List.of("a", "dig", "2", "2", "1", "1", "1", "1", "0.25"));
    }

    private static Agreement compare(Double media, Clip... clips) {
        Observation observation = new Observation(Document.EMPTY.withClips(List.of(clips)), media);
        return new Agreement(observation, "a", observation, "b", Agreement.DEFAULT_TOLERANCE);
    }

    private static Clip state(String track, int start, int end, String value) {
        return ClipCollector.clip(track, Rational.of(start), Rational.of(end)).withDescription(value);
    }

    private static Clip point(String track, int millis, String value) {
        return ClipCollector.point(track, Rational.of(millis, 1000)).withDescription(value);
    }
}
