package org.invloc.internal.core.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Nouns;
import org.invloc.api.Numbers;
import org.invloc.api.Provenance;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.internal.core.checks.CheckedSubproblem;

/** Warns of weights that are right, but of no use as a plan. */
public final class WeightWarnings {
    /** The warning for new weights under which all sites tie. */
    public static final Warning ALL_ZERO = new Warning(
            Warning.ALL_WEIGHTS_ZERO,
            "Every weight is zero, so all sites tie and the target"
                    + " is optimal only in name. Use `keep-total`, or bound the decreases with `max-decrease`.");

    /** A weight that grows to more than this multiple of today's is no plan. */
    private static final double SURGE = 10;

    private WeightWarnings() {}

    /** Names the weight without a bound that grows most, if it surges. One from zero has no factor. */
    static Optional<Warning> ifExtreme(CheckedSubproblem subproblem, Values weights, Provenance settings) {
        Clients clients = subproblem.problem().clients();
        int worst = -1;
        double factor = SURGE;
        for (int i = 0; i < weights.size(); i++) {
            if (clients.maxIncrease(i) == Double.POSITIVE_INFINITY
                    && clients.weight(i) > 0
                    && weights.get(i) > factor * clients.weight(i)) {
                worst = i;
                factor = weights.get(i) / clients.weight(i);
            }
        }
        if (worst < 0) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "extreme-change",
                Nouns.of(clients).in("The weight of \"") + clients.id(worst) + "\" grows from "
                        + Numbers.brief(clients.weight(worst))
                        + " to " + Numbers.brief(weights.get(worst)) + ", " + Numbers.brief(factor, 3)
                        + " times as much. " + remedies(settings, subproblem.takesShare())));
    }

    private static String remedies(Provenance settings, boolean takesShare) {
        List<String> ways = new ArrayList<>();
        if (settings.cost() == ChangeCost.LINEAR || settings.cost() == ChangeCost.HAMMING) {
            ways.add("`cost quadratic`" + (settings.isRelative() ? "" : " with `relative`"));
            ways.add("`cost chebyshev`" + (settings.isRelative() ? "" : " with `relative`"));
        } else if (!settings.isRelative()) {
            ways.add("`relative`");
        }
        ways.add("a bound such as `max-increase 50%`");
        boolean exact = settings.within() == 0 && settings.budget().isEmpty();
        return "To spread the change, use " + String.join(", or ", ways) + "."
                + (exact && takesShare ? " `within 2%` asks only that the target come near to the best site." : "");
    }
}
