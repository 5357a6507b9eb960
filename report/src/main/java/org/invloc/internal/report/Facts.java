package org.invloc.internal.report;

import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.Location;
import org.invloc.api.Numbers;
import org.invloc.api.Result;
import org.invloc.api.Score;
import org.invloc.api.Status;

/** The key figures under the answer. */
final class Facts {
    /** Two sums over many clients that agree to this share differ only by rounding. */
    private static final double SAME_SCORE = 1e-10;

    private Facts() {}

    static Page.Fact bestToday(Location best, Clients clients) {
        return new Page.Fact(
                best.status() == Status.OPTIMAL ? "Best site today" : "Best site found today",
                Words.found(best.site(), clients),
                spell(best.score()));
    }

    static Page.Fact targetToday(Score target, Location best) {
        return new Page.Fact("Target today", gap(target, best), spell(target));
    }

    /** Some scores are better high and some low, so only the size of the gap is used. */
    private static String gap(Score target, Location today) {
        double best = Math.abs(today.score().value());
        double gap = Math.abs(target.value() - today.score().value());
        if (gap <= SAME_SCORE * best) {
            return "Ties with the best";
        }
        String size = best > 0 ? Numbers.brief(100 * gap / best, 3) + "%" : Numbers.brief(gap);
        // The target may well beat a site that is not proved best.
        return size + (today.status() == Status.OPTIMAL ? " worse" : " apart");
    }

    private static String spell(Score score) {
        return score.label() + " " + Numbers.brief(score.value());
    }

    static Page.Fact cost(Result.Solved result) {
        return new Page.Fact(
                "Cost",
                Numbers.brief(result.cost()),
                result.status() == Status.OPTIMAL
                        ? "proved cheapest"
                        : "not proved; at least " + Numbers.brief(result.lowerBound()));
    }

    static Page.Fact lowerBound(Result.Limit result) {
        return new Page.Fact(
                "Cost",
                "at least " + Numbers.brief(result.lowerBound()),
                "after " + Words.count(result.trace().size(), "round"));
    }

    static Page.Fact quantity(Detail.Quantity quantity) {
        return new Page.Fact(quantity.label(), Numbers.brief(quantity.value()), "under the new weights");
    }
}
