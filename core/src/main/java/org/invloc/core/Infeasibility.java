package org.invloc.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.invloc.api.LimitReachedException;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;
import org.invloc.api.spi.Problem;

/** Puts an infeasible master into the user's terms. */
final class Infeasibility {
    private final Plan plan;
    private final Problem problem;
    private final Tolerance tolerance;
    private final List<LinearRow> sideRows;

    Infeasibility(Plan plan, Problem problem, Tolerance tolerance, List<LinearRow> sideRows) {
        this.plan = plan;
        this.problem = problem;
        this.tolerance = tolerance;
        this.sideRows = sideRows;
    }

    String explain(Judge judge, Map<Row, Double> proof) {
        return bySideRowsAlone().orElseGet(() -> byTarget(judge, proof));
    }

    /** A proof may draw on the target's rows though it need not, and then another target would be bad advice. */
    private Optional<String> bySideRowsAlone() {
        try (CheckedMaster master = new CheckedMaster(plan, problem, tolerance)) {
            master.add(sideRows);
            return master.solve().isPresent()
                    ? Optional.empty()
                    : Optional.of("Whatever the target, there are no weights within the bounds such that "
                            + conditionsIn(master.proof()) + ". Allow larger changes, or loosen those rows.");
        } catch (LimitReachedException e) {
            return Optional.empty(); // The answer stands without this.
        }
    }

    private String byTarget(Judge judge, Map<Row, Double> proof) {
        Map<Row, Double> objectiveRows = new LinkedHashMap<>(proof);
        sideRows.forEach(objectiveRows::remove);
        String reason =
                judge.explain(objectiveRows).orElse("Every allowed weighting leaves some site better than the target.");
        String conditions = conditionsIn(proof);
        return conditions.isEmpty()
                ? reason + " Allow larger changes, or choose another target."
                : reason + " Allowed means within the bounds, and such that " + conditions
                        + ". Loosen either, or choose another target.";
    }

    /** The proof is empty if the master gave none, and then every side row may be to blame. */
    private String conditionsIn(Map<Row, Double> proof) {
        return sideRows.stream()
                .filter(row -> proof.isEmpty() || proof.containsKey(row))
                .map(LinearRow::name)
                .collect(Collectors.joining(" and "));
    }
}
