package org.invloc.internal.sites.median;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.invloc.internal.sites.relaxation.Quota;
import org.invloc.internal.sites.relaxation.SiteChoice;
import org.invloc.internal.sites.search.Incumbent;
import org.junit.jupiter.api.Test;

/** Costs without any geometry have weak bounds, so the tree must branch even where all sets can be enumerated. */
class MedianSearchTest {
    private static final int SEEDS = Integer.getInteger("seeds", 60);
    private static final int SITES = 20;

    @Test
    void theTreeFindsTheBestOfAllSets() {
        long nodes = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            double[][] costs = costs(seed);
            int count = count(seed);
            double least = least(costs, count);

            Incumbent found = search(costs, seed, Long.MAX_VALUE);

            assertThat(found.isProved()).as("seed %d", seed).isTrue();
            assertThat(found.set()).hasSize(count).doesNotHaveDuplicates();
            assertThat(value(costs, found.set())).as("seed %d", seed).isCloseTo(least, within(1e-10 * least));
            nodes += found.nodes();
        }
        assertThat(nodes).isGreaterThan(5L * SEEDS);
    }

    /** With so many clients the simplex prices only a sample of them. */
    @Test
    void theTreeFindsTheBestSetForACrowd() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] costs = new double[2000][];
        Arrays.setAll(costs, client -> random.doubles(SITES).toArray());
        SiteChoice choice = SiteChoice.of(Quota.ofSize(SITES, 3, 3), new double[SITES]);
        Incumbent found = TinySearch.run(costs, choice, 4, incumbent -> false);
        assertThat(found.isProved()).isTrue();
        assertThat(found.nodes()).isGreaterThan(1);
        assertThat(value(costs, found.set())).isCloseTo(least(costs, 3), within(1e-9));
    }

    @Test
    void aSearchThatIsCutShortClaimsNoProofAndKeepsATrueBound() {
        int unproved = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            double[][] costs = costs(seed);
            double least = least(costs, count(seed));

            Incumbent found = search(costs, seed, 2 + seed % 7);

            double value = value(costs, found.set());
            double unavoidable = value(costs, IntStream.range(0, SITES).toArray());
            assertThat(found.value() + unavoidable).as("seed %d", seed).isCloseTo(value, within(1e-10 * value));
            assertThat(found.isProved() ? value : value - found.gap())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(least * (1 + 1e-10));
            unproved += found.isProved() ? 0 : 1;
        }
        assertThat(unproved).isGreaterThan(SEEDS / 4);
    }

    @Test
    void aSearchThatSettlesForLessEndsThereWithATrueBound() {
        int unproved = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            double[][] costs = costs(seed);
            SiteChoice choice = SiteChoice.of(Quota.ofSize(SITES, count(seed), count(seed)), new double[SITES]);

            Incumbent found = TinySearch.run(costs, choice, seed, incumbent -> {
                incumbent.settleFor(0.9 * incumbent.value());
                return false;
            });

            assertThat(found.gap()).as("seed %d", seed).isLessThanOrEqualTo(0.100001 * found.value());
            assertThat(value(costs, found.set()) - found.gap())
                    .as("seed %d", seed)
                    .isLessThanOrEqualTo(least(costs, count(seed)) * (1 + 1e-10));
            unproved += found.isProved() ? 0 : 1;
        }
        assertThat(unproved).isGreaterThan(SEEDS / 2);
    }

    private static Incumbent search(double[][] costs, int seed, long mostNodes) {
        SiteChoice choice = SiteChoice.of(Quota.ofSize(SITES, count(seed), count(seed)), new double[SITES]);
        return TinySearch.run(costs, choice, seed, incumbent -> incumbent.nodes() >= mostNodes);
    }

    private static int count(int seed) {
        return 2 + seed % 4;
    }

    /** The seed decides the number of clients, how often costs tie, and how weights spread. */
    private static double[][] costs(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] costs = new double[random.nextInt(30, 180)][SITES];
        int levels = new int[] {2, 4, 1000}[seed % 3];
        double spread = new double[] {0, 0, 1e-9, 0.3, 2}[seed % 5];
        for (double[] row : costs) {
            double weight = Math.exp(spread * random.nextGaussian());
            Arrays.setAll(row, site -> weight * Math.min(levels - 1, random.nextInt(3 * levels)));
        }
        return costs;
    }

    private static double value(double[][] costs, int[] set) {
        return Arrays.stream(costs)
                .mapToDouble(row ->
                        Arrays.stream(set).mapToDouble(site -> row[site]).min().orElseThrow())
                .sum();
    }

    private static double least(double[][] costs, int count) {
        double[] unserved = new double[costs.length];
        Arrays.fill(unserved, Double.POSITIVE_INFINITY);
        return least(costs, count, 0, unserved);
    }

    /** Tries every way to add so many sites, from the first on, to a set under which the clients pay this. */
    private static double least(double[][] costs, int count, int first, double[] paid) {
        double least = Double.POSITIVE_INFINITY;
        double[] next = new double[paid.length];
        for (int site = first; site <= SITES - count; site++) {
            double sum = 0;
            for (int i = 0; i < paid.length; i++) {
                next[i] = Math.min(paid[i], costs[i][site]);
                sum += next[i];
            }
            least = Math.min(least, count == 1 ? sum : least(costs, count - 1, site + 1, next));
        }
        return least;
    }
}
