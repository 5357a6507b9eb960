package org.invloc.api.spi;

import org.invloc.api.DistancesToSites;
import org.invloc.api.NearSites;
import org.invloc.api.Rounding;
import org.invloc.api.Values;

/** Distances as whole numbers. One that {@linkplain Ties ties} with the point where it would round up does so. */
final class RoundedDistances implements DistancesToSites {
    private final DistancesToSites exact;
    private final double fractionThatRoundsUp;

    RoundedDistances(DistancesToSites exact, Rounding rounding) {
        this.exact = exact;
        fractionThatRoundsUp = (rounding == Rounding.NEAREST ? 0.5 : 1) - exact.resolution();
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
        boolean roundsUp = distance > whole && distance - whole + Ties.rounding(distance) >= fractionThatRoundsUp;
        return roundsUp ? whole + 1 : whole;
    }
}
