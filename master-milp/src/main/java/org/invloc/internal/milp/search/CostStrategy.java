package org.invloc.internal.milp.search;

import java.util.Optional;
import java.util.OptionalInt;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Values;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.spi.TimedEngine;
import org.invloc.internal.milp.linear.LpResult;
import org.invloc.internal.milp.linear.WeightBounds;
import org.invloc.internal.milp.peaks.WitnessRows;

/** All that the master needs to know about one cost of change. The defaults suit a convex cost. */
public interface CostStrategy {
    /**
     * The columns of one change in a mixed-integer program.
     *
     * @param amount how far the weight moves
     * @param binary whether it may move at all, or {@link SparseProgram#NO_COLUMN}
     */
    record Columns(int amount, int binary) {}

    /** Puts the cost into one mixed-integer program. */
    interface Pricing {
        /** Adds a change that runs from zero to an upper bound, with the {@link #charge} for one unit of it. */
        Columns add(double upper, double charge);
    }

    /** One node of a branch and bound, solved as a linear program. */
    interface Relaxation {
        /** Returns weights that satisfy the node's rows, and a bound on the cost of all that do. */
        LpResult result();

        /** Returns decisions that all weights of the node obey if they are cheaper than the best. */
        default ChangeDecisions implied() {
            return ChangeDecisions.NONE;
        }

        /** Returns the change that is undercharged most, unless the weights pay their true cost. */
        default OptionalInt undercharged() {
            return OptionalInt.empty();
        }
    }

    ChangeCost kind();

    /** Tells whether linear rows alone leave a linear program. Otherwise every change needs a binary. */
    default boolean isConvex() {
        return true;
    }

    /** Returns what one change of a positive amount costs at a price. */
    default double charge(double price, double amount) {
        return price * amount;
    }

    /** Returns the cost of two sets of changes together. */
    default double join(double one, double other) {
        return one + other;
    }

    /**
     * Looks at the data before any solving.
     *
     * @throws InvalidInputException if it lacks something that this cost needs
     */
    default void check(MasterInstance instance) {}

    /** Returns the solver for linear rows within bounds, once the binaries are set. */
    WitnessRows.RowSolver solver(Clients clients, WeightBounds bounds, TimedEngine engine);

    /** Narrows bounds to the changes that cost no more than this on their own. */
    default WeightBounds affordable(Clients clients, WeightBounds bounds, double cost) {
        return bounds.affordable(clients, cost);
    }

    /** Narrows bounds to weights that cost no more than these, if the cost leaves such ties to be broken. */
    Optional<WeightBounds> noDearerThan(Clients clients, WeightBounds bounds, Values weights);

    /** Relaxes a node, given a cost that is known not to exceed its answer. */
    default Relaxation relax(MasterInstance instance, BestWeights best, SearchBranch branch, double floor) {
        LpResult result = instance.solve(new BinaryChoice(branch.witnesses(), instance.bounds()), floor);
        return () -> result;
    }

    /** Returns a second bound on the cost of weights that beat the best, for when the relaxation's is not enough. */
    default double furtherBound(MasterInstance instance, BestWeights best) {
        return 0;
    }

    /** Starts to price the changes of a program. */
    Pricing pricingIn(SparseProgram program);
}
