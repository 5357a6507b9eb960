package org.invloc.internal.report;

import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Numbers;
import org.invloc.api.Result;
import org.invloc.api.Status;

/** Answers the question in one sentence, claiming no more than the result's status allows. */
final class ResultAnswer {
    private ResultAnswer() {}

    static Page.Answer of(Result result, Clients clients, Optional<Changes> changes) {
        String target = Words.given(result.target(), clients);
        if (result instanceof Result.Infeasible infeasible) {
            return new Page.Answer(
                    result.status(),
                    "No allowed change of weights makes " + target + " optimal.",
                    Words.message(infeasible.explanation()));
        }
        String sentence = result instanceof Result.Limit limit
                ? stopped(limit, target)
                : solved(changes.orElseThrow(), clients, target);
        return new Page.Answer(result.status(), sentence, "");
    }

    private static String stopped(Result.Limit limit, String target) {
        String cause = switch (limit.kind()) {
            case TIME -> "Time ran out";
            case ROUNDS -> "The rounds ran out";
            case INTERRUPT -> "The search was interrupted";
        };
        return limit.lowerBound() > 0
                ? cause + ": making " + target + " optimal costs at least " + Numbers.brief(limit.lowerBound())
                        + ", if it can be done at all."
                : cause + " before anything was known about making " + target + " optimal.";
    }

    private static String solved(Changes changes, Clients clients, String target) {
        boolean proved = changes.result().status() == Status.OPTIMAL;
        String cost = Numbers.brief(changes.result().cost());
        if (changes.leaveNoWeight()) {
            return changes.count() == 0
                    ? "Every weight is zero already, so " + target + " ties with all other sites."
                    : "The cheapest way " + (proved ? "" : "found ") + "to make " + target
                            + " optimal is to drop every weight to zero, at a cost of " + cost
                            + ", which only makes all sites tie.";
        }
        if (changes.count() == 0) {
            return proved
                    ? "No weight needs to change: " + target + " is optimal already."
                    : "No weight was changed: " + target + " may be optimal already, but that is not proved.";
        }
        String share = changes.count() + " of " + Words.count(clients.size(), "weight");
        return proved
                ? "The cheapest way to make " + target + " optimal costs " + cost + " and changes " + share + "."
                : "Changing " + share + " at a cost of " + cost + " may make " + target
                        + " optimal, but that is not proved.";
    }
}
