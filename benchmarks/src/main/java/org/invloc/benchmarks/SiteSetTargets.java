package org.invloc.benchmarks;

import java.time.Duration;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.api.Result;
import org.invloc.api.Site;
import org.invloc.api.Status;
import org.invloc.core.InverseSolver;

/** The targets for several facilities on candidate sites. Each call is timed once, from Java, sorting included. */
final class SiteSetTargets {
    private static final List<Integer> NODES = List.of(200, 400, 600, 900);
    private static final List<Integer> FACILITIES = List.of(5, 20, 50);
    private static final List<Integer> TOWNS = List.of(500, 1000, 1500, 2000, 3000, 5000);

    private final Scale scale;
    private final ResultTables report;

    SiteSetTargets(Scale scale, ResultTables report) {
        this.scale = scale;
        this.report = report;
    }

    /** Where SCIP is stopped, the limit counts as its time, so the mean understates its true time. */
    void againstScip() {
        Duration limit = scale.limit().dividedBy(3);
        double cap = limit.toMillis() / 1e3;
        double ownLogs = 0;
        double scipLogs = 0;
        int races = 0;
        boolean cutOff = false;
        // An untimed run first, so that no race pays for loading and compiling the classes.
        locate(SiteInstances.graph(300), 10);
        for (int nodes : scale.equals(Scale.FULL) ? NODES : NODES.subList(0, 1)) {
            double[][] paths = SiteInstances.graph(nodes);
            for (int facilities : List.of(10, nodes / 5)) {
                Heat own = locate(paths, facilities);
                Heat scip = AssignmentModel.solve(paths, facilities, limit);
                requireSameValue(scip, own);
                double yardstick = scip.finished() ? scip.seconds() : cap;
                String measure = "The best " + facilities + " of " + nodes + " nodes, against SCIP";
                report.faster(measure, own.seconds(), yardstick, !scip.finished());
                ownLogs += Math.log(own.seconds());
                scipLogs += Math.log(yardstick);
                races++;
                cutOff |= !scip.finished();
            }
        }
        report.faster("The geometric mean of those", Math.exp(ownLogs / races), Math.exp(scipLogs / races), cutOff);
    }

    static Heat locate(double[][] paths, int facilities) {
        Clients nodes = SiteInstances.nodes(paths, facilities);
        InverseSolver solver = median().build();
        long start = System.nanoTime();
        Location best = solver.locate(nodes);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (best.status() != Status.OPTIMAL) {
            throw new IllegalStateException("Invloc proved nothing: " + best);
        }
        return new Heat(seconds, best.score().value());
    }

    /** The lengths are whole numbers, so two different values are at least 1 apart. */
    private static void requireSameValue(Heat scip, Heat own) {
        if (scip.finished() && !(Math.abs(scip.cost() - own.cost()) < 0.5)) {
            throw new IllegalStateException("SCIP found " + scip.cost() + ", but Invloc " + own.cost() + ".");
        }
    }

    /** Climbs a ladder of sizes until one overruns. The time is too erratic to extrapolate from. */
    void largest() {
        String heading = "Largest inverse p-median solved within "
                + ResultTables.time((double) scale.limit().toSeconds()) + ", every client a candidate";
        for (int facilities : FACILITIES) {
            SizeSearch.Run best = new SizeSearch.Run(0, 0);
            String next = "beyond the limit on pairs";
            for (int size : TOWNS) {
                double seconds = inverseSeconds(SiteInstances.towns(size, facilities));
                if (Double.isInfinite(seconds)) {
                    next = ResultTables.clients(size);
                    break;
                }
                best = new SizeSearch.Run(size, seconds);
            }
            report.add(
                    List.of("Facilities", heading, "Time", "Not solved"),
                    List.of(
                            Integer.toString(facilities),
                            ResultTables.clients(best.size()),
                            ResultTables.time(best.seconds()),
                            next));
        }
    }

    /** The target is the best set of an earlier census, as far as a short search finds it. */
    private double inverseSeconds(Clients towns) {
        Site target = median().timeLimit(scale.limit().dividedBy(4))
                .build()
                .locate(SiteInstances.earlier(towns))
                .site();
        InverseSolver solver = median().keepTotal(true).timeLimit(scale.limit()).build();
        long start = System.nanoTime();
        Result result = solver.solve(towns, target);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (result.status() != Status.OPTIMAL && result.status() != Status.LIMIT) {
            throw new IllegalStateException("Invloc proved no cost: " + result);
        }
        return result.status() == Status.OPTIMAL ? seconds : Double.POSITIVE_INFINITY;
    }

    private static InverseSolver.Builder median() {
        return InverseSolver.builder().objective("p-median");
    }
}
