package org.invloc.benchmarks;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Site;
import org.invloc.api.Status;
import org.invloc.core.InverseSolver;

/** One figure of risk for today's best set, against the forward solve that finds it. */
final class SetRiskTargets {
    private static final int RUNS = 3;

    private final Scale scale;
    private final ResultTables report;
    private final InverseSolver solver =
            InverseSolver.builder().objective("p-median").build();

    SetRiskTargets(Scale scale, ResultTables report) {
        this.scale = scale;
        this.report = report;
    }

    void againstForward() {
        int size = scale.equals(Scale.FULL) ? 1000 : 200;
        for (int facilities : List.of(5, 20)) {
            measure(facilities + " of " + ResultTables.clients(size), SiteInstances.towns(size, facilities));
        }
        measure(size / 5 + " depots for rent", SiteInstances.depotsForRent(size, size / 5, 10));
    }

    private void measure(String name, Clients clients) {
        Site best = solver.locate(clients).site();
        double gap = seconds(() -> solver.worstGap(clients, best, 0.2).status());
        double drift = seconds(() -> solver.largestDrift(clients, best, 0.02).status());
        double forward = seconds(() -> solver.locate(clients).status());
        report.against("The worst gap at a drift of 20% for " + name + ", against `locate`", gap, forward);
        report.against("The largest drift within 2% for the same", drift, forward);
    }

    private static double seconds(Supplier<Status> call) {
        return IntStream.range(0, RUNS)
                .mapToDouble(run -> {
                    long start = System.nanoTime();
                    if (call.get() != Status.OPTIMAL) {
                        throw new IllegalStateException("Invloc proved nothing.");
                    }
                    return (System.nanoTime() - start) / 1e9;
                })
                .min()
                .orElseThrow();
    }
}
