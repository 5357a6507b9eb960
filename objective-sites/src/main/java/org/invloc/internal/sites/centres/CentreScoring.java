package org.invloc.internal.sites.centres;

import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Detail;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Score;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Scoring;
import org.invloc.internal.sites.SiteDistances;

/** Scores a set by the largest weighted distance from a client to its nearest site. */
final class CentreScoring implements Scoring<SiteSet> {
    static final String LABEL = "largest weighted distance";

    private final SiteDistances distances;

    CentreScoring(SiteDistances distances) {
        this.distances = distances;
    }

    /** A client without a way rules a set out, even if it weighs nothing. */
    static double largest(double[] lengths, Values weights) {
        return IntStream.range(0, lengths.length)
                .mapToDouble(i -> Double.isFinite(lengths[i]) ? weights.get(i) * lengths[i] : lengths[i])
                .max()
                .orElse(0);
    }

    /** Returns each client's distance to the set, and refuses a set that strands one. */
    double[] lengths(SiteSet set) {
        double[] lengths = new double[distances.clients().size()];
        distances.nearest(set, lengths);
        for (int client = 0; client < lengths.length; client++) {
            if (lengths[client] == Double.POSITIVE_INFINITY) {
                throw new InvalidInputException(
                        "Client \"" + distances.clients().id(client) + "\" can reach no site of " + set
                                + distances.limit() + ". Choose a set that reaches every client, "
                                + distances.remedies());
            }
        }
        return lengths;
    }

    @Override
    public double score(SiteSet set, Values weights) {
        return largest(lengths(set), weights);
    }

    @Override
    public Score describe(SiteSet set, Values weights) {
        return new Score(LABEL, score(set, weights));
    }

    /** Counts the sites that would close. */
    @Override
    public double separation(SiteSet one, SiteSet other) {
        return one.without(other).size();
    }

    @Override
    public List<Detail> details(SiteSet set) {
        return List.of(RuledSites.assignment(distances, set, (client, distance) -> Double.isFinite(distance)));
    }
}
