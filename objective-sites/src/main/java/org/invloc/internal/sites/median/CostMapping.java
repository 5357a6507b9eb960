package org.invloc.internal.sites.median;

/** A client's term as a function of the distance to its nearest site, with which it never falls. Thread-safe. */
@FunctionalInterface
public interface CostMapping {
    /** Returns the term, or infinity if no set may leave the client so far. The distance may be infinite. */
    double of(int client, double distance);
}
