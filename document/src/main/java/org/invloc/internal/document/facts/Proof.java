package org.invloc.internal.document.facts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.invloc.api.LimitKind;
import org.invloc.api.Status;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.content.Headline;
import org.invloc.internal.document.words.CostMeasure;
import org.invloc.internal.document.words.Goal;

/** Says how sure a cost is, and what is known once a limit has stopped the search. */
public final class Proof {
    private Proof() {}

    /** Returns the status of many answers together, which are only as sure as the least sure. */
    public static Status weakest(List<Status> statuses) {
        return Stream.of(Status.LIMIT, Status.APPROXIMATE, Status.OPTIMAL)
                .filter(statuses::contains)
                .findFirst()
                .orElse(Status.INFEASIBLE);
    }

    /** Ends a sentence about an answer that was found. */
    public static String ending(Status status) {
        return status == Status.OPTIMAL ? "." : "; this is not proved.";
    }

    /** Returns "costs 5", or "costs about 5" if that is not proved. */
    public static String takes(CostMeasure measure, double cost, Status status) {
        return measure.takes((status == Status.OPTIMAL ? "" : "about ") + measure.said(cost));
    }

    public static Figure figure(CostMeasure measure, double cost, Status status, double lowerBound) {
        String proved = measure.isPrice() ? "proved cheapest" : "proved least";
        return new Figure(
                measure.label(),
                measure.full(cost),
                status == Status.OPTIMAL ? proved : "not proved; at least " + measure.full(lowerBound));
    }

    /** Gives the bounds on the cost of a goal: the lower one, and the cost of the best answer found, if any. */
    public static Headline stopped(
            LimitKind limit, Goal goal, CostMeasure measure, double lowerBound, Optional<Double> found) {
        if (found.isPresent()) {
            String range = "between " + measure.full(lowerBound) + " and " + measure.full(found.get());
            return stopped(limit, goal.making() + " " + measure.takes(range));
        }
        return stopped(
                limit,
                lowerBound > 0
                        ? goal.making() + " " + measure.takes("at least " + measure.full(lowerBound))
                                + ", if it can be done at all"
                        : "nothing is known yet about " + goal.making());
    }

    /** Names the limit, and then what is known. */
    public static Headline stopped(LimitKind limit, String known) {
        String cause = switch (limit) {
            case TIME -> "Time ran out";
            case ROUNDS -> "The rounds ran out";
            case INTERRUPT -> "The search was interrupted";
        };
        return Headline.of(Status.LIMIT, cause + ": " + known + ".");
    }

    public static String remedy(LimitKind limit, AnswerContext context) {
        return context.worded(
                limit == LimitKind.ROUNDS ? "Allow more with `max-iterations`." : "Allow more with `time-limit`.");
    }
}
