package org.invloc.internal.sites.median;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.Quota;
import org.invloc.internal.sites.relaxation.SiteChoice;
import org.invloc.internal.sites.relaxation.SiteStates;
import org.invloc.internal.sites.search.Incumbent;
import org.invloc.internal.sites.search.SimplexTree;
import org.junit.jupiter.api.Test;

/** Samples, growing lists and parts need more points than can be enumerated, so a plain tree on all pairs judges them. */
class PlaneSearchTest {
    private static final int SEEDS = Integer.getInteger("seeds", 36);

    @Test
    void everyMeansFindsTheValueOfAPlainTree() {
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[][] costs = costs(random);
            SiteChoice choice = choice(random, costs.length);
            CostLists all = TinySearch.allPairs(costs, choice);
            Incumbent plain = new Incumbent(Incumbent.Appraiser.TRUSTING, Deadline.none(), incumbent -> false);
            plain.expect(2 * all.worstValue() + 1, all.isIntegral());
            SimplexTree.search(all, new double[costs.length], plain);
            double least = plain.value();

            Incumbent found = TinySearch.run(costs, choice, seed, incumbent -> {
                assertThat(incumbent.value() - incumbent.gap() > least * (1 + 1e-10))
                        .isFalse();
                return false;
            });

            assertThat(found.isProved()).as("seed %d", seed).isTrue();
            assertThat(found.set().length)
                    .isBetween(choice.quota().fewest(), choice.quota().most());
            assertThat(all.value(found.set())).as("seed %d", seed).isCloseTo(least, within(1e-10 * least));
        }
    }

    @Test
    void listsBeyondTheirLimitAreRefused() {
        double[][] costs = costs(new SplittableRandom(1));
        SiteChoice choice = SiteChoice.of(Quota.ofSize(costs.length, 3, 3), new double[costs.length]);
        SearchSizes sizes = new SearchSizes(8, 24, Long.MAX_VALUE, 1000, 100);
        MedianSearch search = new MedianSearch(new SampledNetwork(
                DistanceMatrix.of(costs), choice, new SiteStates(costs.length), sizes, Deadline.none()));

        assertThatThrownBy(() ->
                        search.run((client, cost) -> cost, Values.filled(costs.length, 1), new int[0], found -> false))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("more than 1000 pairs");
    }

    /** Points on a jittered lattice have relaxations that are seldom whole. Rounding adds ties. */
    private static double[][] costs(SplittableRandom random) {
        int side = random.nextInt(9, 15);
        double jitter = new double[] {3, 10, 40}[random.nextInt(3)];
        boolean whole = random.nextBoolean();
        double[] x = new double[side * side];
        double[] y = new double[x.length];
        Arrays.setAll(x, i -> 10 * (i % side) + random.nextDouble(jitter));
        Arrays.setAll(y, i -> 10 * Math.floorDiv(i, side) + random.nextDouble(jitter));
        double[][] costs = new double[x.length][x.length];
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < x.length; j++) {
                double distance = Math.hypot(x[i] - x[j], y[i] - y[j]);
                costs[i][j] = whole ? Math.floor(distance) : distance;
            }
        }
        return costs;
    }

    private static SiteChoice choice(SplittableRandom random, int sites) {
        double[] rents = new double[sites];
        int count = random.nextInt(3, sites / 3);
        if (random.nextInt(3) > 0) {
            return SiteChoice.of(Quota.ofSize(sites, count, count), rents);
        }
        int rent = random.nextInt(10, 80);
        Arrays.setAll(rents, site -> rent + random.nextInt(3));
        return SiteChoice.of(Quota.ofSize(sites, 1, random.nextBoolean() ? sites : count), rents);
    }
}
