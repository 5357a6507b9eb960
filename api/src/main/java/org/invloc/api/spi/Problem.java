package org.invloc.api.spi;

import org.invloc.api.Clients;
import org.invloc.api.Point;

/** A setup together with its clients: what an objective and a subproblem solver get for one solve. */
public final class Problem {
    private final Setup setup;
    private final Clients clients;
    private final Deadline deadline;
    private final Terms<Point> distances;

    private Problem(Setup setup, Clients clients, Deadline deadline) {
        this.setup = setup;
        this.clients = clients;
        this.deadline = deadline;
        distances = setup.metric().distancesTo(clients);
    }

    /** Puts a problem together. */
    public static Problem of(Setup setup, Clients clients, Deadline deadline) {
        return new Problem(setup, clients, deadline);
    }

    /** Returns what the user chose. */
    public Setup setup() {
        return setup;
    }

    /** Returns the clients. */
    public Clients clients() {
        return clients;
    }

    /** Returns when work must stop. */
    public Deadline deadline() {
        return deadline;
    }

    /** Returns the distances to the clients under the chosen metric. */
    public Terms<Point> distances() {
        return distances;
    }
}
