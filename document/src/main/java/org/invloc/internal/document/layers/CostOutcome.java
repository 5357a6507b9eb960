package org.invloc.internal.document.layers;

import org.invloc.api.CostMap;
import org.invloc.api.Status;
import org.invloc.internal.document.words.CostMeasure;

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

    static CostOutcome of(CostMap.Entry entry) {
        if (entry.cost().isPresent()) {
            return entry.allWeightsZero() ? ALL_ZERO : PRICED;
        }
        return entry.status() == Status.INFEASIBLE ? INFEASIBLE : UNDECIDED;
    }

    /** Spells the cost with its caveat, or says why there is none. */
    public static String spell(CostMap.Entry entry, CostMeasure measure) {
        if (entry.cost().isEmpty()) {
            return of(entry) == INFEASIBLE ? "infeasible" : "undecided";
        }
        String cost = measure.full(entry.cost().getAsDouble());
        if (entry.allWeightsZero()) {
            return cost + " (all zero)";
        }
        return entry.status() == Status.OPTIMAL ? cost : cost + " (not proved)";
    }

    public String label() {
        return label;
    }

    public boolean holdsFor(CostMap.Entry entry) {
        return of(entry) == this;
    }

    public int countIn(CostMap map) {
        return (int) map.entries().stream().filter(this::holdsFor).count();
    }
}
