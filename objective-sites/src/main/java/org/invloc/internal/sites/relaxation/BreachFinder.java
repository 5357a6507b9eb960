package org.invloc.internal.sites.relaxation;

import static org.invloc.internal.sites.relaxation.MedianBasis.NONE;

import java.util.Arrays;
import java.util.Optional;

/**
 * The pricing of the {@link MedianSimplex}: picks the breach to mend next. Of the few largest it takes the steepest,
 * whose size is greatest against the length of its direction.
 */
final class BreachFinder {
    private static final double FEASIBLE = 1e-9;
    private static final double UNCHANGED = 1e-12;
    private static final int SHORTLIST = 8;

    /** With so many clients for a site, neighbours break alike, and a sample of them shows a good breach. */
    private static final int CROWD = 8;

    private static final int SAMPLE = 192;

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
    private int turn;

    /** For each client, the sum of y over the sites that cost less than its multiplier, and with those that tie. */
    private final double[] below;

    private final double[] upTo;

    /** What those sums hold for. A multiplier of NaN means that they are unknown. */
    private final double[] knownY;

    private final double[] knownMultipliers;

    BreachFinder(MedianBasis basis, double[] multipliers) {
        this.basis = basis;
        this.multipliers = multipliers;
        below = new double[multipliers.length];
        upTo = new double[multipliers.length];
        knownY = new double[basis.lists.siteCount()];
        knownMultipliers = new double[multipliers.length];
        forget();
    }

    /** Goes on from the sums of another, which may have had fewer clients. */
    BreachFinder(MedianBasis basis, double[] multipliers, BreachFinder other) {
        this(basis, multipliers);
        System.arraycopy(other.below, 0, below, 0, other.below.length);
        System.arraycopy(other.upTo, 0, upTo, 0, other.upTo.length);
        System.arraycopy(other.knownY, 0, knownY, 0, knownY.length);
        System.arraycopy(other.knownMultipliers, 0, knownMultipliers, 0, other.knownMultipliers.length);
    }

    /** Has the sums added up afresh. */
    void forget() {
        Arrays.fill(knownMultipliers, Double.NaN);
    }

    /** Returns the next breach, unless y is feasible. */
    Optional<Breach> next() {
        found = 0;
        if (multipliers.length >= CROWD * Math.max(SAMPLE, knownY.length)) {
            considerSample();
        }
        if (found < SHORTLIST) {
            found = 0;
            considerAll();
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

    /** Looks at every so many clients, and at others the next time. */
    private void considerSample() {
        int stride = multipliers.length / SAMPLE;
        turn = (turn + 1) % stride;
        for (int client = turn; client < multipliers.length; client += stride) {
            if (basis.rowOfClient[client] == NONE) {
                addUp(client, basis.y);
                considerClient(client);
                knownMultipliers[client] = Double.NaN;
            }
        }
    }

    private void considerAll() {
        followSites();
        for (int client = 0; client < multipliers.length; client++) {
            if (basis.rowOfClient[client] == NONE) {
                if (knownMultipliers[client] != multipliers[client]) {
                    addUp(client, knownY);
                }
                considerClient(client);
            } else if (knownMultipliers[client] != multipliers[client]) {
                knownMultipliers[client] = Double.NaN;
            }
        }
    }

    private void considerClient(int client) {
        double demand = basis.demand(client);
        if (below[client] > demand + FEASIBLE || upTo[client] < demand - FEASIBLE) {
            consider(client, NONE, unmetDemand(client, demand));
        }
    }

    /** Brings the sums into line with the y that have changed. */
    private void followSites() {
        SiteColumns columns = basis.lists.columns();
        for (int site = 0; site < knownY.length; site++) {
            double change = basis.y[site] - knownY[site];
            if (Math.abs(change) > UNCHANGED) {
                knownY[site] = basis.y[site];
                int[] clients = columns.clients(site);
                double[] costs = columns.costs(site);
                for (int k = 0; k < clients.length; k++) {
                    double multiplier = knownMultipliers[clients[k]];
                    below[clients[k]] += costs[k] < multiplier ? change : 0;
                    upTo[clients[k]] += costs[k] <= multiplier ? change : 0;
                }
            }
        }
    }

    private void addUp(int client, double[] y) {
        int[] sites = basis.lists.sites(client);
        double[] costs = basis.lists.costs(client);
        double multiplier = multipliers[client];
        double met = 0;
        int k = 0;
        for (; k < costs.length && costs[k] < multiplier; k++) {
            met += y[sites[k]];
        }
        below[client] = met;
        for (; k < costs.length && costs[k] == multiplier; k++) {
            met += y[sites[k]];
        }
        upTo[client] = met;
        knownMultipliers[client] = multiplier;
    }

    private double unmetDemand(int client, double demand) {
        if (below[client] > demand) {
            return demand - below[client];
        }
        return multipliers[client] < basis.lists.cap(client) ? demand - upTo[client] : 0;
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
