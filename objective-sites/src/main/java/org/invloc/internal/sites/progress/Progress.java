package org.invloc.internal.sites.progress;

import org.invloc.api.Numbers;
import org.invloc.api.spi.Problem;

/** Tells how a search stands, about once a second. */
public final class Progress {
    private static final long NANOS_BETWEEN_REPORTS = 1_000_000_000;
    private static final int DIGITS = 8;

    private final Problem problem;
    private long lastReport = System.nanoTime();

    public Progress(Problem problem) {
        this.problem = problem;
    }

    /** The best score is infinite while there is no set. */
    public void report(double best, double bound) {
        if (System.nanoTime() - lastReport > NANOS_BETWEEN_REPORTS) {
            lastReport = System.nanoTime();
            problem.progress((Double.isFinite(best)
                            ? "best " + Numbers.brief(best, DIGITS)
                            : "no set yet that serves the clients")
                    + ", bound " + Numbers.brief(bound, DIGITS));
        }
    }
}
