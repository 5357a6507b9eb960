package org.invloc.internal.minimax.peaks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.PeakRow;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.internal.minimax.geometry.DirectionArc;
import org.invloc.internal.minimax.geometry.PullDirections;
import org.invloc.internal.minimax.geometry.TargetSurroundings;
import org.invloc.internal.numerics.IndexSort;

/**
 * States the problem in peak rows, for a general master: for each half-plane, some client that pulls from outside it is
 * at the level.
 *
 * <p>At most n such rows differ, so the loop is finite. They come from the weights and the pulls, never from the
 * direction to a rival, which is noise when the rival is near.
 */
public final class BlockerPeaks extends BlockingRows {
    /** Up to this many clients get all their rows at once, and so need a single round. */
    private static final int MOST_FIRST_ROWS = 128;

    /** Weights that miss a blocker row by more than this owe their rival to that, and need no secant row yet. */
    private static final double PLAINLY_UNBLOCKED = 1e-6;

    private final PullDirections pulls;
    private final int[] pullers;
    private final Values distances;

    public BlockerPeaks(Problem problem, Point target) {
        super(problem, target);
        pulls = surroundings.pulls();
        pullers = IntStream.range(0, problem.clients().size())
                .filter(i -> pulls.has(i) && surroundings.distance(i) > 0)
                .toArray();
        distances = distancesKeepingTies(problem.clients());
    }

    /** Makes today's weighted distances equal where they tie, lest a master pay to close a gap of rounding. */
    private Values distancesKeepingTies(Clients clients) {
        double[] kept = new double[clients.size()];
        double[] heights = new double[clients.size()];
        Arrays.setAll(kept, surroundings.asTyped()::distance);
        Arrays.setAll(heights, i -> clients.weight(i) * kept[i]);
        int leader = -1;
        for (int i : IndexSort.ascending(heights)) {
            if (leader >= 0
                    && heights[leader] > 0
                    && surroundings.atLeast(i, clients.weight(i))
                            <= surroundings.atMost(leader, clients.weight(leader))) {
                kept[i] = heights[leader] / clients.weight(i);
            } else {
                leader = i;
            }
        }
        return Values.owning(kept);
    }

    /** Turns a half-plane from one possible holder's pull to the next, and keeps the rows that no other implies. */
    @Override
    public List<Row> firstRows() {
        double[] ends = Arrays.stream(surroundings.possibleHolders())
                .mapToDouble(i -> pulls.get(i).to())
                .sorted()
                .distinct()
                .toArray();
        int count = Math.min(ends.length, MOST_FIRST_ROWS);
        List<BitSet> sets = IntStream.range(0, count)
                .mapToObj(k -> blockersOfHalfEndingAt(ends[(int) ((long) k * ends.length / count)]))
                .distinct()
                .toList();
        return sets.stream()
                .filter(set -> sets.stream().noneMatch(other -> isProperSubset(other, set)))
                .map(this::row)
                .toList();
    }

    private static boolean isProperSubset(BitSet part, BitSet whole) {
        BitSet rest = (BitSet) part.clone();
        rest.andNot(whole);
        return rest.isEmpty() && !part.equals(whole);
    }

    /** Gives the row that the weights miss by most: that of the longest run of highest clients that does not block. */
    @Override
    public List<Row> rowsAgainst(Point rival, Values weights) {
        TargetSurroundings.Hold hold = surroundings.hold(weights);
        List<Row> rows = new ArrayList<>();
        if (hold.shortfall() > 0) {
            rows.add(row(blockersOfHalfEndingAt(
                    hold.cover().arc().map(DirectionArc::endOfHalfAround).orElse(0.0))));
        }
        if (hold.shortfall() <= PLAINLY_UNBLOCKED) {
            rows.addAll(farRowsAgainst(rival, weights));
        }
        return rows;
    }

    private BitSet blockersOfHalfEndingAt(double end) {
        surroundings.deadline().check();
        BitSet blockers = new BitSet();
        for (int client : pullers) {
            blockers.set(client, !pulls.get(client).liesInHalfEndingAt(end));
        }
        return blockers;
    }

    private Row row(BitSet blockers) {
        return new PeakRow(distances, Values.generate(distances.size(), i -> blockers.get(i) ? distances.get(i) : 0));
    }
}
