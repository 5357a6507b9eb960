package org.invloc.benchmarks;

import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Result;
import org.invloc.api.Site;
import org.invloc.api.Status;
import org.invloc.core.InverseSolver;

/** The targets for several facilities on candidate sites. Each call is timed once, from Java, sorting included. */
final class SiteSetTargets {
    private static final List<Integer> NODES = List.of(200, 400, 600, 900);
    private static final List<Integer> TOWNS_WITH_RENTS = List.of(250, 500, 1000);
    private static final List<Integer> SCATTERED = List.of(50, 100);
    private static final List<Integer> TOWNS_WITH_CAPACITIES = List.of(100, 200, 400);
    private static final List<Integer> FACILITIES = List.of(5, 20, 50);
    private static final List<Integer> TOWNS = List.of(500, 1000, 1500, 2000, 3000, 5000);

    private final Scale scale;
    private final ResultTables report;

    SiteSetTargets(Scale scale, ResultTables report) {
        this.scale = scale;
        this.report = report;
    }

    void againstScip() {
        ScipRaces races = new ScipRaces(report, scale.limit().dividedBy(3));
        // An untimed run first, so that no race pays for loading and compiling the classes.
        ScipRaces.locate(SiteInstances.nodes(SiteInstances.graph(300), 10));
        for (int nodes : atScale(NODES)) {
            double[][] paths = SiteInstances.graph(nodes);
            for (int facilities : List.of(10, nodes / 5)) {
                races.race(
                        "The best " + facilities + " of " + nodes + " nodes", SiteInstances.nodes(paths, facilities));
            }
        }
        races.reportMean();
    }

    void withOpeningCosts() {
        ScipRaces races = new ScipRaces(report, scale.limit().dividedBy(3));
        ScipRaces.locate(SiteInstances.scatteredCosts(150));
        ScipRaces.locate(SiteInstances.depotsForRent(400, 80, 10));
        for (int towns : atScale(TOWNS_WITH_RENTS)) {
            int sites = towns / 5;
            races.race(
                    towns + " towns and " + sites + " depots, at high rents",
                    SiteInstances.depotsForRent(towns, sites, 5));
            races.race(
                    towns + " towns and " + sites + " depots, at low rents",
                    SiteInstances.depotsForRent(towns, sites, 30));
        }
        for (int size : atScale(SCATTERED)) {
            races.race(size + " clients and sites, with random costs", SiteInstances.scatteredCosts(size));
        }
        races.reportMean();
    }

    void withCapacities() {
        ScipRaces races = new ScipRaces(report, scale.limit().dividedBy(4));
        ScipRaces.locate(SiteInstances.limitedDepots(150, 40, 8, false));
        ScipRaces.locate(SiteInstances.limitedDepots(150, 40, 8, true));
        for (int towns : atScale(TOWNS_WITH_CAPACITIES)) {
            int sites = towns / 5;
            String name = towns + " towns and " + sites + " depots with capacities, ";
            races.race(name + "at high rents", SiteInstances.limitedDepots(towns, sites, 5, false));
            races.race(name + "at low rents", SiteInstances.limitedDepots(towns, sites, 10, false));
            races.race(name + "single source", SiteInstances.limitedDepots(towns, sites, 5, true));
        }
        races.reportMean();
    }

    private List<Integer> atScale(List<Integer> sizes) {
        return scale.equals(Scale.FULL) ? sizes : sizes.subList(0, 1);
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
