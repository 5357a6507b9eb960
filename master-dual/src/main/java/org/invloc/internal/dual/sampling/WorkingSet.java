package org.invloc.internal.dual.sampling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.invloc.api.ChangeCost;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.dual.program.ClientSubset;
import org.invloc.internal.dual.program.DualBound;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramAnswer;

/** A program in which only some clients are free to change, and the rest are fixed at given weights. */
final class WorkingSet {
    private final MasterProgram whole;
    private final BreakpointBand.Split split;
    private final ClientSubset subset;
    private final SamplingSolver solver;
    private final int worthSampling;
    private boolean weightsHandedOut;

    /** Takes the split's arrays over. */
    WorkingSet(MasterProgram whole, BreakpointBand.Split split, int worthSampling) {
        this.whole = whole;
        this.split = split;
        this.worthSampling = worthSampling;
        subset = new ClientSubset(whole, split.free());
        split.fixedBalances().forEach(subset::addRow);
        solver = new SamplingSolver(subset.program(), worthSampling);
    }

    /**
     * Solves under all rows of the whole program. Weights and cost are for all clients, but a bound or a ray holds only
     * while the fixed ones stay so.
     */
    ProgramAnswer solve() {
        double[] all = weightsHandedOut ? fixedWeights() : split.weights();
        subset.addNewRows(all);
        ProgramAnswer outcome = solver.solve();
        if (outcome instanceof ProgramAnswer.Optimum optimum) {
            subset.place(optimum.weights(), all);
            weightsHandedOut = true;
            DualBound bound = optimum.bound().plus(new DualBound(split.fixedCost(), 0, 0));
            return new ProgramAnswer.Optimum(Values.owning(all), optimum.multipliers(), bound);
        }
        return outcome;
    }

    private double[] fixedWeights() {
        double[] weights = split.weights().clone();
        for (int client : split.free()) {
            weights[client] = 0;
        }
        return weights;
    }

    int size() {
        return split.free().length;
    }

    /** Returns the fixed ones among these clients. */
    int[] fixedAmong(BitSet clients) {
        BitSet fixed = (BitSet) clients.clone();
        Arrays.stream(split.free()).forEach(fixed::clear);
        return fixed.stream().toArray();
    }

    /** Returns the working set in which these fixed clients are free too. */
    WorkingSet freeing(int[] clients) {
        double[] weights = fixedWeights();
        double fixedCost = split.fixedCost();
        for (int client : clients) {
            fixedCost -= ChangeCost.LINEAR.charge(whole.clients(), client, weights[client]);
            weights[client] = 0;
        }
        int[] free = Chunks.join(List.of(split.free(), clients));
        Arrays.sort(free);
        return new WorkingSet(whole, new BreakpointBand.Split(free, weights, fixedCost, List.of()), worthSampling);
    }
}
