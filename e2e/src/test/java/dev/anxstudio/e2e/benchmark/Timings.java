package dev.anxstudio.e2e.benchmark;

import dev.anxstudio.testing.Subprocess;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** Times pieces of work in turns, so that whatever else the machine does falls on all of them alike. */
public final class Timings {
    private Timings() {}

    /** The wall-clock time of one run. */
    public static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** Each measurement's median over {@code rounds} turns, after one more turn that only warms the caches. */
    public static double[] medians(int rounds, DoubleSupplier... measurements) {
        double[][] results = new double[measurements.length][rounds];
        for (int round = -1; round < rounds; round++) {
            for (int i = 0; i < measurements.length; i++) {
                settleDisk();
                results[i][Math.max(0, round)] = measurements[i].getAsDouble();
            }
        }
        return Arrays.stream(results).mapToDouble(Timings::median).toArray();
    }

    /** Otherwise the kernel is still writing what the last piece of work left, on a processor that the next needs. */
    static void settleDisk() {
        Subprocess.of("sync").run().ok();
    }

    public static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
