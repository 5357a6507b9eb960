package org.invloc.api.spi;

import org.invloc.api.Clients;

/** A provider that finds the cheapest weights under given rows. */
public interface MasterSolver extends Provider {
    /** Tells whether it minimises this cost under these kinds of row. */
    Support supports(MasterRequest request);

    /** Starts one solve, for a request that it supports. */
    Master open(MasterRequest request, Clients clients, Deadline deadline);
}
