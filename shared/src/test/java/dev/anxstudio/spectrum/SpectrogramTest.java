package dev.anxstudio.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SpectrogramTest {
    private static final int RATE = 16_000;
    private static final int ROWS = 500;

    @Test
    void ofTwoEqualTonesTheOneTwoOctavesLowerIsTwelveDecibelsFainter() {
        float[] samples = new float[RATE];
        for (int i = 0; i < RATE; i++) {
            samples[i] =
                    (float) (Math.sin(2 * Math.PI * 1000 * i / RATE) + Math.sin(2 * Math.PI * 4000 * i / RATE)) / 4;
        }
        byte[] column = picture(samples);

        assertThat(level(column, 4000)).isCloseTo(Spectrogram.STRONGEST, within(1));
        assertThat(level(column, 1000)).isCloseTo(Spectrogram.STRONGEST * (70 - 12) / 70, within(2));
        assertThat(level(column, 2500)).isZero();
    }

    @Test
    void silenceIsBlank() {
        assertThat(picture(new float[RATE])).containsOnly(0);
    }

    private static byte[] picture(float[] samples) {
        return new Spectrogram(SpectrogramSettings.STANDARD, RATE).picture(new float[][] {samples}, 0, 1, 1, ROWS);
    }

    private static int level(byte[] column, int hertz) {
        return column[ROWS - hertz * ROWS / 5000] & 0xFF;
    }
}
