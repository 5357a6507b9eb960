package org.invloc.internal.core.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.invloc.api.Groups;
import org.invloc.api.LimitReachedException;
import org.invloc.api.LinearRow;
import org.invloc.api.Nouns;
import org.invloc.api.Row;
import org.invloc.api.RowOrigin;
import org.invloc.internal.api.Prose;
import org.invloc.internal.core.checks.CheckedMaster;
import org.invloc.internal.core.checks.OptimalityCheck;
import org.invloc.internal.core.checks.RowTolerance;
import org.invloc.internal.core.planning.SideRows;

/** Puts an infeasible master into the user's terms. */
final class InfeasibilityExplainer {
    /** A longer list of groups is cut off, with the number left out. */
    private static final int GROUPS_NAMED = 5;

    private final CheckedMaster.Factory masters;
    private final InverseTask task;
    private final SideRows sideRows;

    InfeasibilityExplainer(CheckedMaster.Factory masters, InverseTask task) {
        this.masters = masters;
        this.task = task;
        sideRows = task.sideRows();
    }

    String explain(OptimalityCheck check, CheckedMaster master) {
        return bySideRowsAlone().orElseGet(() -> byTarget(check, master));
    }

    /** A proof may draw on the target's rows though it need not, and then another target would be bad advice. */
    private Optional<String> bySideRowsAlone() {
        RowTolerance tolerance = RowTolerance.of(task.clients(), task.target());
        try (CheckedMaster master = masters.open(task.subproblem().problem(), sideRows.all(), tolerance)) {
            return master.solve().isPresent()
                    ? Optional.empty()
                    : Optional.of(Nouns.of(task.clients())
                                    .in("Whatever the target, there are no weights within the bounds such that ")
                            + conditionsIn(master.proof()) + ". Allow larger changes, or loosen those rows.");
        } catch (LimitReachedException e) {
            return Optional.empty(); // The answer stands without this.
        }
    }

    private String byTarget(OptimalityCheck check, CheckedMaster master) {
        String reason = check.explain(master.objectiveProof())
                .orElse(Nouns.of(task.clients())
                        .in("Every allowed weighting leaves some site better than the target."));
        String conditions = conditionsIn(master.proof());
        return conditions.isEmpty()
                ? reason + " Allow larger changes, or choose another target."
                : reason + " Allowed means within the bounds, and such that " + conditions
                        + ". Loosen either, or choose another target.";
    }

    /** The proof is empty if the master gave none, and then every side row may be to blame. */
    private String conditionsIn(Map<Row, Double> proof) {
        List<String> conditions = new ArrayList<>();
        for (LinearRow row : sideRows.others()) {
            if (proof.isEmpty() || proof.containsKey(row)) {
                conditions.add(row.name());
            }
        }
        List<LinearRow> groups = proof.isEmpty()
                ? sideRows.ofGroups()
                : ObstructingGroups.in(proof, sideRows.ofGroups(), task.clients());
        if (groups.size() == 1) {
            conditions.add(groups.get(0).name());
        } else if (!groups.isEmpty()) {
            conditions.add(keptTotals(groups));
        }
        return String.join(" and ", conditions);
    }

    private String keptTotals(List<LinearRow> rows) {
        Groups groups = Objects.requireNonNull(sideRows.groups());
        int named = rows.size() <= GROUPS_NAMED + 1 ? rows.size() : GROUPS_NAMED;
        List<String> labels = new ArrayList<>();
        for (LinearRow row : rows.subList(0, named)) {
            RowOrigin.KeptTotal total = (RowOrigin.KeptTotal) row.origin().orElseThrow();
            labels.add('"' + total.group().orElseThrow() + '"');
        }
        if (named < rows.size()) {
            labels.add((rows.size() - named) + " more");
        }
        return groups.name() + " " + Prose.list(labels) + " keep their totals";
    }
}
