package org.invloc.internal.milp.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.program.EngineAnswer;
import org.invloc.internal.milp.linear.LpResult;
import org.invloc.internal.milp.linear.RowCombination;
import org.invloc.internal.milp.linear.WeightBounds;

/**
 * Sets the binaries with the library's mixed-integer solver.
 *
 * <p>The library only proposes binaries and a lower bound; weights come from a linear program. A proposal that
 * leaned on a tolerance is rejected, and the library is asked again. The best cost so far narrows the bounds and sets
 * the unit of cost, so the last program is scaled to the answer, whatever the data's range.
 */
final class LibrarySearch {
    /** A bound counts only if it comes from a program whose unit of cost is at most this many times the answer. */
    private static final double COARSEST_UNIT = 16;

    /** The share of the cost by which the library's bound may be off through its tolerances. */
    private static final double ACCURACY = 2e-8;

    private final MasterInstance instance;
    private final BestWeights best;
    private final ChangeDecisions fixed;
    private final double weightUnit;
    private final List<Rejection> rejections = new ArrayList<>();

    /** The least lower bound of the choices rejected as too dear, which the library no longer sees. */
    private double rejectedBound = Double.POSITIVE_INFINITY;

    /** A choice that is not to be made again, with a ray if that is because it is infeasible. */
    private record Rejection(BinaryChoice choice, Optional<RowCombination> ray) {}

    /**
     * Prepares the search.
     *
     * @param fixed decisions that all cheaper weights than the best obey
     * @param weightUnit the size of all weights together
     */
    LibrarySearch(MasterInstance instance, BestWeights best, ChangeDecisions fixed, double weightUnit) {
        this.instance = instance;
        this.best = best;
        this.weightUnit = weightUnit;
        // The best weights stay feasible, so a library that misses them returns a bound that is seen to be wrong.
        this.fixed = best.weights()
                .map(weights -> fixed.obeyedBy(instance.clients(), weights))
                .orElse(fixed);
    }

    /**
     * Improves the best weights, and returns the lower bound. There is none if no big M is finite, if the library gives
     * up, or if weights in hand contradict it.
     */
    OptionalDouble run() {
        while (true) {
            WeightBounds bounds = best.narrowedBounds();
            double costUnit = best.weights().isPresent() ? best.cost() : guessCost();
            if (costUnit == 0) {
                return OptionalDouble.of(0);
            }
            if (IntStream.range(0, instance.peaks().levels())
                    .anyMatch(level -> Double.isInfinite(instance.peaks().ceiling(level, bounds)))) {
                return OptionalDouble.empty();
            }
            MixedIntegerProgram mixed = new MixedIntegerProgram(instance, best, fixed, weightUnit, costUnit);
            EngineAnswer answer =
                    rejections.stream().allMatch(rejection -> mixed.exclude(rejection.choice(), rejection.ray()))
                            ? instance.engine().solve(mixed.program())
                            : new EngineAnswer.Infeasible();
            if (!(answer instanceof EngineAnswer.Optimum optimum)) {
                return answer instanceof EngineAnswer.Infeasible ? ifConsistent(rejectedBound) : OptionalDouble.empty();
            }
            boolean guessed = best.weights().isEmpty();
            BinaryChoice choice = mixed.choice(optimum.values());
            LpResult result = best.offer(choice);
            if (best.weights().isPresent() && (guessed || costUnit > COARSEST_UNIT * best.cost())) {
                continue;
            }
            double bound = Math.min(mixed.lowerBound(optimum), rejectedBound);
            if (bound >= best.cost() * (1 - ACCURACY) || !reject(choice, result)) {
                return ifConsistent(bound);
            }
        }
    }

    /** Returns false for a feasible choice under a Hamming cost, since a part of its changes may do for less. */
    private boolean reject(BinaryChoice choice, LpResult result) {
        if (result.weights().isEmpty()) {
            return rejections.add(new Rejection(choice, result.ray()));
        }
        if (!instance.cost().isConvex()) {
            return false;
        }
        rejectedBound = Math.min(rejectedBound, result.lowerBound());
        return rejections.add(new Rejection(choice, Optional.empty()));
    }

    private OptionalDouble ifConsistent(double bound) {
        double cost = best.cost();
        return bound >= cost * (1 - ACCURACY) && bound <= cost * (1 + ACCURACY)
                ? OptionalDouble.of(bound)
                : OptionalDouble.empty();
    }

    private double guessCost() {
        Clients clients = instance.clients();
        double price = 0;
        for (int i = 0; i < clients.size(); i++) {
            price = Math.max(price, Math.max(clients.costIncrease(i), clients.costDecrease(i)));
        }
        return price == 0 ? 1 : instance.cost().charge(price, weightUnit / clients.size());
    }
}
