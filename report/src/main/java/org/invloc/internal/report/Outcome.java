package org.invloc.internal.report;

import org.invloc.api.CostMap;
import org.invloc.api.Numbers;
import org.invloc.api.Status;

/** What a cost map says of one site. */
enum Outcome {
    PRICED("Can be made optimal"),
    ALL_ZERO("Only with all weights zero"),
    INFEASIBLE("Infeasible"),
    UNDECIDED("Stopped by a limit");

    private final String label;

    Outcome(String label) {
        this.label = label;
    }

    static Outcome of(CostMap.Entry entry) {
        if (entry.cost().isPresent()) {
            return entry.allWeightsZero() ? ALL_ZERO : PRICED;
        }
        return entry.status() == Status.INFEASIBLE ? INFEASIBLE : UNDECIDED;
    }

    /** Spells the cost with its caveat, or says why there is none. */
    static String spell(CostMap.Entry entry) {
        if (entry.cost().isEmpty()) {
            return of(entry) == INFEASIBLE ? "infeasible" : "undecided";
        }
        String cost = Numbers.brief(entry.cost().getAsDouble());
        if (entry.allWeightsZero()) {
            return cost + " (all zero)";
        }
        return entry.status() == Status.OPTIMAL ? cost : cost + " (not proved)";
    }

    String label() {
        return label;
    }

    long countIn(CostMap map) {
        return map.entries().stream().filter(entry -> of(entry) == this).count();
    }
}
