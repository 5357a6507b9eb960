package org.invloc.api.spi;

import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.DistancesToSites;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.jspecify.annotations.Nullable;

/** Finds the distances to the clients' candidates on first use, and keeps them, since a metric may search long for them. */
final class CandidateDistances {
    private final Setup setup;
    private final Clients clients;
    private final Deadline deadline;
    private @Nullable DistancesToSites found;

    CandidateDistances(Setup setup, Clients clients, Deadline deadline) {
        this.setup = setup;
        this.clients = clients;
        this.deadline = deadline;
    }

    Candidates candidates() {
        return clients.attachment(Candidates.class)
                .orElseThrow(() -> new InvalidInputException("The objective \""
                        + setup.objective().id() + "\" chooses among candidate sites, but the clients have"
                        + " none. Attach them with Clients.with(Candidates)."));
    }

    synchronized DistancesToSites get() {
        if (found == null) {
            Candidates candidates = candidates();
            DistancesToSites exact = candidates.matrix().map(this::fitting).orElseGet(() -> fromMetric(candidates));
            DistancesToSites all = candidates
                    .rounding()
                    .<DistancesToSites>map(rounding -> new RoundedDistances(exact, rounding))
                    .orElse(exact);
            double limit = candidates.maxDistance();
            found = limit == Double.POSITIVE_INFINITY ? all : new LimitedDistances(all, limit);
        }
        return found;
    }

    private DistancesToSites fitting(DistanceMatrix matrix) {
        if (matrix.clients() != clients.size()) {
            throw new InvalidInputException("There are " + clients.size() + " clients, but the matrix has "
                    + matrix.clients() + " rows. Give one for each client.");
        }
        return matrix;
    }

    private DistancesToSites fromMetric(Candidates candidates) {
        double xLimit = clients.isGeographic() ? 360 : Clients.LARGEST_NUMBER;
        double yLimit = clients.isGeographic() ? 90 : Clients.LARGEST_NUMBER;
        int sites = candidates.ids().size();
        for (int site = 0; site < sites; site++) {
            Point place = candidates.places().get(site);
            if (Math.abs(place.x()) > xLimit || Math.abs(place.y()) > yLimit) {
                throw new InvalidInputException("The site \"" + candidates.ids().get(site) + "\" stands at "
                        + clients.nameOf(place) + ". Give coordinates of the clients' kind, within "
                        + Numbers.brief(xLimit) + " and " + Numbers.brief(yLimit) + " of zero.");
            }
        }
        DistancesToSites supplied = setup.metric().distancesToSites(clients, candidates.places(), deadline);
        return new CheckedDistances(supplied, setup.norm(), clients.size(), sites);
    }
}
