package dev.anxstudio.spectrum;

/**
 * How a spectrogram is made.
 *
 * @param windowSeconds the Gaussian window's effective length, which is half of its whole length
 * @param rangeDecibels how far below the strongest part the picture fades out
 */
public record SpectrogramSettings(double windowSeconds, double lowHertz, double highHertz, double rangeDecibels) {
    /** Praat's, for a broad-band picture of speech. */
    public static final SpectrogramSettings STANDARD = new SpectrogramSettings(0.005, 0, 5000, 70);
}
