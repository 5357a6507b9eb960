package org.invloc.api.spi;

import java.util.Optional;
import java.util.Set;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;

/** A provider that finds the cheapest weights under given rows. */
public interface MasterSolver extends Provider {
    /**
     * Returns the costs that it can tell apart, by default linear, Hamming and Chebyshev. It is never asked about another, nor
     * given one, since it might take it for one that it knows.
     */
    default Set<ChangeCost> knownCosts() {
        return Set.of(ChangeCost.LINEAR, ChangeCost.HAMMING, ChangeCost.CHEBYSHEV);
    }

    /** Tells whether it minimises this cost under these kinds of row. */
    Support supports(MasterRequest request);

    /** Starts one solve, for a request that it supports. */
    Master open(MasterRequest request, Clients clients, Deadline deadline);

    /**
     * Returns its library for plain programs, if it has one, which other providers then get as {@link Problem#engine}.
     * The library must not be loaded before the engine is used.
     */
    default Optional<Engine> engine() {
        return Optional.empty();
    }
}
