package org.invloc.internal.sites.median;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.LagrangianBound;
import org.invloc.internal.sites.relaxation.MedianSimplex;
import org.invloc.internal.sites.relaxation.Quota;
import org.invloc.internal.sites.relaxation.SiteChoice;
import org.invloc.internal.sites.relaxation.SiteStates;
import org.invloc.internal.sites.search.Incumbent;
import org.junit.jupiter.api.Test;

/** Compares the search and its bound with all sets, under opening costs, ranges of sizes and sites to be kept. */
class QuotaSearchTest {
    private static final int SEEDS = Integer.getInteger("seeds", 150);
    private static final int SITES = 13;

    @Test
    void theTreeFindsTheBestOfAllSets() {
        long nodes = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Sample sample = new Sample(seed);
            double least = Arrays.stream(sample.values).min().orElseThrow();

            Incumbent found = TinySearch.run(sample.costs, sample.lists.choice(), seed, incumbent -> false);

            assertThat(found.isProved()).as("seed %d", seed).isTrue();
            assertThat(sample.values[mask(found.set())]).as("seed %d", seed).isCloseTo(least, within(1e-10 * least));
            nodes += found.nodes();
        }
        assertThat(nodes).isGreaterThan(2L * SEEDS);
    }

    /** The swaps find the best set of so few sites anyway, which would hide a bound that rules it out. */
    @Test
    void theBoundHoldsAndFixingKeepsEverySetBelowTheCutoff() {
        int fixed = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Sample sample = new Sample(seed);
            double least = Arrays.stream(sample.values).min().orElseThrow();
            double cutoff = least * 1.03;
            SiteStates states = new SiteStates(SITES);
            double[] multipliers = new MedianSimplex(sample.lists, states, new double[sample.lists.clients()], 1e-11)
                    .solve(Double.MAX_VALUE, Deadline.none());
            LagrangianBound bound = new LagrangianBound(sample.lists, states);

            assertThat(bound.evaluate(multipliers)).as("seed %d", seed).isLessThanOrEqualTo(least * (1 + 1e-12));
            bound.prices().fixSites(cutoff);
            sample.lists.quota().settle(states);

            int open = mask(IntStream.range(0, SITES).filter(states::isOpen).toArray());
            int free = mask(IntStream.range(0, SITES).filter(states::isFree).toArray());
            assertThat(IntStream.range(0, 1 << SITES).filter(set -> sample.values[set] < cutoff))
                    .as("seed %d", seed)
                    .allMatch(set -> (set & ~free) == open);
            fixed += states.decided();
        }
        assertThat(fixed).isGreaterThan(SEEDS);
    }

    private static int mask(int[] set) {
        return Arrays.stream(set).map(site -> 1 << site).sum();
    }

    /** A problem without any geometry, and the value of each set, which is infinite if it misses the quota. */
    private static final class Sample {
        final CostLists lists;
        final double[] values = new double[1 << SITES];
        private final double[][] costs;
        private final double[] openingCosts = new double[SITES];

        Sample(int seed) {
            SplittableRandom random = new SplittableRandom(seed);
            costs = new double[random.nextInt(20, 140)][SITES];
            int levels = new int[] {2, 4, 1000}[seed % 3];
            for (double[] row : costs) {
                double weight = seed % 2 == 0 ? 1 : 0.5 + random.nextDouble();
                Arrays.setAll(row, site -> weight * Math.min(levels - 1, random.nextInt(3 * levels)));
            }
            int rent = seed % 5 * levels * costs.length / 100;
            Arrays.setAll(openingCosts, site -> rent + random.nextInt(rent / 3 + 1));
            int fewest = random.nextBoolean() ? 1 : random.nextInt(2, 6);
            int most = fewest == 1 ? SITES : fewest + random.nextInt(2);
            int existing = random.nextInt(1 << SITES);
            int kept = random.nextInt(1 + Math.min(Math.min(most, 4), Integer.bitCount(existing)));
            Quota quota = new Quota(SITES, fewest, most, site -> (existing >> site & 1) == 1, kept);
            lists = TinySearch.allPairs(costs, SiteChoice.of(quota, openingCosts));
            double[] unserved = new double[costs.length];
            Arrays.fill(unserved, Double.POSITIVE_INFINITY);
            enumerate(0, 0, 0, unserved);
            for (int set = 0; set < values.length; set++) {
                int size = Integer.bitCount(set);
                if (size < fewest || size > most || Integer.bitCount(set & existing) < kept) {
                    values[set] = Double.POSITIVE_INFINITY;
                }
            }
        }

        private void enumerate(int set, int first, double rents, double[] paid) {
            double sum = rents;
            for (double cost : paid) {
                sum += cost;
            }
            values[set] = sum;
            double[] next = new double[paid.length];
            for (int site = first; site < SITES; site++) {
                for (int i = 0; i < paid.length; i++) {
                    next[i] = Math.min(paid[i], costs[i][site]);
                }
                enumerate(set | 1 << site, site + 1, rents + openingCosts[site], next);
            }
        }
    }
}
