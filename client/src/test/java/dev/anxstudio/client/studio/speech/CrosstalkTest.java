package dev.anxstudio.client.studio.speech;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class CrosstalkTest {
    private static final int TURN = 100;

    @Test
    void eachSpeakerKeepsTheirTurnAndBothKeepAnOverlapThoughOneMicrophoneIsLouder() {
        assertThat(speakers(channel(0.9f, -14, -29, -14, -14), channel(0.9f, -35, -20, -20, -35)))
                .containsExactly("x.xx", ".xx.");
    }

    @Test
    void aMicrophoneWhoseOwnerNeverSpeaksStaysEmpty() {
        assertThat(speakers(channel(0.9f, -30, -36), channel(0.9f, -20, -20))).containsExactly("..", "xx");
    }

    @Test
    void theSameSoundOnBothChannelsGoesToTheFirst() {
        assertThat(speakers(channel(0.9f, -20, -21), channel(0.9f, -21, -20))).containsExactly("xx", "..");
    }

    @Test
    void loudNoiseOnOneChannelDoesNotSilenceTheOther() {
        assertThat(speakers(channel(0.01f, -5), channel(0.9f, -30))).containsExactly(".", "x");
    }

    @Test
    void whatTheModelStillReportsAfterATurnIsNoTurnOfTheHearer() {
        ChannelScores hearer = channel(0.9f, -40, -70);
        Arrays.fill(hearer.probability, TURN + 25, 2 * TURN, 0);
        ChannelScores speaker = channel(0.9f, -20, -70);
        Arrays.fill(speaker.probability, TURN, 2 * TURN, 0);

        assertThat(Crosstalk.remove(List.of(hearer, speaker)).get(0)).containsOnly(0);
    }

    /** One level in decibels for each turn. */
    private static ChannelScores channel(float probability, int... levels) {
        ChannelScores scores = new ChannelScores(TURN * levels.length);
        for (int i = 0; i < TURN * levels.length; i++) {
            scores.add(i, new float[] {probability, (float) Math.pow(10, levels[i / TURN] / 10.0)});
        }
        return scores;
    }

    /** For each channel, an x for each turn that it speaks in. */
    private static List<String> speakers(ChannelScores... channels) {
        return Crosstalk.remove(List.of(channels)).stream()
                .map(probability -> {
                    StringBuilder turns = new StringBuilder();
                    for (int i = TURN / 2; i < probability.length; i += TURN) {
                        turns.append(probability[i] > 0.5 ? 'x' : '.');
                    }
                    return turns.toString();
                })
                .toList();
    }
}
