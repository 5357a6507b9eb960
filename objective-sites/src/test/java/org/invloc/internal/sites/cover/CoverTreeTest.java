package org.invloc.internal.sites.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.junit.jupiter.api.Test;

/** Runs the tree without the walk, whose covers would hide a branch that is wrongly cut off. */
class CoverTreeTest {
    private static final int SITES = 12;

    @Test
    void itFindsTheLeastCostAndNoBoundOnTheWayExceedsIt() {
        int branched = 0;
        for (int seed = 0; seed < 300; seed++) {
            CoverProblem whole = problem(new SplittableRandom(seed));
            double least = LongStream.range(0, 1 << SITES)
                    .mapToObj(mask -> BitSet.valueOf(new long[] {mask}))
                    .filter(whole::admits)
                    .mapToDouble(whole.rules()::costOf)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            CoverProblem reduced = CoverReduction.of(whole, Deadline.none());
            BestCover best = new BestCover(reduced, Double.POSITIVE_INFINITY);
            CoverTree tree = new CoverTree(reduced, best, Deadline.none());
            int nodes = 0;
            double found = Double.POSITIVE_INFINITY;
            for (; !tree.isFinished(); nodes++) {
                assertThat(Math.min(found, best.roundedUp(tree.bound())))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(least * (1 + 1e-9));
                tree.advance(() -> {});
                found = best.set()
                        .filter(whole::admits)
                        .map(whole.rules()::costOf)
                        .orElse(Double.POSITIVE_INFINITY);
            }
            assertThat(found).as("seed %d", seed).isCloseTo(least, within(1e-8));
            branched += nodes > 1 ? 1 : 0;
        }
        assertThat(branched).isGreaterThan(100);
    }

    private static CoverProblem problem(SplittableRandom random) {
        int kind = random.nextInt(3);
        Values costs =
                Values.generate(SITES, site -> kind == 0 ? 1 : kind == 1 ? random.nextInt(5) : 1 + random.nextDouble());
        BitSet usable = new BitSet();
        usable.set(0, SITES);
        BitSet existing = some(random, 5);
        CoverRules rules = new CoverRules(
                costs,
                usable,
                some(random, random.nextInt(2)),
                existing,
                random.nextBoolean() ? 0 : random.nextInt(existing.cardinality()),
                random.nextInt(4) == 0 ? OptionalInt.of(random.nextInt(4, 9)) : OptionalInt.empty());
        List<Demand> demands = Stream.generate(() -> new Demand(some(random, 3), 1 + random.nextInt(9)))
                .limit(40)
                .toList();
        return new CoverProblem(rules, demands, random.nextBoolean() ? 0 : random.nextInt(50) + 0.5);
    }

    private static BitSet some(SplittableRandom random, int draws) {
        BitSet sites = new BitSet();
        IntStream.range(0, draws).forEach(draw -> sites.set(random.nextInt(SITES)));
        return sites;
    }
}
