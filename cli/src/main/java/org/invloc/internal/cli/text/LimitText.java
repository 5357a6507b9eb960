package org.invloc.internal.cli.text;

import java.util.List;
import java.util.Optional;
import org.invloc.api.LimitKind;

/** What is known of a cost once a limit has stopped the search. */
final class LimitText {
    private LimitText() {}

    /**
     * Gives the bounds and the remedy.
     *
     * @param aim what was tried, such as "making (3, 5) optimal"
     * @param found the cost of the best answer found, if there is one
     */
    static List<String> lines(LimitKind kind, String aim, double lowerBound, Optional<Double> found) {
        return lines(
                kind,
                aim + " costs at least " + NumberText.amount(lowerBound)
                        + found.map(cost -> " and at most " + NumberText.amount(cost))
                                .orElse(", if it can be done"));
    }

    /** Says what is known, in a clause, and gives the remedy. */
    static List<String> lines(LimitKind kind, String known) {
        boolean rounds = kind == LimitKind.ROUNDS;
        return List.of(
                "Stopped at the limit on " + (rounds ? "rounds" : "time") + ": " + known + ".",
                "Allow more with " + (rounds ? "--max-iterations" : "--time-limit") + ".");
    }
}
