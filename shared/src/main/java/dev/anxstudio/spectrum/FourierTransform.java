package dev.anxstudio.spectrum;

/** The radix-2 fast Fourier transform of one size, which is a power of two. */
final class FourierTransform {
    private final int size;
    private final int[] reversed;
    private final double[] cosines;
    private final double[] sines;
    private final double[] real;
    private final double[] imaginary;

    FourierTransform(int size) {
        this.size = size;
        reversed = new int[size];
        cosines = new double[size];
        sines = new double[size];
        real = new double[size];
        imaginary = new double[size];
        for (int i = 0; i < size; i++) {
            reversed[i] = (reversed[i >> 1] >> 1) | ((i & 1) * (size >> 1));
            cosines[i] = Math.cos(2 * Math.PI * i / size);
            sines[i] = -Math.sin(2 * Math.PI * i / size);
        }
    }

    /** Adds to each of {@code power} the squared magnitude of its bin. The signal is padded with zeros. */
    void addPower(double[] signal, double[] power) {
        for (int i = 0; i < size; i++) {
            real[reversed[i]] = i < signal.length ? signal[i] : 0;
            imaginary[i] = 0;
        }
        for (int half = 1; half < size; half *= 2) {
            combine(half);
        }
        for (int bin = 0; bin < power.length; bin++) {
            power[bin] += real[bin] * real[bin] + imaginary[bin] * imaginary[bin];
        }
    }

    /** Makes one transform of each two neighbours of {@code half} points. */
    private void combine(int half) {
        double[] re = real;
        double[] im = imaginary;
        int stride = size / (2 * half);
        for (int k = 0; k < half; k++) {
            double cosine = cosines[k * stride];
            double sine = sines[k * stride];
            for (int even = k; even < size; even += 2 * half) {
                int odd = even + half;
                double x = re[odd] * cosine - im[odd] * sine;
                double y = re[odd] * sine + im[odd] * cosine;
                re[odd] = re[even] - x;
                im[odd] = im[even] - y;
                re[even] += x;
                im[even] += y;
            }
        }
    }
}
