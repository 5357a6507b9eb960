package org.invloc.internal.core.checks;

import org.invloc.api.Clients;
import org.invloc.api.Site;
import org.invloc.internal.api.proof.Tolerances;

/**
 * How closely the rows of one target must hold, as {@linkplain org.invloc.api.Row#violation violations}. These are the
 * {@link Tolerances}, widened to the rounding of the coordinates.
 *
 * @param noise a violation up to this is rounding, whatever it might cost
 * @param aim the loop adds any row that is missed by more
 * @param enough an optimal answer misses no row by more
 */
public record RowTolerance(double noise, double aim, double enough) {
    /** Returns the tolerance for one target. */
    public static RowTolerance of(Clients clients, Site target) {
        return new RowTolerance(Tolerances.SUM_ROUNDING, Tolerances.ROW_AIM, Tolerances.ROW_ENOUGH)
                .atLeast(Tolerances.coordinateRounding(clients, target));
    }

    /** Returns a tolerance that lets this violation pass. */
    public RowTolerance atLeast(double violation) {
        return new RowTolerance(Math.max(noise, violation), Math.max(aim, violation), Math.max(enough, violation));
    }

    /** Returns the share of the target's score by which a rival may lead: a second test, behind the sharper rows. */
    double lead() {
        return 10 * enough;
    }

    /**
     * Returns the violation above which a row is worth adding. A missed row costs about its violation times the
     * multipliers, so large ones call for more than the aim. The rows for a share close in on their limit without ever
     * reaching it, so there the loop also stops short of the aim, once the cost is settled.
     */
    double worthAdding(Proposal proposal, double share) {
        if (proposal.sensitivity() == 0 || proposal.cost() == 0) {
            return aim;
        }
        double harmless = Tolerances.COST_GAP * proposal.cost() / proposal.sensitivity();
        // Another row may bind next, with larger multipliers, so what is missed must be slight beside the share too.
        double settled = Math.min(enough / 2, Tolerances.COST_ACCURACY * share);
        return Math.max(noise, Math.min(harmless, Math.max(aim, settled)));
    }
}
