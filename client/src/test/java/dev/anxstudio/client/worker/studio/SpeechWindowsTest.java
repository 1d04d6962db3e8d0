package dev.anxstudio.client.worker.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From decoded sound to what the model is given: mixing, resampling and windows. */
class SpeechWindowsTest {
    private final Map<Integer, float[]> windows = new TreeMap<>();
    private final SpeechWindows cutter = new SpeechWindows(windows::put);

    @ParameterizedTest
    @ValueSource(ints = {8000, 11_025, 16_000, 22_050, 44_100, 48_000, 96_000})
    void aToneKeepsItsLevelAndTimeAtAnyRateAndEachWindowRepeatsTheEndOfTheLast(int rate) {
        feed(0, rate, tone(1000, rate));
        cutter.finish();

        assertThat(windows).hasSize(32);
        for (int index = 1; index < 30; index++) {
            for (int i = 0; i < SpeechWindows.CONTEXT + SpeechWindows.LENGTH; i++) {
                double seconds = (index * SpeechWindows.LENGTH + i - SpeechWindows.CONTEXT) / 16_000.0;
                assertThat((double) windows.get(index)[i])
                        .isCloseTo(Math.sin(2 * Math.PI * 1000 * seconds), within(0.005));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {9500, 12_000, 20_000})
    void whatSixteenKilohertzCannotHoldIsSixtyDecibelsDown(int frequency) {
        feed(0, 44_100, tone(frequency, 44_100));

        for (float sample : windows.get(10)) {
            assertThat(Math.abs(sample)).isLessThan(0.001f);
        }
    }

    @Test
    void soundBeforeTheStartIsDroppedAndSoundAfterAGapKeepsItsTime() {
        feed(-0.968, 16_000, tone(1000, 16_000));
        feed(3600.016, 48_000, Arrays.copyOf(tone(1000, 48_000), 1536));
        cutter.finish();

        assertThat(windows).containsOnlyKeys(0, 112_500, 112_501);
        assertThat(Arrays.copyOf(windows.get(112_500), SpeechWindows.CONTEXT + 256))
                .containsOnly(0f);
    }

    @Test
    void channelsAreAveragedUnlessTheyCancel() {
        List<Float> mixed = new ArrayList<>();
        Downmix mix = new Downmix((channel, channels, seconds, rate, samples, count) -> mixed.add(samples[0]));
        for (float right : new float[] {0, -0.5f}) {
            mix.add(0, 2, 0, 8000, new float[] {0.5f}, 1);
            mix.add(1, 2, 0, 8000, new float[] {right}, 1);
        }

        assertThat(mixed).containsExactly(0.25f, 0.5f);
    }

    private void feed(double seconds, int rate, float[] samples) {
        for (int at = 0, size = 1; at < samples.length; at += size, size = size * 7 % 1000) {
            int count = Math.min(size, samples.length - at);
            cutter.add(seconds + (double) at / rate, rate, Arrays.copyOfRange(samples, at, at + count), count);
        }
    }

    /** One second. */
    private static float[] tone(int frequency, int rate) {
        float[] samples = new float[rate];
        for (int i = 0; i < rate; i++) {
            samples[i] = (float) Math.sin(2 * Math.PI * frequency * i / rate);
        }
        return samples;
    }
}
