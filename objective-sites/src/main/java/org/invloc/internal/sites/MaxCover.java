package org.invloc.internal.sites;

import java.util.ArrayList;
import java.util.List;
import org.invloc.api.Detail;
import org.invloc.api.Score;
import org.invloc.api.SetRules;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.DriftSearch;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Support;
import org.invloc.api.spi.Ties;

/** Maximises the weight within a radius of some site, or exactly at it. The score is the weight that a set misses. */
public final class MaxCover extends SiteSetObjective {
    private static final Parameter RADIUS = Parameter.required("radius", "how far a site covers");

    /** For {@link java.util.ServiceLoader}. */
    public MaxCover() {}

    @Override
    public String id() {
        return "max-cover";
    }

    @Override
    public String description() {
        return "Several candidate sites, with the most weight within a radius of one";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(RADIUS);
    }

    @Override
    public Support supports(Setup setup) {
        setup.parameters().positive(RADIUS);
        return Support.yes();
    }

    @Override
    SiteSetScoring scoringOf(Problem problem) {
        return new Coverage(
                new SiteDistances(problem), problem.setup().parameters().positive(RADIUS));
    }

    private static final class Coverage extends SiteSetScoring {
        private final double reach;

        Coverage(SiteDistances distances, double radius) {
            super(distances, SetRules.ofCount(distances.candidates()));
            reach = radius + Ties.rounding(radius) + distances.resolution();
            RadiusCheck.require(distances, radius, reach);
        }

        @Override
        double termAt(double distance) {
            return distance <= reach ? 0 : 1;
        }

        @Override
        double reach() {
            return reach;
        }

        @Override
        Score improved(Score score, double amount) {
            return new Score(score.label(), score.value() + amount);
        }

        @Override
        DriftSearch<SiteSet> driftSearch(SiteSetSearch forward) {
            return DriftSearch.ofCover(this, forward);
        }

        @Override
        SiteSet preferredTo(SiteSet best, Values weights) {
            return new TyingCovers(this, weights).nearest(best);
        }

        @Override
        public List<Detail> details(SiteSet set) {
            List<Detail> details = new ArrayList<>(super.details(set));
            if (rules.allow(set)) {
                new TyingCovers(this, distances.clients().weights())
                        .smaller(set)
                        .ifPresent(fewer -> details.add(
                                new Detail.Quantity("sitesThatSuffice", "Sites that would do as well", fewer.size())));
            }
            return details;
        }

        @Override
        public Score describe(SiteSet set, Values weights) {
            return new Score("weight covered", covered(set, weights));
        }

        @Override
        public double resolution(Ties ties) {
            return 0;
        }

        @Override
        public double shareBase(double atTarget, double atRival) {
            return 1 - atTarget;
        }

        /** The rival covers 1 + gap times the weight that the target does. */
        @Override
        public double gap(SiteSet target, SiteSet rival, Values weights) {
            double own = covered(target, weights);
            double lead = covered(rival, weights) - own;
            return lead <= 0 ? 0 : lead / own;
        }

        /** Adds up afresh, since the total less the weight missed would lose a small one to rounding. */
        private double covered(SiteSet set, Values weights) {
            double[] missed = new double[weights.size()];
            values(set, missed);
            return Values.generate(missed.length, i -> weights.get(i) * (1 - missed[i]))
                    .sum();
        }
    }
}
