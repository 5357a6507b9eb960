package org.invloc.internal.report.pages;

import java.util.Optional;
import java.util.OptionalDouble;
import org.invloc.api.Clients;
import org.invloc.api.LimitKind;
import org.invloc.api.Numbers;
import org.invloc.api.Result;
import org.invloc.api.Status;
import org.invloc.internal.report.content.Page;
import org.invloc.internal.report.content.PageContext;
import org.invloc.internal.report.content.Phrases;
import org.invloc.internal.report.content.WeightChanges;

/** Answers the question in one sentence, claiming no more than the result's status allows. */
final class ResultHeadline {
    private final Result result;
    private final Clients clients;
    private final Goal goal;
    private final String target;

    private ResultHeadline(Result result, Clients clients) {
        this.result = result;
        this.clients = clients;
        goal = new Goal(result.within());
        target = Phrases.target(result.target(), clients);
    }

    static Page.Headline of(PageContext context, Result result, Optional<WeightChanges> changes) {
        ResultHeadline headline = new ResultHeadline(result, context.clients());
        if (result instanceof Result.Infeasible infeasible) {
            return new Page.Headline(
                    result.status(),
                    "No allowed change of weights " + headline.goal.makes(headline.target) + ".",
                    context.worded(infeasible.explanation()));
        }
        if (result instanceof Result.Limit limit) {
            OptionalDouble found =
                    changes.stream().mapToDouble(best -> best.result().cost()).findFirst();
            return stopped(limit.kind(), headline.goal.making(headline.target), limit.lowerBound(), found);
        }
        return new Page.Headline(result.status(), headline.solved(changes.orElseThrow()), "");
    }

    /** Says what a search knew when it was stopped. */
    static Page.Headline stopped(LimitKind limit, String task, double lowerBound, OptionalDouble bestFound) {
        String cause = Phrases.stoppedBy(limit);
        if (bestFound.isPresent()) {
            return new Page.Headline(
                    Status.LIMIT,
                    cause + ": " + task + " costs between " + Numbers.brief(lowerBound) + " and "
                            + Numbers.brief(bestFound.getAsDouble()) + ".",
                    "This page shows the cheapest way that was found.");
        }
        String sentence = lowerBound > 0
                ? cause + ": " + task + " costs at least " + Numbers.brief(lowerBound) + ", if it can be done at all."
                : cause + " before anything was known about " + task + ".";
        return new Page.Headline(Status.LIMIT, sentence, "");
    }

    private String solved(WeightChanges changes) {
        boolean proved = result.status() == Status.OPTIMAL;
        String cost = Numbers.brief(changes.result().cost());
        if (changes.leaveNoWeight()) {
            return changes.count() == 0
                    ? "Every weight is zero already, so " + target + " ties with all other sites."
                    : "The cheapest way " + (proved ? "" : "found ") + "to " + goal.make(target)
                            + " is to drop every weight to zero, at a cost of " + cost
                            + ", which only makes all sites tie.";
        }
        OptionalDouble budget = result.provenance().budget();
        if (proved && budget.isPresent() && result.within() > 0) {
            return "A budget of " + Numbers.brief(budget.getAsDouble()) + " " + goal.makes(target) + ", and "
                    + extent(changes) + ".";
        }
        if (changes.count() == 0) {
            return proved
                    ? "No weight needs to change: " + target + " is " + goal.state() + " already."
                    : "No weight was changed: " + target + " may be " + goal.state()
                            + " already, but that is not proved.";
        }
        if (!proved) {
            return "Changing " + counted(changes) + " at a cost of " + cost + " may " + goal.make(target)
                    + ", but that is not proved.";
        }
        if (isSpread(changes)) {
            return "No weight need change by more than " + Phrases.atMost(changes.largestShare()) + " for " + target
                    + " to be " + goal.state() + ".";
        }
        return "The cheapest way to " + goal.make(target) + " costs " + cost + " and " + extent(changes) + ".";
    }

    /** A cost that spreads the change touches nearly all weights, so their largest share tells more than their number. */
    private boolean isSpread(WeightChanges changes) {
        boolean spreads = switch (result.provenance().cost()) {
            case QUADRATIC, CHEBYSHEV -> true;
            case LINEAR, HAMMING -> false;
        };
        return spreads && changes.count() > 0 && changes.largestShare() < 1;
    }

    private String extent(WeightChanges changes) {
        return isSpread(changes)
                ? "changes no weight by more than " + Phrases.atMost(changes.largestShare())
                : "changes " + counted(changes);
    }

    private String counted(WeightChanges changes) {
        return changes.count() + " of " + Phrases.count(clients.size(), "weight");
    }
}
