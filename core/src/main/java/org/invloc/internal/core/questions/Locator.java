package org.invloc.internal.core.questions;

import org.invloc.api.Clients;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Location;

/** Finds the best site for any number of problems, all under one time limit. Use it on one thread. */
@FunctionalInterface
public interface Locator {
    /**
     * Finds the best site under today's weights.
     *
     * @throws LimitReachedException at an interrupt, or at the time limit if the search has no site and bound to give
     */
    Location locate(Clients clients);
}
