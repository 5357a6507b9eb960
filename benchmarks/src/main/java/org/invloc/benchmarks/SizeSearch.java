package org.invloc.benchmarks;

import java.util.function.IntToDoubleFunction;

/**
 * Finds about the largest problem that is solved within a limit. Runs near the limit are dear, so each size is
 * extrapolated from the last one that fitted, and a run that takes most of the limit ends the search.
 *
 * @param limit in seconds
 * @param growth the power of the size that the time is expected to grow with
 */
record SizeSearch(double limit, double growth) {
    private static final double AIM = 0.85;
    private static final double NEAR_ENOUGH = 2.0 / 3;
    private static final double LONGEST_STRIDE = 4;
    private static final int MOST_OVERRUNS = 2;

    /** A size with the time that it took. */
    record Run(int size, double seconds) {}

    /** Returns the largest run that fitted, which has no clients if none did. */
    Run largest(IntToDoubleFunction secondsFor) {
        Run best = new Run(0, 0);
        int tooMany = Integer.MAX_VALUE;
        int size = Scale.SMALL;
        for (int overruns = 0; overruns < MOST_OVERRUNS && best.seconds() < NEAR_ENOUGH * limit; ) {
            double seconds = secondsFor.applyAsDouble(size);
            if (seconds <= limit) {
                best = new Run(size, seconds);
            } else {
                tooMany = size;
                overruns++;
            }
            size = next(best, tooMany);
            if (size <= best.size()) {
                break;
            }
        }
        return best;
    }

    private int next(Run best, int tooMany) {
        double stride = Math.min(LONGEST_STRIDE, Math.pow(AIM * limit / best.seconds(), 1 / growth));
        return (int) Math.min(stride * best.size(), Math.sqrt((double) best.size() * tooMany));
    }
}
