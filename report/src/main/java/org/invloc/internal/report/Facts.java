package org.invloc.internal.report;

import java.util.List;
import java.util.Optional;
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

    private static final int MOST_NAMES = 8;

    private Facts() {}

    static Page.Fact bestToday(Location best, Clients clients) {
        return new Page.Fact(
                best.status() == Status.OPTIMAL ? "Best site today" : "Best site found today",
                Words.found(best.site(), clients),
                spell(best.score()));
    }

    static Page.Fact targetToday(Subject.Today today) {
        return new Page.Fact("Target today", gap(today), spell(today.target()));
    }

    /** Some scores are better high and some low, so only the size of the gap is used. */
    private static String gap(Subject.Today today) {
        double best = Math.abs(today.best().score().value());
        double gap = Math.abs(today.target().value() - today.best().score().value());
        if (gap <= SAME_SCORE * best) {
            return "Ties with the best";
        }
        String size = best > 0 ? Numbers.brief(100 * gap / best, 3) + "%" : Numbers.brief(gap);
        // The target may well beat a site that is not proved best.
        return size + (today.best().status() == Status.OPTIMAL ? " worse" : " apart");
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
                        : "not proved; the answer is at least " + Numbers.brief(result.lowerBound()));
    }

    static Page.Fact lowerBound(Result.Limit result) {
        return new Page.Fact(
                "Cost",
                "at least " + Numbers.brief(result.lowerBound()),
                "after " + Words.count(result.trace().size(), "round"));
    }

    /** Returns nothing for a kind of detail that an objective brought along. */
    static Optional<Page.Fact> detail(Detail detail, Clients clients) {
        if (detail instanceof Detail.Quantity quantity) {
            return Optional.of(new Page.Fact(detail.label(), Numbers.brief(quantity.value()), ""));
        }
        if (detail instanceof Detail.Group group) {
            List<String> names =
                    group.clients().stream().map(i -> Words.name(clients.id(i))).toList();
            return Optional.of(new Page.Fact(
                    detail.label(),
                    Words.count(names.size(), "client"),
                    String.join(", ", Words.firstFew(names, MOST_NAMES))));
        }
        return Optional.empty();
    }
}
