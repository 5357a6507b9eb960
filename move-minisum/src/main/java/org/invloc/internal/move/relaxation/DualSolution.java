package org.invloc.internal.move.relaxation;

import java.util.List;

/**
 * Where the ascent of a Lagrangian dual ended.
 *
 * @param end why it ended
 * @param best the column with the best bound, or for an infeasible problem the one priced at the ray
 * @param mixture columns whose mixture satisfies the rows at about that bound, if the dual was solved
 */
public record DualSolution(End end, PricedColumn best, List<Share> mixture) {
    /** Why an ascent ends. The bound holds in every case. */
    public enum End {
        SOLVED,
        CUT_OFF,
        INFEASIBLE,
        /** At the deadline, or with multipliers that grow for ever and yet are no ray. */
        UNDECIDED
    }

    /** A column and its part in a mixture. */
    public record Share(PricedColumn column, double part) {}

    public double bound() {
        return best.bound();
    }

    /** Returns what the mixture costs. */
    public double cost() {
        return mixture.stream()
                .mapToDouble(share -> share.part() * share.column().cost())
                .sum();
    }

    public double[] multipliers() {
        return best.multipliers();
    }
}
