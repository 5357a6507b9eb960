package org.invloc.benchmarks;

import java.time.Duration;

/**
 * How large and how long a run is.
 *
 * @param large the number of clients that the targets call a million
 * @param limit how long a general solver, or one try at the largest problem, may take
 * @param repeats how many times each thing is measured; the median counts
 */
record Scale(int large, Duration limit, int repeats) {
    static final Scale FULL = new Scale(1_000_000, Duration.ofMinutes(1), 7);

    /** Shows that the benchmarks work. Its figures say nothing about the targets. */
    static final Scale TRIAL = new Scale(20_000, Duration.ofSeconds(2), 1);

    /** The size of the paper's largest problem. */
    static final int SMALL = 654;
}
