package dev.anxstudio.client.studio.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.anxstudio.client.studio.model.GrowingWaveform;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CaptureRulesTest {
    private double millis;

    @Test
    void theClockLeavesOutPauses() {
        CaptureClock clock = new CaptureClock(() -> millis);
        millis = 700;
        clock.setRunning(true);
        millis += 2000;
        clock.setRunning(false);
        millis += 60_000;
        assertThat(clock.seconds()).isEqualTo(2);
        clock.setRunning(true);
        millis += 500;
        assertThat(clock.seconds()).isEqualTo(2.5);
    }

    @Test
    void theWaveformGrowsAcrossItsBlocks() {
        GrowingWaveform waveform = new GrowingWaveform();
        float[] second = new float[8000];
        Arrays.fill(second, -0.5f);
        waveform.add(600.5, 8000, second);

        assertThat(waveform.peak(599.6, 599.7)).isCloseTo(0.5, within(0.01));
        assertThat(waveform.peak(600.3, 600.4)).isCloseTo(0.5, within(0.01));
        assertThat(waveform.peak(0, 500)).isZero();
        assertThat(waveform.peak(620, 5000)).isZero();
        assertThat(LevelMeter.decibels(second)).isCloseTo(-6, within(0.1));
    }
}
