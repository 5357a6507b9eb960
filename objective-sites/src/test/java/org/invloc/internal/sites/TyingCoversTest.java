package org.invloc.internal.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.Location;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;

class TyingCoversTest {
    private static final int SEEDS = Integer.getInteger("seeds", 200);

    @Test
    void ofTheBestCoversTheNearestIsGiven() {
        int withChoice = 0;
        for (int seed = 0; seed < 3 * SEEDS; seed += 3) {
            Instance instance = new Instance(seed, 20, 11);
            List<SiteSet> sets = instance.sets();
            if (sets.isEmpty() || hasPairWithoutWay(instance)) {
                continue;
            }
            Values weights = instance.clients.weights();
            double missed = sets.stream()
                    .mapToDouble(set -> instance.score(set, weights))
                    .min()
                    .orElseThrow();
            double[] totals = sets.stream()
                    .filter(set -> instance.score(set, weights) <= missed * (1 + 1e-14))
                    .mapToDouble(set -> totalDistance(instance, set))
                    .sorted()
                    .toArray();

            SiteSet best =
                    (SiteSet) instance.solver().build().locate(instance.clients).site();

            assertThat(totalDistance(instance, best))
                    .as("seed %d", seed)
                    .isCloseTo(totals[0], within(1e-4 * totals[0]));
            withChoice += totals[0] < totals[totals.length - 1] ? 1 : 0;
        }
        assertThat(withChoice).isGreaterThan(SEEDS / 40);
    }

    private static boolean hasPairWithoutWay(Instance instance) {
        return Arrays.stream(instance.distances)
                .flatMapToDouble(Arrays::stream)
                .anyMatch(distance -> Double.isInfinite(distance) || distance > instance.candidates.maxDistance());
    }

    private static double totalDistance(Instance instance, SiteSet set) {
        return IntStream.range(0, instance.distances.length)
                .mapToDouble(i -> instance.clients.weight(i)
                        * IntStream.of(set.indices())
                                .mapToDouble(j -> instance.distances[i][j])
                                .min()
                                .orElseThrow())
                .sum();
    }

    /** Two villages of three houses in a row, far apart. The middle house of each covers it. */
    @Test
    void spareSitesGoToTheHeavyClientsAndAreCounted() {
        Clients houses = Clients.builder(Values.of(0, 1, 2, 10, 11, 12), Values.of(0, 0, 0, 0, 0, 0))
                .weights(Values.of(1, 2, 1, 1, 2, 9))
                .build();
        InverseSolver solver = InverseSolver.builder()
                .objective("max-cover")
                .set("radius", "1")
                .build();

        Location three =
                solver.locate(houses.with(Candidates.at(houses).count(3).build()));
        Location two = solver.locate(houses.with(Candidates.at(houses).count(2).build()));

        assertThat(((SiteSet) three.site()).indices()).containsExactly(1, 4, 5);
        assertThat(three.details()).contains(new Detail.Quantity("sitesThatSuffice", "Sites that would do as well", 2));
        assertThat(two.details()).noneMatch(Detail.Quantity.class::isInstance);
    }
}
