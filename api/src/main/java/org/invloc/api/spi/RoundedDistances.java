package org.invloc.api.spi;

import org.invloc.api.DistancesToSites;
import org.invloc.api.NearSites;
import org.invloc.api.Rounding;
import org.invloc.api.Values;

/**
 * Distances as whole numbers. To the nearest, one that {@linkplain Ties ties} with a half goes up. Down, the computed
 * number is cut off as it stands, since published optima rest on that: 4.1 − 1.1 is just below 3, and gives 2.
 */
final class RoundedDistances implements DistancesToSites {
    private final DistancesToSites exact;
    private final Rounding rounding;
    private final double half;

    RoundedDistances(DistancesToSites exact, Rounding rounding) {
        this.exact = exact;
        this.rounding = rounding;
        half = 0.5 - exact.resolution();
    }

    @Override
    public int clients() {
        return exact.clients();
    }

    @Override
    public int sites() {
        return exact.sites();
    }

    @Override
    public double get(int client, int site) {
        return rounded(exact.get(client, site));
    }

    @Override
    public Values toSite(int site) {
        return rounded(exact.toSite(site));
    }

    @Override
    public Values fromClient(int client) {
        return rounded(exact.fromClient(client));
    }

    @Override
    public NearSites near(int client, int count) {
        return exact.near(client, count).mapped(this::rounded);
    }

    private Values rounded(Values distances) {
        return Values.generate(distances.size(), k -> rounded(distances.get(k)));
    }

    private double rounded(double distance) {
        double whole = Math.floor(distance);
        boolean roundsUp =
                rounding == Rounding.NEAREST && distance > whole && distance - whole + Ties.rounding(distance) >= half;
        return roundsUp ? whole + 1 : whole;
    }
}
