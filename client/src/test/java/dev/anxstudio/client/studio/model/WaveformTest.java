package dev.anxstudio.client.studio.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.anxstudio.client.worker.studio.PeakMeter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WaveformTest {
    private static final int RATE = 44_100;

    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.1, 5, 60})
    void aClickAtTheEndOfThreeHoursShowsInItsOwnPixelAtAnyZoom(double secondsPerPixel) {
        Waveform waveform = new Waveform(10_800);
        PeakMeter meter = new PeakMeter(waveform::add);
        float[] samples = new float[RATE];
        samples[RATE / 2 + 40] = -0.25f;
        meter.add(10_739, RATE, samples, RATE);
        meter.flush();

        double from = 10_739.5;
        assertThat(waveform.low(from, from + secondsPerPixel)).isEqualTo(-1);
        assertThat(waveform.high(from, from + secondsPerPixel)).isZero();
        assertThat(waveform.low(from - 3 * secondsPerPixel, from - 2 * secondsPerPixel))
                .isZero();
        assertThat(new Waveform(10_800, waveform.bytes()).low(from, from + secondsPerPixel))
                .isEqualTo(-1);
    }

    @Test
    void soundBeforeZeroIsLeftOutAndQuietSoundKeepsItsProportion() {
        Waveform waveform = new Waveform(1);
        PeakMeter meter = new PeakMeter(waveform::add);
        meter.add(-0.1, 10, new float[] {1, 0.4f, 0, 0.1f}, 4);
        meter.flush();

        assertThat(waveform.high(0, 0.05)).isEqualTo(1);
        assertThat(waveform.high(0.15, 0.25)).isCloseTo(0.25, within(0.01));
    }
}
