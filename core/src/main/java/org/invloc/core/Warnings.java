package org.invloc.core;

import java.util.Optional;
import org.invloc.api.Values;
import org.invloc.api.Warning;

/** The warnings that solving, locating and verifying have in common. */
final class Warnings {
    static final Warning NOT_GLOBAL =
            new Warning("not-global", "The subproblem solver could not prove that no other site is better.");

    private Warnings() {}

    static Optional<Warning> ifAllZero(Values weights) {
        for (int i = 0; i < weights.size(); i++) {
            if (weights.get(i) != 0) {
                return Optional.empty();
            }
        }
        return Optional.of(new Warning(
                Warning.ALL_WEIGHTS_ZERO,
                "Every weight is zero, so all sites tie and the target"
                        + " is optimal only in name. Use --keep-total, or bound the decreases with --max-decrease."));
    }
}
