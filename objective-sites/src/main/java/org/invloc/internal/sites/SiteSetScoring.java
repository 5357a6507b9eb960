package org.invloc.internal.sites;

import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Assignment;
import org.invloc.api.Detail;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Score;
import org.invloc.api.SetRules;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.DriftSearch;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Terms;

/** The terms and the score of a set of sites, where each client's term rises with the distance to its nearest site. */
abstract class SiteSetScoring implements Scoring<SiteSet>, Terms<SiteSet> {
    final SiteDistances distances;
    final SetRules rules;

    SiteSetScoring(SiteDistances distances, SetRules rules) {
        this.distances = distances;
        this.rules = rules;
    }

    /** Returns a client's term at this distance, or infinity if no set may leave it there. */
    abstract double termAt(double distance);

    /** Returns how far a site serves. */
    abstract double reach();

    /** Returns, in the user's terms, a score that is better than this one by an amount. */
    abstract Score improved(Score score, double amount);

    /** Returns the search for a target's worst rivals, which builds on the forward one. */
    abstract DriftSearch<SiteSet> driftSearch(SiteSetSearch forward);

    /** Returns the set to give in place of a best one, among those that tie with it. */
    SiteSet preferredTo(SiteSet best, Values weights) {
        return best;
    }

    /** Returns what each candidate costs to open. */
    double[] openingCosts() {
        return new double[rules.candidates().ids().size()];
    }

    @Override
    public double value(int client, SiteSet set) {
        return termAt(IntStream.of(set.indices())
                .mapToDouble(site -> distances.between(client, site))
                .min()
                .orElse(Double.POSITIVE_INFINITY));
    }

    @Override
    public void values(SiteSet set, double[] into) {
        distances.nearest(set, into);
        for (int i = 0; i < into.length; i++) {
            into[i] = termAt(into[i]);
            if (into[i] == Double.POSITIVE_INFINITY) {
                throw new InvalidInputException(
                        "Client \"" + distances.clients().id(i) + "\" can reach no site of " + set + distances.limit()
                                + ". Choose a set that reaches every client, " + distances.remedies());
            }
        }
    }

    @Override
    public double sum(SiteSet set, Values weights) {
        double[] terms = new double[weights.size()];
        values(set, terms);
        return Values.generate(terms.length, i -> weights.get(i) * terms[i]).sum();
    }

    @Override
    public double score(SiteSet set, Values weights) {
        return total(set, weights);
    }

    @Override
    public boolean hasConstant() {
        return constant().isPresent();
    }

    /** Counts the sites that would close, or those that would open if they are more. */
    @Override
    public double separation(SiteSet one, SiteSet other) {
        return Math.max(one.without(other).size(), other.without(one).size());
    }

    @Override
    public List<Detail> details(SiteSet set) {
        return List.of(assignment(set));
    }

    Assignment assignment(SiteSet set) {
        double[] lengths = new double[distances.clients().size()];
        int[] servers = distances.nearest(set, lengths);
        for (int i = 0; i < servers.length; i++) {
            servers[i] = lengths[i] <= reach() ? servers[i] : -1;
        }
        return Assignment.of(set, servers, Values.owning(lengths));
    }
}
