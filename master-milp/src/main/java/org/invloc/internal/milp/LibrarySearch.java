package org.invloc.internal.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;

/**
 * Sets the binaries with the library's mixed-integer solver.
 *
 * <p>The library only proposes binaries and a lower bound; weights come from the {@link Polisher}. A proposal that
 * leaned on a tolerance is rejected, and the library is asked again. The best cost so far narrows the bounds and sets
 * the unit of cost, so the last program is scaled to the answer, whatever the data's range.
 */
final class LibrarySearch {
    /** A bound counts only if it comes from a program whose unit of cost is at most this many times the answer. */
    private static final double COARSEST_UNIT = 16;

    /** The share of the cost by which the library's bound may be off through its tolerances. */
    private static final double ACCURACY = 2e-8;

    private final Instance instance;
    private final Incumbent incumbent;
    private final TimedEngine engine;
    private final double weightUnit;
    private final List<Rejection> rejections = new ArrayList<>();

    /** The least lower bound of the choices rejected as too dear, which the library no longer sees. */
    private double rejectedBound = Double.POSITIVE_INFINITY;

    /** Takes the size of all weights together. */
    LibrarySearch(Instance instance, Incumbent incumbent, double weightUnit, TimedEngine engine) {
        this.instance = instance;
        this.incumbent = incumbent;
        this.weightUnit = weightUnit;
        this.engine = engine;
    }

    /**
     * Improves the incumbent, and returns the lower bound. There is none if no big M is finite, if the library gives
     * up, or if weights in hand contradict it.
     */
    OptionalDouble run() {
        while (true) {
            Bounds bounds = incumbent.narrowedBounds();
            double costUnit = incumbent.weights().isPresent() ? incumbent.cost() : guessCost();
            if (costUnit == 0) {
                return OptionalDouble.of(0);
            }
            if (IntStream.range(0, instance.peaks().levels())
                    .anyMatch(level -> Double.isInfinite(instance.peaks().ceiling(level, bounds)))) {
                return OptionalDouble.empty();
            }
            MixedProgram mixed = new MixedProgram(instance, incumbent, weightUnit, costUnit, engine);
            Outcome outcome = rejections.stream().allMatch(mixed::exclude)
                    ? engine.solve(mixed.program())
                    : new Outcome.Infeasible();
            if (!(outcome instanceof Outcome.Optimum optimum)) {
                return outcome instanceof Outcome.Infeasible ? ifConsistent(rejectedBound) : OptionalDouble.empty();
            }
            boolean guessed = incumbent.weights().isEmpty();
            Choice choice = mixed.choice(optimum.values());
            Finding finding = incumbent.offer(choice);
            if (incumbent.weights().isPresent() && (guessed || costUnit > COARSEST_UNIT * incumbent.cost())) {
                continue;
            }
            double bound = Math.min(mixed.lowerBound(optimum), rejectedBound);
            if (bound >= incumbent.cost() * (1 - ACCURACY) || !reject(choice, finding)) {
                return ifConsistent(bound);
            }
        }
    }

    /** Returns false for a feasible choice under a Hamming cost, since some of its changes alone may be cheaper. */
    private boolean reject(Choice choice, Finding finding) {
        if (finding.weights().isEmpty()) {
            return rejections.add(new Rejection(choice, finding.ray()));
        }
        if (instance.cost() == ChangeCost.HAMMING) {
            return false;
        }
        rejectedBound = Math.min(rejectedBound, finding.lowerBound());
        return rejections.add(new Rejection(choice, Optional.empty()));
    }

    private OptionalDouble ifConsistent(double bound) {
        double cost = incumbent.cost();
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
        return price == 0 ? 1 : instance.cost() == ChangeCost.HAMMING ? price : price * weightUnit / clients.size();
    }
}
