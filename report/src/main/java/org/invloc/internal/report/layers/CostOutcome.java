package org.invloc.internal.report.layers;

import org.invloc.api.CostMap;
import org.invloc.api.Numbers;
import org.invloc.api.Status;

/** What a cost map says of one site. */
public enum CostOutcome {
    PRICED("Has a cost"),
    ALL_ZERO("Only with all weights zero"),
    INFEASIBLE("Infeasible"),
    UNDECIDED("Stopped by a limit");

    private final String label;

    CostOutcome(String label) {
        this.label = label;
    }

    public static CostOutcome of(CostMap.Entry entry) {
        if (entry.cost().isPresent()) {
            return entry.allWeightsZero() ? ALL_ZERO : PRICED;
        }
        return entry.status() == Status.INFEASIBLE ? INFEASIBLE : UNDECIDED;
    }

    /** Spells the cost with its caveat, or says why there is none. */
    public static String spell(CostMap.Entry entry) {
        if (entry.cost().isEmpty()) {
            return of(entry) == INFEASIBLE ? "infeasible" : "undecided";
        }
        String cost = Numbers.brief(entry.cost().getAsDouble());
        if (entry.allWeightsZero()) {
            return cost + " (all zero)";
        }
        return entry.status() == Status.OPTIMAL ? cost : cost + " (not proved)";
    }

    public String label() {
        return label;
    }

    public long countIn(CostMap map) {
        return map.entries().stream().filter(entry -> of(entry) == this).count();
    }
}
