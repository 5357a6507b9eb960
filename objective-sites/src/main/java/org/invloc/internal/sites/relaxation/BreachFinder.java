package org.invloc.internal.sites.relaxation;

import static org.invloc.internal.sites.relaxation.MedianBasis.NONE;

import java.util.Optional;

/**
 * The pricing of the {@link MedianSimplex}: picks the breach to mend next. Of the few largest it takes the steepest,
 * whose size is greatest against the length of its direction.
 */
final class BreachFinder {
    private static final double FEASIBLE = 1e-9;
    private static final int SHORTLIST = 8;

    /**
     * A condition that the present y breaks.
     *
     * @param client the client whose demand is not met exactly once, or {@code NONE}
     * @param site otherwise the basic site whose y is out of bounds
     * @param excess the demand that is unmet or, if negative, met twice; or how far y is above its bounds or below
     */
    record Breach(int client, int site, double excess) {}

    private final MedianBasis basis;
    private final double[] multipliers;
    private final Breach[] largest = new Breach[SHORTLIST];
    private int found;

    BreachFinder(MedianBasis basis, double[] multipliers) {
        this.basis = basis;
        this.multipliers = multipliers;
    }

    /** Returns the next breach, unless y is feasible. */
    Optional<Breach> next() {
        found = 0;
        for (int client = 0; client < multipliers.length; client++) {
            if (basis.rowOfClient[client] == NONE) {
                consider(client, NONE, unmetDemand(client));
            }
        }
        for (int column = 0; column < basis.size(); column++) {
            int site = basis.siteOfColumn[column];
            double y = basis.y[site];
            consider(NONE, site, y - Math.max(basis.lower(site), Math.min(basis.upper(site), y)));
        }
        Breach steepest = null;
        double most = 0;
        for (int k = 0; k < found; k++) {
            double slope = largest[k].excess * largest[k].excess / squaredLength(largest[k]);
            if (slope > most) {
                most = slope;
                steepest = largest[k];
            }
        }
        return Optional.ofNullable(steepest);
    }

    /** Returns the length of the list's front that a breach's client has once its multiplier starts to move. */
    int front(Breach breach) {
        double[] costs = basis.lists.costs(breach.client);
        double multiplier = multipliers[breach.client];
        double limit = breach.excess > 0 ? Math.nextUp(multiplier) : multiplier;
        int front = 0;
        while (front < costs.length && costs[front] < limit) {
            front++;
        }
        return front;
    }

    private double unmetDemand(int client) {
        int[] sites = basis.lists.sites(client);
        double[] costs = basis.lists.costs(client);
        double[] y = basis.y;
        double multiplier = multipliers[client];
        double demand = basis.demand(client);
        double met = 0;
        int k = 0;
        for (; k < costs.length && costs[k] < multiplier; k++) {
            met += y[sites[k]];
        }
        if (met > demand) {
            return demand - met;
        }
        for (; k < costs.length && costs[k] == multiplier; k++) {
            met += y[sites[k]];
        }
        return met < demand && multiplier < basis.lists.cap(client) ? demand - met : 0;
    }

    private void consider(int client, int site, double excess) {
        double size = Math.abs(excess);
        if (size > (found < SHORTLIST ? FEASIBLE : Math.abs(largest[SHORTLIST - 1].excess))) {
            int place = found < SHORTLIST ? found++ : SHORTLIST - 1;
            for (; place > 0 && Math.abs(largest[place - 1].excess) < size; place--) {
                largest[place] = largest[place - 1];
            }
            largest[place] = new Breach(client, site, excess);
        }
    }

    private double squaredLength(Breach breach) {
        double[] direction = breach.client == NONE
                ? basis.inverse.row(basis.columnOfSite[breach.site])
                : basis.directionOf(breach.client, front(breach));
        double sum = breach.client == NONE ? 0 : 1;
        for (int row = 0; row < basis.size(); row++) {
            sum += direction[row] * direction[row];
        }
        return sum;
    }
}
