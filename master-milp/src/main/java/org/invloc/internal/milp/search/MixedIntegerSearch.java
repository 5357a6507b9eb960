package org.invloc.internal.milp.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.invloc.api.Values;
import org.invloc.internal.milp.linear.LpResult;
import org.invloc.internal.milp.peaks.PeakRows;
import org.invloc.internal.milp.peaks.Witness;

/**
 * Finds the cheapest weights where there are binaries to set. The steps get dearer, and it stops as soon as the bound
 * meets the best weights: the relaxation, a few guesses, a short branch and bound, and then either the library's
 * mixed-integer solver or the rest of the branch and bound.
 */
public final class MixedIntegerSearch {
    /** The library's solver is slow to start on many clients, so our own search first gets a node for every 40. */
    private static final int CLIENTS_PER_EARLY_NODE = 40;

    private static final int MOST_EARLY_NODES = 200;

    private final MasterInstance instance;
    private final BestWeights best;

    public MixedIntegerSearch(MasterInstance instance) {
        this.instance = instance;
        best = new BestWeights(instance);
    }

    /** Returns where the search stands, which stays true if a limit stops it. */
    public BestWeights best() {
        return best;
    }

    /**
     * Searches once. An infeasible result may have no ray.
     *
     * @param hint weights that are likely to be near the answer
     * @param floor a cost that is known not to exceed the answer
     */
    public LpResult run(Values hint, double floor) {
        best.raiseBound(floor);
        LpResult root = relaxRoot().result();
        if (root.weights().isPresent()) {
            best.raiseBound(root.lowerBound());
        } else {
            // The relaxation may have narrowed the bounds, and a ray must hold for those given.
            root = instance.solveLinearRows(0);
            if (root.weights().isEmpty()) {
                return root;
            }
        }
        Values weights = root.weights().orElseThrow();
        if (instance.peaks().missedRow(weights, List.of()).isEmpty()) {
            best.offer(weights);
        }
        if (best.isOpen()) {
            tryNear(hint);
        }
        if (best.isOpen() && instance.peaks().levels() > 0) {
            List<Witness> cheapest = instance.peaks().cover(witness -> -best.leastCostWith(witness));
            best.offer(new BinaryChoice(cheapest, instance.bounds()));
        }
        if (best.isOpen()) {
            best.raiseBound(instance.cost().furtherBound(instance, best));
        }
        close(Math.max(instance.clients().weights().sum(), weights.sum()));
        return new LpResult(best.weights(), best.lowerBound(), Optional.empty(), Optional.empty());
    }

    private CostStrategy.Relaxation relaxRoot() {
        return instance.cost().relax(instance, best, SearchBranch.ROOT, 0);
    }

    /** Tries the witnesses that are strongest under some weights, and first the changes of those weights alone. */
    private void tryNear(Values hint) {
        List<Witness> witnesses = instance.peaks().rows().stream()
                .map(row -> PeakRows.strongest(row, hint::get))
                .distinct()
                .toList();
        if (!instance.cost().isConvex()) {
            best.offer(new BinaryChoice(witnesses, instance.bounds().allowingChangesOf(instance.clients(), hint)));
        }
        if (best.weights().isEmpty()) {
            best.offer(new BinaryChoice(witnesses, instance.bounds()));
        }
    }

    private void close(double totalWeight) {
        LpBranchAndBound tree = new LpBranchAndBound(instance, best);
        if (instance.engine().takesIntegers()) {
            if (tree.run(Math.min(MOST_EARLY_NODES, instance.clients().size() / CLIENTS_PER_EARLY_NODE))) {
                return;
            }
            OptionalDouble proved =
                    new LibrarySearch(instance, best, relaxRoot().implied(), totalWeight > 0 ? totalWeight : 1).run();
            if (proved.isPresent()) {
                best.raiseBound(proved.getAsDouble());
                return;
            }
        }
        tree.run(Long.MAX_VALUE);
    }
}
