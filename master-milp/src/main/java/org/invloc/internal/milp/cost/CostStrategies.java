package org.invloc.internal.milp.cost;

import java.util.Optional;
import org.invloc.api.ChangeCost;
import org.invloc.internal.milp.search.CostStrategy;

/** The one place that tells the costs apart. A new cost does not compile until it is handled here. */
public final class CostStrategies {
    private CostStrategies() {}

    /** Returns the strategy, unless the cost cannot be put as linear and mixed-integer programs. */
    public static Optional<CostStrategy> of(ChangeCost cost) {
        return switch (cost) {
            case LINEAR -> Optional.of(new LinearStrategy());
            case CHEBYSHEV -> Optional.of(new ChebyshevStrategy());
            case HAMMING -> Optional.of(new HammingStrategy());
            case QUADRATIC -> Optional.empty();
        };
    }
}
