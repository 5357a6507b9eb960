package org.invloc.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.invloc.api.Clients;
import org.invloc.api.Result;
import org.invloc.api.SiteSet;
import org.invloc.api.Standing;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.network.VariedOpeningCosts;
import org.invloc.core.Catalog;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** The cheapest change of opening costs is that of a linear program with a row for every set. */
class VariedOpeningCostsTest {
    private static final int NETWORKS = 150;
    private static final Catalog CATALOG = Catalog.discover(VariedOpeningCostsTest.class.getClassLoader());

    @ParameterizedTest
    @EnumSource
    void costAndTodaysGapAreThoseOfEnumeration(EnumeratedNetwork.Kind kind) {
        InverseSolver.Builder builder = kind == EnumeratedNetwork.Kind.COVER
                ? InverseSolver.builder(CATALOG).objective("set-cover").set("radius", "" + EnumeratedNetwork.RADIUS)
                : InverseSolver.builder(CATALOG).objective("p-median");
        List<InverseSolver> solvers =
                List.of(builder.build(), builder.keepTotal(true).build());
        List<Status> seen = new ArrayList<>();
        for (int seed = 0; seed < NETWORKS; seed++) {
            Random random = new Random(7919L * seed + kind.name().hashCode());
            EnumeratedNetwork network = new EnumeratedNetwork(kind, random);
            if (network.transports.size() > 1) {
                boolean keepsTotal = random.nextInt(4) == 0;
                seen.add(check("seed " + seed, network, solvers.get(keepsTotal ? 1 : 0), keepsTotal, random));
            }
        }
        assertThat(seen).hasSizeGreaterThan(NETWORKS / 2).contains(Status.OPTIMAL, Status.INFEASIBLE);
    }

    private static Status check(
            String name, EnumeratedNetwork network, InverseSolver solver, boolean keepsTotal, Random random) {
        List<SiteSet> sets = List.copyOf(network.transports.keySet());
        SiteSet target = sets.get(random.nextInt(sets.size()));
        double share = random.nextBoolean() ? 0 : 0.125 * random.nextInt(4);
        double mostRise = random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextInt(12);
        Clients sites = VariedOpeningCosts.sitesOf(network.clients).toBuilder()
                .costIncrease(Values.generate(network.sites, site -> 1 + site % 3))
                .costDecrease(Values.generate(network.sites, site -> (site + 1) % 4))
                .maxIncrease(Values.filled(network.sites, mostRise))
                .build();
        SolveRequest request = SolveRequest.of(sites, target).withShare(share);
        Result result = solver.solve(request.withToday());

        double best = sets.stream().mapToDouble(network::score).min().orElseThrow();
        Standing today = result.today().orElseThrow();
        assertThat(today.best().score().value()).as(name).isCloseTo(best, within(1e-9));
        assertThat(today.targetScore().value()).as(name).isCloseTo(network.score(target), within(1e-9));
        if (best > 0) {
            assertThat(today.gap()).as(name).isCloseTo(network.score(target) / best - 1, within(1e-9));
        }
        Optimisation.Result expected = cheapest(network, sites, target, share, keepsTotal);
        assertThat(result.status())
                .as(name)
                .isEqualTo(expected.getState().isFeasible() ? Status.OPTIMAL : Status.INFEASIBLE);
        if (result instanceof Result.Optimal optimal) {
            assertThat(optimal.cost()).as(name).isCloseTo(expected.getValue(), within(1e-6));
            assertThat(solver.verify(request, optimal.weights()).isAccepted())
                    .as(name)
                    .isTrue();
            if (optimal.cost() > 1e-6) {
                assertThat(solver.verify(request, sites.weights()).isAccepted())
                        .as(name)
                        .isFalse();
            }
        }
        return result.status();
    }

    private static Optimisation.Result cheapest(
            EnumeratedNetwork network, Clients sites, SiteSet target, double share, boolean keepsTotal) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        List<Variable> rises = new ArrayList<>();
        List<Variable> falls = new ArrayList<>();
        Expression total = keepsTotal ? model.addExpression().level(0) : model.addExpression();
        for (int site = 0; site < network.sites; site++) {
            Variable rise = model.addVariable().lower(0).weight(sites.costIncrease(site));
            rises.add(Double.isFinite(sites.maxIncrease(site)) ? rise.upper(sites.maxIncrease(site)) : rise);
            falls.add(model.addVariable().lower(0).upper(network.rents[site]).weight(sites.costDecrease(site)));
            total.set(rise, 1).set(falls.get(site), -1);
        }
        for (SiteSet rival : network.transports.keySet()) {
            Expression row = model.addExpression().lower(network.score(target) - (1 + share) * network.score(rival));
            for (int site = 0; site < network.sites; site++) {
                double coefficient = (rival.contains(site) ? 1 + share : 0) - (target.contains(site) ? 1 : 0);
                row.set(rises.get(site), coefficient).set(falls.get(site), -coefficient);
            }
        }
        return model.minimise();
    }
}
