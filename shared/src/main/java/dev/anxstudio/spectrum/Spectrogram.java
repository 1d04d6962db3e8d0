package dev.anxstudio.spectrum;

/** Short-time power spectra as Praat defines them: a Gaussian window, and the mean power of the channels. */
public final class Spectrogram {
    /** The level of a picture's strongest cell. */
    public static final int STRONGEST = 255;

    private static final double PRE_EMPHASIS_DB_PER_OCTAVE = 6;
    private static final double WIDEST_BIN_HERTZ = 50;

    /** The power that stands for none, and the level below which a picture is not made any stronger. */
    private static final double NO_POWER = 1e-30;

    private static final double FAINTEST_DECIBELS = -150;

    private final SpectrogramSettings settings;
    private final double sampleRate;
    private final double[] window;
    private final double[] frame;
    private final int size;
    private final FourierTransform transform;

    public Spectrogram(SpectrogramSettings settings, double sampleRate) {
        this.settings = settings;
        this.sampleRate = sampleRate;
        window = gaussian(2 * settings.windowSeconds() * sampleRate);
        frame = new double[window.length];
        int points = 2;
        while (points < window.length || sampleRate / points > WIDEST_BIN_HERTZ) {
            points *= 2;
        }
        size = points;
        transform = new FourierTransform(size);
    }

    public double binHertz() {
        return sampleRate / size;
    }

    /** The power in each bin from 0 Hz to half the sample rate, around a time that counts from the first sample. */
    public double[] power(float[][] channels, double seconds) {
        double[] power = new double[size / 2 + 1];
        int first = (int) Math.floor(seconds * sampleRate) + 1 - window.length / 2;
        for (float[] samples : channels) {
            for (int i = 0; i < frame.length; i++) {
                int at = first + i;
                frame[i] = at >= 0 && at < samples.length ? samples[at] * window[i] : 0;
            }
            transform.addPower(frame, power);
        }
        for (int bin = 0; bin < power.length; bin++) {
            power[bin] /= channels.length;
        }
        return power;
    }

    /**
     * A picture of the time between two instants, row by row from the highest frequency. Each cell is an unsigned level:
     * {@link #STRONGEST} for the strongest after pre-emphasis, and 0 for all that lies below the dynamic range.
     */
    public byte[] picture(float[][] channels, double from, double to, int columns, int rows) {
        float[] decibels = new float[columns * rows];
        double rowHertz = (settings.highHertz() - settings.lowHertz()) / rows;
        double[] emphasis = new double[rows];
        for (int row = 0; row < rows; row++) {
            double octaves = Math.log((settings.highHertz() - (row + 0.5) * rowHertz) / 1000) / Math.log(2);
            emphasis[row] = PRE_EMPHASIS_DB_PER_OCTAVE * octaves;
        }
        double strongest = FAINTEST_DECIBELS;
        double perLog = 10 / Math.log(10);
        for (int column = 0; column < columns; column++) {
            double[] power = power(channels, from + (column + 0.5) * (to - from) / columns);
            for (int row = 0; row < rows; row++) {
                double band = band(power, settings.highHertz() - (row + 0.5) * rowHertz, rowHertz);
                double level = perLog * Math.log(band + NO_POWER) + emphasis[row];
                decibels[row * columns + column] = (float) level;
                strongest = level > strongest ? level : strongest;
            }
        }
        byte[] levels = new byte[decibels.length];
        for (int i = 0; i < levels.length; i++) {
            double share = 1 - (strongest - decibels[i]) / settings.rangeDecibels();
            levels[i] = (byte) (share > 0 ? (int) (share * STRONGEST + 0.5) : 0);
        }
        return levels;
    }

    /** The power at a frequency; in a band of several bins the highest, so that no harmonic falls between rows. */
    private double band(double[] power, double hertz, double width) {
        double centre = hertz / binHertz();
        int below = (int) centre;
        if (below >= power.length - 1) {
            return 0;
        }
        double found = power[below] + (centre - below) * (power[below + 1] - power[below]);
        double reach = width / binHertz() / 2;
        for (int bin = (int) Math.ceil(centre - reach); bin <= centre + reach && bin < power.length; bin++) {
            found = bin >= 0 && power[bin] > found ? power[bin] : found;
        }
        return found;
    }

    /** An even number of points, lowered to end at zero, and scaled so that their squares add up to 1. */
    private static double[] gaussian(double samples) {
        double[] window = new double[Math.max(2, ((int) samples / 2 - 1) * 2)];
        double edge = Math.exp(-12);
        double squares = 0;
        for (int i = 0; i < window.length; i++) {
            double phase = (i - (window.length - 1) / 2.0) / samples;
            window[i] = Math.exp(-48 * phase * phase) - edge;
            squares += window[i] * window[i];
        }
        for (int i = 0; i < window.length; i++) {
            window[i] /= Math.sqrt(squares);
        }
        return window;
    }
}
