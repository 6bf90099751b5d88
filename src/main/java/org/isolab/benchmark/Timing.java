package org.isolab.benchmark;

import java.util.Arrays;

/** Wall-clock times of warm code. */
final class Timing {
    private static final double WARM_UP_MILLIS = 2500;
    private static final int RUNS = 9;

    private Timing() {}

    static double millisSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e6;
    }

    /** The median of nine runs, after running for long enough that the compiler is done with the job. */
    static double warmMillis(Runnable job) {
        long start = System.nanoTime();
        do {
            job.run();
        } while (millisSince(start) < WARM_UP_MILLIS);
        double[] times = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            start = System.nanoTime();
            job.run();
            times[run] = millisSince(start);
        }
        return median(times);
    }

    static double median(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }
}
