package dev.anxstudio.e2e.annotations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.spectrum.Spectrogram;
import dev.anxstudio.spectrum.SpectrogramSettings;
import dev.anxstudio.testing.Corpus;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our spectra beside Praat's, at each time and frequency that both have, within 70 dB of the strongest. */
class PraatSpectrogramTest {
    private static final double TOLERANCE_DECIBELS = 0.001;

    /** Prints the sample rate, and then a time, a frequency and a power to a line. */
    private static final String SCRIPT = """
            form Spectrogram
              sentence file
              real window
            endform
            Read from file: file$
            rate = Get sampling frequency
            writeInfoLine: rate
            To Spectrogram: window, 5000, 0.0101, 1, "Gaussian"
            matrix = To Matrix
            columns = Get number of columns
            rows = Get number of rows
            for column to columns
              time = Get x of column: column
              for row to rows
                hertz = object[matrix].dy * (row - 1)
                appendInfoLine: time, " ", hertz, " ", object[matrix, row, column]
              endfor
            endfor
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.03})
    void aSweepWithPulsesAgrees(double window) throws IOException {
        assertAgrees(
                Ffmpeg.make(
                        folder.resolve("sweep.wav"),
                        "-f lavfi -i aevalsrc=0.5*sin(2*PI*(200+4000*t)*t)+0.3*lt(mod(n\\,367)\\,2):s=44100:d=0.5"),
                window);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.03})
    void speechAgrees(double window) throws IOException {
        assertAgrees(
                Corpus.files("textgrid").stream()
                        .filter(file -> file.endsWith("mary.wav"))
                        .findFirst()
                        .orElseThrow(),
                window);
    }

    private void assertAgrees(Path sound, double window) throws IOException {
        Path script = Files.writeString(folder.resolve("spectrogram.praat"), SCRIPT);
        List<double[]> lines = Subprocess.of(
                        "praat", "--run", "--no-pref-files", "--utf8", script, sound.toAbsolutePath(), window)
                .with("HOME", folder.toString())
                .run()
                .ok()
                .text()
                .lines()
                .map(line -> Arrays.stream(line.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        double rate = lines.get(0)[0];
        List<double[]> cells = lines.subList(1, lines.size());
        double faintest = cells.stream().mapToDouble(cell -> cell[2]).max().orElseThrow() / 1e7;
        Spectrogram ours = new Spectrogram(new SpectrogramSettings(window, 0, 5000, 70), rate);
        float[][] samples = {samples(sound)};
        Map<Double, double[]> spectra = new HashMap<>();
        DoubleSummaryStatistics differences = new DoubleSummaryStatistics();
        for (double[] cell : cells) {
            double bin = cell[1] / ours.binHertz();
            if (cell[2] > faintest && Math.abs(bin - Math.rint(bin)) < 1e-6) {
                // Praat puts the first sample half a period after the start.
                double[] power = spectra.computeIfAbsent(cell[0], time -> ours.power(samples, time - 0.5 / rate));
                differences.accept(10 * Math.log10(power[(int) Math.rint(bin)] / cell[2]));
            }
        }
        assertThat(differences.getCount()).isGreaterThan(1000);
        assertThat(Math.max(differences.getMax(), -differences.getMin())).isLessThan(TOLERANCE_DECIBELS);
    }

    private static float[] samples(Path sound) {
        FloatBuffer decoded = ByteBuffer.wrap(
                        Ffmpeg.run("-i", sound, "-f", "f32be", "-").ok().stdout())
                .asFloatBuffer();
        float[] samples = new float[decoded.remaining()];
        decoded.get(samples);
        return samples;
    }
}
