package org.invloc.internal.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.LinearRow;
import org.invloc.api.Location;
import org.invloc.api.NoSetException;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Result;
import org.invloc.api.SiteSet;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.junit.jupiter.api.Test;

/** Compares forward and inverse answers with the enumeration of all sets. */
class EnumerationTest {
    private static final int SEEDS = Integer.getInteger("seeds", 300);
    private static final List<ChangeCost> COSTS =
            List.of(ChangeCost.LINEAR, ChangeCost.QUADRATIC, ChangeCost.CHEBYSHEV);

    @Test
    void theBestSetIsTheBestOfAll() {
        IntStream.range(0, SEEDS).forEach(seed -> checkForward(new Instance(seed, 90, 13), "seed " + seed));
    }

    @Test
    void theCostIsThatOfTheProgramWithARowForEverySet() {
        IntStream.range(0, SEEDS).forEach(seed -> checkInverse(new Instance(seed, 15, 8), 0, "seed " + seed));
    }

    @Test
    void soItIsForAShare() {
        IntStream.range(0, SEEDS / 2)
                .forEach(seed -> checkInverse(new Instance(seed, 15, 8), seed % 2 == 0 ? 0.02 : 0.3, "seed " + seed));
    }

    @Test
    void soItIsWhereManyRivalsBringInTheSwaps() {
        IntStream.range(0, SEEDS / 5).forEach(seed -> checkInverse(new Instance(seed, 60, 13), 0, "seed " + seed));
    }

    private static void checkForward(Instance instance, String seed) {
        InverseSolver solver = instance.solver().build();
        List<SiteSet> sets = instance.sets();
        if (sets.isEmpty()) {
            assertThatThrownBy(() -> solver.locate(instance.clients), seed).isInstanceOf(NoSetException.class);
            return;
        }
        Values weights = instance.clients.weights();
        double least = sets.stream()
                .mapToDouble(set -> instance.score(set, weights))
                .min()
                .orElseThrow();

        Location best = solver.locate(instance.clients);

        assertThat(best.status()).as(seed).isEqualTo(Status.OPTIMAL);
        assertThat(sets).as(seed).contains((SiteSet) best.site());
        assertThat(instance.score((SiteSet) best.site(), weights)).as(seed).isCloseTo(least, within(1e-10 * least));
        double value = instance.covers() ? weights.sum() - least : least;
        assertThat(best.score().value()).as(seed).isCloseTo(value, within(1e-10 * (least + weights.sum())));
    }

    private static void checkInverse(Instance instance, double share, String seed) {
        List<SiteSet> sets = instance.sets();
        if (sets.size() < 2) {
            return;
        }
        SiteSet target = sets.get(instance.random.nextInt(sets.size()));
        boolean keepTotal = instance.random.nextBoolean();

        ChangeCost kind = COSTS.get(instance.random.nextInt(COSTS.size()));

        Result result = instance.solver()
                .cost(kind)
                .keepTotal(keepTotal)
                .within(share)
                .build()
                .solve(instance.clients, target);

        // Where all distances and costs are zero no set beats the target, so the master sees only the rows given here.
        Candidates settled = instance.candidates.toBuilder()
                .matrix(DistanceMatrix.of(new double[instance.distances.length][instance.distances[0].length]))
                .build();
        List<LinearRow> rows =
                sets.stream().map(rival -> row(instance, target, rival, share)).toList();
        Clients indifferent = instance.clients.with(settled);
        if (instance.clients.attachment(OpeningCosts.class).isPresent()) {
            indifferent = indifferent.with(
                    OpeningCosts.of(Values.generate(settled.ids().size(), site -> 0)));
        }
        Result expected = instance.solver()
                .cost(kind)
                .keepTotal(keepTotal)
                .build()
                .solve(SolveRequest.of(indifferent, target).withRows(rows));
        assertThat(expected.status()).as(seed).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertThat(result.status()).as(seed).isEqualTo(expected.status());
        if (result instanceof Result.Solved solved) {
            double cost = ((Result.Solved) expected).cost();
            assertThat(solved.cost()).as(seed).isCloseTo(cost, within(1e-7 * cost + 1e-12));
        }
    }

    private static LinearRow row(Instance instance, SiteSet target, SiteSet rival, double share) {
        double[] own = instance.terms(target);
        double[] other = instance.terms(rival);
        return LinearRow.atLeast(
                Values.generate(
                        own.length, i -> other[i] - own[i] + share * (instance.covers() ? 1 - own[i] : other[i])),
                instance.openingCost(target) - (1 + share) * instance.openingCost(rival));
    }
}
