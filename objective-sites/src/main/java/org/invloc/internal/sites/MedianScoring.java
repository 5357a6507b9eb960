package org.invloc.internal.sites;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.invloc.api.InvalidInputException;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Score;
import org.invloc.api.SetRules;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.DriftSearch;
import org.invloc.api.spi.Ties;

/** The score of the p-median: rate × Σ weight × distance, and the opening costs if there are any. */
final class MedianScoring extends SiteSetScoring {
    private final Optional<OpeningCosts> opening;
    private final double rate;

    private MedianScoring(SiteDistances distances, SetRules rules, Optional<OpeningCosts> opening) {
        super(distances, rules);
        this.opening = opening;
        rate = opening.map(OpeningCosts::rate).orElse(1.0);
    }

    static MedianScoring ofDistance(SiteDistances distances) {
        return new MedianScoring(distances, SetRules.ofCount(distances.candidates()), Optional.empty());
    }

    static MedianScoring withCosts(SiteDistances distances, OpeningCosts opening) {
        int sites = distances.candidates().ids().size();
        if (opening.costs().size() != sites) {
            throw new InvalidInputException("There are " + sites + " candidate sites, but "
                    + opening.costs().size() + " opening costs. Give one for each site.");
        }
        return new MedianScoring(distances, SetRules.ofAnySize(distances.candidates()), Optional.of(opening));
    }

    @Override
    double termAt(double distance) {
        // A pair without a way has none at a rate of zero either.
        return distance == Double.POSITIVE_INFINITY ? distance : rate * distance;
    }

    @Override
    double reach() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    DriftSearch<SiteSet> driftSearch(SiteSetSearch forward) {
        return new MedianDrift(this, forward);
    }

    @Override
    double[] openingCosts() {
        return opening.map(given -> given.costs().toArray()).orElseGet(super::openingCosts);
    }

    @Override
    public Optional<ToDoubleFunction<SiteSet>> constant() {
        return opening.map(given -> given::sumOver);
    }

    @Override
    Score improved(Score score, double amount) {
        return new Score(score.label(), Math.max(0, score.value() - amount));
    }

    @Override
    public Score describe(SiteSet set, Values weights) {
        return new Score(opening.isPresent() ? "total cost" : "total weighted distance", score(set, weights));
    }

    @Override
    public double resolution(Ties ties) {
        return rate * distances.resolution();
    }
}
