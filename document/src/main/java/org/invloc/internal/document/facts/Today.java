package org.invloc.internal.document.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.api.Score;
import org.invloc.api.Site;
import org.invloc.api.SiteSet;
import org.invloc.api.Standing;
import org.invloc.api.Status;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.SiteNames;

/**
 * How things stand under today's weights.
 *
 * @param best the best site
 * @param target what the target scores, if there is one
 * @param gap the share by which it trails, which is not finite if no share can say it
 */
public record Today(Location best, Optional<Score> target, double gap) {

    private static final int MOST_NAMED = 6;

    public static Today of(Standing standing) {
        return new Today(standing.best(), Optional.of(standing.targetScore()), standing.gap());
    }

    /** Returns what the context knows. Some scores are better high and some low, so the gap is only a size. */
    public static Optional<Today> in(AnswerContext context) {
        return context.bestToday().map(best -> {
            double bestValue = best.score().value();
            double targetValue = context.targetToday().map(Score::value).orElse(Double.NaN);
            return new Today(best, context.targetToday(), Math.abs((targetValue - bestValue) / bestValue));
        });
    }

    /** Returns the best site, and how the target stands against it. */
    public List<Figure> figures(Clients clients, SiteNames names) {
        double bestValue = best.score().value();
        int digits =
                Amounts.digitsToTellApart(bestValue, target.map(Score::value).orElse(bestValue));
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure(
                "Best " + SiteNames.noun(best.site()) + (isProved() ? " today" : " found today"),
                names.brief(best.site()),
                names.neighbourhood(best.site()).map(near -> near + "; ").orElse("")
                        + spell(best.score(), digits, clients)));
        target.ifPresent(
                score -> figures.add(new Figure("Target today", standing(score), spell(score, digits, clients))));
        return figures;
    }

    /** Says how today's best set differs from a target that trails it. */
    public Optional<String> swapFrom(Site site, Clients clients) {
        return site instanceof SiteSet own
                        && best.site() instanceof SiteSet other
                        && gap >= Scores.NEGLIGIBLE_SHARE
                        && !own.equals(other)
                ? Optional.of("The best set " + (isProved() ? "" : "found ") + "today would "
                        + Relocation.of(own, other, clients.isGeographic()).inWords(MOST_NAMED) + ".")
                : Optional.empty();
    }

    private boolean isProved() {
        return best.status() == Status.OPTIMAL;
    }

    private String standing(Score score) {
        double difference = Math.abs(score.value() - best.score().value());
        if (difference == 0 || gap < Scores.NEGLIGIBLE_SHARE) {
            return isProved() ? "Ties with the best" : "No worse";
        }
        // The target may well beat a site that is not proved best.
        return (Double.isFinite(gap) ? Amounts.share(gap) : Amounts.full(difference))
                + (isProved() ? " worse" : " apart");
    }

    private String spell(Score score, int digits, Clients clients) {
        return score.label() + " " + Amounts.said(score.value(), digits)
                + Scores.unit(score, best.provenance(), clients)
                + Scores.average(score, best.provenance(), clients)
                        .map(mean -> " (" + mean + ")")
                        .orElse("");
    }
}
