package org.invloc.internal.sites.centres;

import org.invloc.api.Numbers;
import org.invloc.api.spi.Problem;

/** Tells how a search stands, about once a second. */
final class Progress {
    /** A search that must finish pauses for a report after so many pivots. */
    static final long PIVOTS_BETWEEN_LOOKS = 1000;

    private static final long NANOS_BETWEEN_REPORTS = 1_000_000_000;

    private final Problem problem;
    private long lastReport = System.nanoTime();

    Progress(Problem problem) {
        this.problem = problem;
    }

    /** The best score is infinite while there is no set. */
    void report(double best, double bound) {
        if (System.nanoTime() - lastReport > NANOS_BETWEEN_REPORTS) {
            lastReport = System.nanoTime();
            problem.progress(
                    Double.isFinite(best)
                            ? "best " + Numbers.brief(best, 8) + ", bound " + Numbers.brief(bound, 8)
                            : "no set yet that serves the clients");
        }
    }
}
