package org.invloc.internal.sites.cover;

import java.util.BitSet;
import java.util.Optional;

/** The cheapest cover so far, and the cost that the next one must not exceed. */
final class BestCover {
    /** A cover that is cheaper by a smaller share is not looked for. */
    static final double TIE = 1e-10;

    private final CoverProblem problem;
    private final double step;
    private Optional<BitSet> set = Optional.empty();
    private double cutoff;

    /** Takes the most that a cover may cost to be of use. */
    BestCover(CoverProblem problem, double ceiling) {
        this.problem = problem;
        step = problem.rules().costStep();
        double dearest =
                Math.min(ceiling, problem.rules().costOf(problem.rules().usable()));
        double most = dearest * (1 + TIE);
        cutoff = step > TIE * Math.abs(most) ? Math.min(most, step * Math.floor(most / step) * (1 + TIE)) : most;
    }

    private BestCover(BestCover other) {
        problem = other.problem;
        step = other.step;
        cutoff = other.cutoff;
    }

    /** Returns one with the same cutoff and no cover yet, for another thread. */
    BestCover copy() {
        return new BestCover(this);
    }

    /** Keeps a copy of the set if it is a cover within the cutoff. */
    void offer(BitSet offered) {
        double cost = problem.rules().costOf(offered);
        if (cost <= cutoff && problem.admits(offered)) {
            set = Optional.of((BitSet) offered.clone());
            cutoff = Math.nextDown(cost - Math.max(step - TIE * cost, TIE * cost));
        }
    }

    Optional<BitSet> set() {
        return set;
    }

    /** Returns the cost above which a cover is of no use. */
    double cutoff() {
        return cutoff;
    }

    /** Returns the number of which every cover's cost is a whole multiple. */
    double step() {
        return step;
    }

    /** Raises a lower bound to the next cost that a cover can have. */
    double roundedUp(double bound) {
        return step > TIE * bound ? Math.max(0, step * Math.ceil(bound * (1 - TIE) / step)) : bound;
    }
}
