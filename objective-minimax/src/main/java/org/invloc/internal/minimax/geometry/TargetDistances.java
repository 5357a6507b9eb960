package org.invloc.internal.minimax.geometry;

import org.invloc.api.Clients;
import org.invloc.api.spi.Deadline;

/** How far each client is from the target of one solve, and how sure that is. */
public interface TargetDistances {
    Clients clients();

    Deadline deadline();

    double distance(int client);

    /** Returns the share of the client's distance that is in doubt. */
    double doubt(int client);

    /** Returns the least that the client's weighted distance can be. */
    default double atLeast(int client, double weight) {
        return weight * distance(client) * (1 - doubt(client));
    }
}
