package org.invloc.internal.sites.centres;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.Detail;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Score;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Ties;
import org.invloc.internal.sites.SiteDistances;

/** Scores a cover by the number or the cost of its sites. Any other set scores infinity, and cannot be described. */
final class CoverScoring implements Scoring<SiteSet> {
    /** A share of the weight that holds in the decimals typed may be missed by this much in binary. */
    private static final double ROUNDING_OF_SUMS = 1e-12;

    private final SiteDistances distances;
    private final Optional<OpeningCosts> openingCosts;
    private final double radius;
    private final double share;
    private final Needs.Reach reach;

    CoverScoring(Problem problem) {
        distances = new SiteDistances(problem);
        openingCosts = problem.clients().attachment(OpeningCosts.class);
        radius = problem.setup().parameters().positive(SetCover.RADIUS);
        share = problem.setup().parameters().share(SetCover.COVER);
        double longest = radius + Ties.rounding(radius) + distances.resolution();
        reach = (client, distance) -> distance <= longest;
        if (openingCosts.filter(costs -> costs.rate() != 1).isPresent()) {
            throw new InvalidInputException("A cover pays for its sites and not for distance, so the `rate` would be"
                    + " ignored. Leave it out, and name the costs with `opening-cost`.");
        }
        int sites = problem.candidates().ids().size();
        if (costs().size() != sites) {
            throw new InvalidInputException("There are " + sites + " candidate sites, but " + costs().size()
                    + " opening costs. Give one for each site.");
        }
    }

    SiteDistances distances() {
        return distances;
    }

    /** Returns what each site adds to the score. */
    Values costs() {
        return openingCosts
                .map(OpeningCosts::costs)
                .orElseGet(() -> Values.filled(distances.candidates().ids().size(), 1));
    }

    /** A whole cover has every client, even one that weighs nothing. */
    Needs needs(Values weights) {
        return share == 1
                ? Needs.ofAll(weights.size(), reach)
                : new Needs(reach, weights, (1 - share + ROUNDING_OF_SUMS * share) * weights.sum());
    }

    Score described(double value) {
        return new Score(openingCosts.isPresent() ? "total opening cost" : "number of sites", value);
    }

    /** Returns words for what a cover does: "covers every client within the `radius` of 5". */
    String goal() {
        return "covers " + (share == 1 ? "every client" : Numbers.percent(share) + " of the weight") + within();
    }

    /**
     * Says what some sites lack, and how to ask for less.
     *
     * @param noSite names one of them, to follow "no"
     * @param lengths each client's distance to the nearest of them
     */
    String shortfall(String noSite, double[] lengths, Values weights) {
        int[] missed = IntStream.range(0, lengths.length)
                .filter(client -> !reach.covers(client, lengths[client]))
                .toArray();
        int farthest = IntStream.of(missed)
                .reduce((one, other) -> lengths[other] > lengths[one] ? other : one)
                .orElseThrow();
        double covered = 1 - IntStream.of(missed).mapToDouble(weights::get).sum() / weights.sum();
        double percent = Math.min(99.99, Math.floor(1e4 * covered) / 100);
        return "Client \"" + distances.clients().id(farthest) + "\""
                + (missed.length == 1 ? " has" : " and " + (missed.length - 1) + " more have") + " no " + noSite
                + within() + ". "
                + (Double.isFinite(lengths[farthest])
                        ? "Give `radius " + roundedUp(lengths[farthest]) + "`"
                        : "Add a site that it can reach" + distances.limit())
                + (percent > 0
                        ? ", or ask only for the weight that is covered, with `cover " + Numbers.brief(percent) + "%`."
                        : ".");
    }

    private static String roundedUp(double length) {
        return BigDecimal.valueOf(length)
                .round(new MathContext(4, RoundingMode.UP))
                .stripTrailingZeros()
                .toPlainString();
    }

    private String within() {
        return " within the `radius` of " + Numbers.brief(radius);
    }

    @Override
    public double score(SiteSet set, Values weights) {
        return needs(weights).areMetAt(lengths(set))
                ? openingCosts.map(costs -> costs.sumOver(set)).orElse((double) set.size())
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public Score describe(SiteSet set, Values weights) {
        double score = score(set, weights);
        if (score == Double.POSITIVE_INFINITY) {
            throw new InvalidInputException(shortfall("site of " + set, lengths(set), weights));
        }
        return described(score);
    }

    @Override
    public boolean hasConstant() {
        return true;
    }

    /** Counts the sites that would close, or those that would open if they are more. */
    @Override
    public double separation(SiteSet one, SiteSet other) {
        return Math.max(one.without(other).size(), other.without(one).size());
    }

    @Override
    public List<Detail> details(SiteSet set) {
        return List.of(RuledSites.assignment(distances, set, reach));
    }

    private double[] lengths(SiteSet set) {
        double[] lengths = new double[distances.clients().size()];
        distances.nearest(set, lengths);
        return lengths;
    }
}
