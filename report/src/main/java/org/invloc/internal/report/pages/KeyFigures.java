package org.invloc.internal.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.invloc.api.Location;
import org.invloc.api.Numbers;
import org.invloc.api.Provenance;
import org.invloc.api.Score;
import org.invloc.api.SiteSet;
import org.invloc.api.Status;
import org.invloc.internal.report.content.Page;
import org.invloc.internal.report.content.PageContext;
import org.invloc.internal.report.content.Phrases;

/** The key figures under the headline. */
final class KeyFigures {
    /** Two sums over many clients that agree to this share differ only by rounding. */
    private static final double SAME_SCORE = 1e-10;

    private KeyFigures() {}

    /** Returns today's best site and how the target stands against it, as far as they are known. */
    static List<Page.Figure> today(PageContext context) {
        List<Page.Figure> figures = new ArrayList<>();
        context.today().ifPresent(today -> {
            Location best = today.best();
            figures.add(new Page.Figure(
                    "Best " + (best.site() instanceof SiteSet ? "set" : "site")
                            + (best.status() == Status.OPTIMAL ? " today" : " found today"),
                    Phrases.found(best.site(), context.clients()),
                    spell(best.score(), best.provenance())));
            today.target()
                    .ifPresent(target -> figures.add(
                            new Page.Figure("Target today", gap(today, target), spell(target, best.provenance()))));
        });
        return figures;
    }

    private static String gap(PageContext.Today today, Score target) {
        double difference = Math.abs(target.value() - today.best().score().value());
        if (difference == 0 || today.gap() <= SAME_SCORE) {
            return "Ties with the best";
        }
        String size = Double.isFinite(today.gap()) ? Numbers.percent(today.gap()) : Numbers.brief(difference);
        // The target may well beat a site that is not proved best.
        return size + (today.best().status() == Status.OPTIMAL ? " worse" : " apart");
    }

    private static String spell(Score score, Provenance provenance) {
        String unit = score.label().contains("distance") ? Phrases.distanceUnit(provenance) : "";
        return score.label() + " " + Numbers.brief(score.value()) + unit;
    }

    static Page.Figure cost(double cost, Status status, double lowerBound) {
        return new Page.Figure("Cost", Numbers.brief(cost), proof(status, lowerBound));
    }

    static String proof(Status status, double lowerBound) {
        return status == Status.OPTIMAL ? "proved cheapest" : "not proved; at least " + Numbers.brief(lowerBound);
    }

    /** Returns the status of many answers together, which are only as sure as the least sure. */
    static Status weakest(List<Status> statuses) {
        return Stream.of(Status.LIMIT, Status.APPROXIMATE, Status.OPTIMAL)
                .filter(statuses::contains)
                .findFirst()
                .orElse(Status.INFEASIBLE);
    }

    static Page.Figure lowerBound(double lowerBound, String remark) {
        return new Page.Figure("Cost", "at least " + Numbers.brief(lowerBound), remark);
    }
}
