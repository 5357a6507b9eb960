package org.invloc.benchmarks;

import java.time.Duration;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.api.Status;
import org.invloc.core.InverseSolver;

/**
 * A series of forward problems, each timed once from Java and once for SCIP on the {@link AssignmentModel}. Where SCIP is
 * stopped, the limit counts as its time, so the mean understates its true time.
 */
final class ScipRaces {
    /** SCIP's tolerance for a row. */
    private static final double SAME_VALUE = 1e-6;

    private final ResultTables report;
    private final Duration limit;
    private double ownLogs;
    private double scipLogs;
    private int races;
    private boolean cutOff;

    ScipRaces(ResultTables report, Duration limit) {
        this.report = report;
        this.limit = limit;
    }

    /** Times Invloc alone, sorting included. */
    static Heat locate(Clients clients) {
        InverseSolver solver = InverseSolver.builder().objective("p-median").build();
        long start = System.nanoTime();
        Location best = solver.locate(clients);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (best.status() != Status.OPTIMAL) {
            throw new IllegalStateException("Invloc proved nothing: " + best);
        }
        return new Heat(seconds, best.score().value());
    }

    /** Times both, and fails if their values differ. */
    void race(String measure, Clients clients) {
        Heat own = locate(clients);
        Heat scip = AssignmentModel.solve(clients, limit);
        if (scip.finished() && !(Math.abs(scip.cost() - own.cost()) <= SAME_VALUE * own.cost())) {
            throw new IllegalStateException("SCIP found " + scip.cost() + ", but Invloc " + own.cost() + ".");
        }
        double yardstick = scip.finished() ? scip.seconds() : limit.toMillis() / 1e3;
        report.faster(measure + ", against SCIP", own.seconds(), yardstick, !scip.finished());
        ownLogs += Math.log(own.seconds());
        scipLogs += Math.log(yardstick);
        races++;
        cutOff |= !scip.finished();
    }

    void reportMean() {
        report.faster("The geometric mean of those", Math.exp(ownLogs / races), Math.exp(scipLogs / races), cutOff);
    }
}
