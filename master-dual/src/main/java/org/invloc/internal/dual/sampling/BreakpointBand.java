package org.invloc.internal.dual.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.api.passes.SignMasks;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramAnswer;
import org.invloc.internal.dual.program.ProgramRow;
import org.invloc.internal.numerics.WeightedSelection;

/**
 * Tells the clients whose rewards are near a breakpoint, under a sample's multipliers, from those that can be fixed.
 * Nearness is relative to a client's speed, which bounds how fast its reward changes with the multipliers.
 */
final class BreakpointBand {
    /** A client that would rise this many times as far as any in the sample is too influential to fix. */
    private static final double INFLUENTIAL = 4;

    /** The multiplier of a row that is slack in the sample mostly stays zero, so it gets this share of the others' room. */
    private static final double SLACK_MOBILITY = 0.1;

    /** The share of the width that {@link #covers} counts on; the rest is room for rounding. */
    private static final double SAFE_SHARE = 0.999;

    /** A band narrower than this share of the multipliers may be nothing but rounding. */
    private static final double NARROW = 1e-9;

    /**
     * The clients within the band, and the best weights of the others, with zero for those within.
     *
     * @param fixedCost what the others' changes cost
     * @param fixedBalances how the first rows stand under the others' weights
     */
    @SuppressWarnings("ArrayRecordComponent") // Passed on once, and too large to copy.
    record Split(int[] free, double[] weights, double fixedCost, List<ProgramRow.Balance> fixedBalances) {}

    private final Values centre;
    private final double[] rowScales;
    private final double width;
    private final double largestRise;

    /** Makes the band that holds this share of the clients, going by a sample with these {@link ClientSample#factors}. */
    BreakpointBand(MasterProgram sample, Values factors, ProgramAnswer.Optimum solution, double share) {
        centre = solution.multipliers();
        Clients clients = sample.clients();
        Values ones = Values.filled(clients.size(), 1);
        rowScales = new double[centre.size()];
        for (int r = 0; r < rowScales.length; r++) {
            double size = sample.row(r).homogeneous().balance(ones).size();
            double mobility = sample.row(r).sign() != 0 && centre.get(r) == 0 ? SLACK_MOBILITY : 1;
            rowScales[r] = size > Double.MIN_NORMAL ? mobility / size : 0;
        }
        double[] rewards = new double[clients.size()];
        double[] speeds = new double[clients.size()];
        load(sample, 0, rewards, speeds);
        long[] distances = new long[clients.size()];
        double rise = 0;
        for (int i = 0; i < distances.length; i++) {
            double margin = Math.min(
                    Math.abs(clients.costIncrease(i) - rewards[i]), Math.abs(clients.costDecrease(i) + rewards[i]));
            distances[i] = WeightedSelection.key(margin / (speeds[i] + Double.MIN_NORMAL));
            double change = (solution.weights().get(i) - clients.weight(i)) / factors.get(i);
            rise = change > rise ? change : rise;
        }
        int edge =
                new WeightedSelection().select(distances, factors.toArray(), distances.length, share * factors.sum());
        width = Math.min(Double.MAX_VALUE, Double.longBitsToDouble(distances[edge]));
        largestRise = INFLUENTIAL * rise;
    }

    /** Tells whether these multipliers are so near the sample's that no fixed client's reward has met a breakpoint. */
    boolean covers(Values multipliers) {
        for (int r = 0; r < multipliers.size(); r++) {
            double origin = r < centre.size() ? centre.get(r) : 0;
            double radius = r < centre.size() ? SAFE_SHARE * width * rowScales[r] : 0;
            if (!(Math.abs(multipliers.get(r) - origin) + NARROW * Math.abs(origin) <= radius)) {
                return false;
            }
        }
        return true;
    }

    Split split(MasterProgram program) {
        program.deadline().check();
        double[] weights = new double[program.size()];
        List<int[]> free = new ArrayList<>();
        double fixedCost = 0;
        List<ProgramRow.Balance> balances = new ArrayList<>();
        program.rows().forEach(row -> balances.add(row.balanceOfNone()));
        for (Split part : Chunks.map(program.size(), (from, to) -> new Splitter(program, weights).split(from, to))) {
            free.add(part.free());
            fixedCost += part.fixedCost();
            for (int r = 0; r < balances.size(); r++) {
                balances.set(r, balances.get(r).plus(part.fixedBalances().get(r)));
            }
        }
        return new Split(Chunks.join(free), weights, fixedCost, balances);
    }

    private void load(MasterProgram program, int first, double[] rewards, double[] speeds) {
        Arrays.fill(rewards, 0);
        Arrays.fill(speeds, 0);
        int r = 0;
        for (; r + 1 < rowScales.length; r += 2) {
            addTwoRows(program, r, first, rewards, speeds);
        }
        if (r < rowScales.length) {
            program.row(r).addTo(first, centre.get(r), rewards, rowScales[r], speeds);
        }
    }

    /** Most programs have just two rows, and taking them together halves the writes. */
    private void addTwoRows(MasterProgram program, int row, int first, double[] rewards, double[] speeds) {
        Values one = program.row(row).coefficients();
        Values other = program.row(row + 1).coefficients();
        double oneMultiplier = centre.get(row);
        double otherMultiplier = centre.get(row + 1);
        double oneScale = rowScales[row];
        double otherScale = rowScales[row + 1];
        int count = Math.min(rewards.length, program.size() - first);
        for (int i = 0; i < count; i++) {
            double a = one.get(first + i);
            double b = other.get(first + i);
            rewards[i] += oneMultiplier * a + otherMultiplier * b;
            speeds[i] += oneScale * Math.abs(a) + otherScale * Math.abs(b);
        }
    }

    /** Splits one chunk, a block at a time, and adds up the rows while the block is in the cache. */
    private final class Splitter {
        private final MasterProgram program;
        private final double[] weights;
        private final double[] rewards = new double[Chunks.BLOCK];
        private final double[] speeds = new double[Chunks.BLOCK];
        private final int[] inside = new int[Chunks.BLOCK];
        private double fixedCost;

        Splitter(MasterProgram program, double[] weights) {
            this.program = program;
            this.weights = weights;
        }

        Split split(int from, int to) {
            List<int[]> free = new ArrayList<>();
            ProgramRow.Balance[] balances =
                    new ProgramRow.Balance[program.rows().size()];
            Arrays.fill(balances, new ProgramRow.Balance(0, 0));
            for (int first = from; first < to; first += Chunks.BLOCK) {
                int end = Math.min(to, first + Chunks.BLOCK);
                load(program, first, rewards, speeds);
                free.add(Arrays.copyOf(inside, splitBlock(program.clients(), first, end)));
                for (int r = 0; r < balances.length; r++) {
                    balances[r] = balances[r].plus(program.row(r).balanceOfBlock(Values.owning(weights), first, end));
                }
            }
            return new Split(Chunks.join(free), weights, fixedCost, List.of(balances));
        }

        /** Few clients are within the band, so that branch is predictable; which way the others go is not. */
        private int splitBlock(Clients clients, int first, int end) {
            int count = 0;
            double charges = 0;
            for (int i = first; i < end; i++) {
                double belowRise = clients.costIncrease(i) - rewards[i - first];
                double aboveFall = clients.costDecrease(i) + rewards[i - first];
                double reach = width * speeds[i - first];
                double rise = SignMasks.keep(SignMasks.mask(belowRise), clients.maxIncrease(i));
                if (Math.abs(belowRise) > reach && Math.abs(aboveFall) > reach && rise <= largestRise) {
                    double fall = SignMasks.keep(SignMasks.mask(aboveFall), clients.maxDecrease(i));
                    weights[i] = clients.weight(i) - (fall - rise);
                    charges += rise * clients.costIncrease(i) + fall * clients.costDecrease(i);
                } else {
                    inside[count++] = i;
                }
            }
            fixedCost += charges;
            return count;
        }
    }
}
