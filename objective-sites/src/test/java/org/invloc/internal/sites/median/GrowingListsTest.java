package org.invloc.internal.sites.median;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.Values;
import org.invloc.internal.sites.relaxation.Quota;
import org.invloc.internal.sites.relaxation.SiteChoice;
import org.invloc.internal.sites.relaxation.SiteStates;
import org.invloc.internal.sites.search.Incumbent;
import org.junit.jupiter.api.Test;

/** One search from tiny lists, asked again and again, against all sets: with rules, missing ways and idle clients. */
class GrowingListsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 120);
    private static final int SITES = 16;
    private static final int FIXED = 0;
    private static final int EXCLUDED = 1;
    private static final double NO_WAY = Double.POSITIVE_INFINITY;

    @Test
    void eachSearchFindsTheBestOfAllSetsOrThatThereIsNone() {
        int hopeless = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[][] distances = distances(random);
            int count = random.nextInt(2, 5);
            SiteStates ruled = new SiteStates(SITES);
            ruled.decide(FIXED, true);
            ruled.decide(EXCLUDED, false);
            SiteChoice choice = SiteChoice.of(Quota.ofSize(SITES, count, count), new double[SITES]);
            MedianSearch search = TinySearch.of(DistanceMatrix.of(distances), choice, ruled, seed);
            for (CostMapping terms : new CostMapping[] {(i, d) -> d, (i, d) -> d > 25 ? 1 : 0, (i, d) -> d * d}) {
                Values weights = Values.generate(distances.length, i -> random.nextInt(4));
                double least = IntStream.range(0, 1 << SITES)
                        .filter(set -> Integer.bitCount(set) == count && (set & 3) == 1 << FIXED)
                        .mapToDouble(set -> value(distances, terms, weights, set))
                        .min()
                        .orElseThrow();

                Incumbent found = search.run(terms, weights, new int[0], incumbent -> false);

                assertThat(found.isProved()).as("seed %d", seed).isTrue();
                assertThat(found.isAdmissible()).as("seed %d", seed).isEqualTo(least < NO_WAY);
                if (found.isAdmissible()) {
                    int set = Arrays.stream(found.set()).map(site -> 1 << site).sum();
                    assertThat(found.set()).hasSize(count).contains(FIXED).doesNotContain(EXCLUDED);
                    assertThat(value(distances, terms, weights, set))
                            .as("seed %d", seed)
                            .isCloseTo(least, within(1e-10 * least));
                }
                hopeless += found.isAdmissible() ? 0 : 1;
            }
        }
        assertThat(hopeless).isBetween(1, SEEDS);
    }

    /** Every client has a way to some site that may open. */
    private static double[][] distances(SplittableRandom random) {
        double[][] distances = new double[random.nextInt(10, 50)][SITES];
        double missing = new double[] {0, 0.2, 0.5}[random.nextInt(3)];
        for (double[] row : distances) {
            Arrays.setAll(row, site -> random.nextDouble() < missing ? NO_WAY : random.nextInt(100));
            row[random.nextInt(EXCLUDED + 1, SITES)] = random.nextInt(100);
        }
        return distances;
    }

    private static double value(double[][] distances, CostMapping terms, Values weights, int set) {
        double sum = 0;
        for (int i = 0; i < distances.length; i++) {
            double nearest = NO_WAY;
            for (int site = 0; site < SITES; site++) {
                nearest = (set >> site & 1) == 1 ? Math.min(nearest, distances[i][site]) : nearest;
            }
            double term = terms.of(i, nearest);
            sum += term == NO_WAY ? term : weights.get(i) * term;
        }
        return sum;
    }
}
