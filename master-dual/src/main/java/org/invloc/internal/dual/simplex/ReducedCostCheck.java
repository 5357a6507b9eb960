package org.invloc.internal.dual.simplex;

import java.util.BitSet;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.api.passes.SignMasks;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.dual.program.DualBound;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramAnswer;

/**
 * Finds the clients whose weights are not the best at their rewards, and from their gains the lower bound that the
 * multipliers prove. Every row with a multiplier must be tight under the weights.
 */
public final class ReducedCostCheck {
    private final MasterProgram program;
    private final Clients clients;
    private final Values weights;
    private final Values multipliers;
    private final BitSet misplaced = new BitSet();
    private DualBound bound = new DualBound(0, 0, 0);

    public ReducedCostCheck(MasterProgram program, Values weights, Values multipliers) {
        this.program = program;
        this.weights = weights;
        this.multipliers = multipliers;
        clients = program.clients();
        for (Part part : Chunks.map(clients.size(), Part::new)) {
            bound = bound.plus(new DualBound(part.cost, part.gains, part.slightShare));
            for (int j = part.misplacedHere.nextSetBit(0); j >= 0; j = part.misplacedHere.nextSetBit(j + 1)) {
                misplaced.set(part.from + j);
            }
        }
    }

    public DualBound bound() {
        return bound;
    }

    /** Returns the clients who would gain by more than rounding. */
    public BitSet misplaced() {
        return misplaced;
    }

    public ProgramAnswer.Optimum optimum() {
        return new ProgramAnswer.Optimum(weights, multipliers, bound());
    }

    /** The check of one chunk of clients. */
    private final class Part {
        private final int from;
        private final int to;
        private final BitSet misplacedHere = new BitSet();
        private double cost;
        private double gains;
        private double slightShare;

        Part(int from, int to) {
            this.from = from;
            this.to = to;
            double[] rewards = new double[Math.min(Chunks.BLOCK, to - from)];
            int[] suspects = new int[rewards.length];
            for (int first = from; first < to; first += rewards.length) {
                program.computeRewards(multipliers, first, rewards);
                int count = screen(first, rewards, suspects);
                for (int s = 0; s < count; s++) {
                    addGains(suspects[s], rewards[suspects[s] - first]);
                }
            }
        }

        /** Adds up a block's cost, and lists its clients whose weights are not the best at their rewards. */
        private int screen(int first, double[] rewards, int[] suspects) {
            int count = 0;
            double charges = 0;
            int end = Math.min(to, first + rewards.length);
            for (int i = first; i < end; i++) {
                double rise = SignMasks.keep(
                        SignMasks.mask(clients.costIncrease(i) - rewards[i - first]), clients.maxIncrease(i));
                double fall = SignMasks.keep(
                        SignMasks.mask(clients.costDecrease(i) + rewards[i - first]), clients.maxDecrease(i));
                charges += ChangeCost.LINEAR.charge(clients, i, weights.get(i));
                if (clients.weight(i) + (rise - fall) != weights.get(i)) {
                    suspects[count++] = i;
                }
            }
            cost += charges;
            return count;
        }

        private void addGains(int client, double reward) {
            double size = 0;
            for (int row = 0; row < multipliers.size(); row++) {
                size += Math.abs(multipliers.get(row) * program.row(row).coefficient(client));
            }
            double above = Math.max(weights.get(client), clients.weight(client));
            double below = Math.min(weights.get(client), clients.weight(client));
            double increase = clients.costIncrease(client);
            double decrease = clients.costDecrease(client);
            double rounding = Tolerances.SUM_ROUNDING * size;
            addGain(client, reward - increase - rounding, clients.highest(client) - above, increase);
            addGain(client, increase - reward - rounding, above - clients.weight(client), increase);
            addGain(client, reward + decrease - rounding, clients.weight(client) - below, decrease);
            addGain(client, -decrease - reward - rounding, below - clients.lowest(client), decrease);
        }

        private void addGain(int client, double perUnit, double units, double unitCost) {
            if (units > 0 && !(perUnit <= 0)) {
                misplacedHere.set(client - from);
                if (perUnit <= Tolerances.SLIGHT_OVERSHOOT * unitCost) {
                    slightShare = Math.max(slightShare, perUnit / unitCost);
                } else {
                    gains += perUnit * units;
                }
            }
        }
    }
}
