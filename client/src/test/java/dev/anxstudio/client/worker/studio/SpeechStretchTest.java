package dev.anxstudio.client.worker.studio;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SpeechStretchTest {
    @Test
    void theNextStretchHearsTheEndOfThisOneFirstButScoresOnlyItsOwnWindows() {
        SpeechStretch stretch = new SpeechStretch(0, 0);
        for (int index = 0; index <= SpeechStretch.WINDOWS; index++) {
            stretch = stretch.add(index, new float[] {index});
        }
        for (int step = 0; step < stretch.steps() + 2; step++) {
            stretch.setProbability(step, step);
        }

        assertThat(stretch.first()).isEqualTo(SpeechStretch.WINDOWS);
        assertThat(stretch.window(0)).containsExactly(SpeechStretch.WINDOWS - SpeechStretch.LEAD_IN);
        assertThat(stretch.pairs())
                .containsExactly(SpeechStretch.LEAD_IN, SpeechStretch.WINDOWS * SpeechStretch.WINDOWS);
    }

    @Test
    void aGapBeginsAStretchWithoutALeadIn() {
        SpeechStretch after = new SpeechStretch(0, 0).add(0, new float[] {1}).add(5, new float[] {2});

        assertThat(after.first()).isEqualTo(5);
        assertThat(after.steps()).isEqualTo(1);
    }
}
