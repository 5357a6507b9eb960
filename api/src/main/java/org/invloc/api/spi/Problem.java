package org.invloc.api.spi;

import java.util.function.Consumer;
import org.invloc.api.Clients;
import org.invloc.api.Point;

/** A setup together with its clients: what an objective and a subproblem solver get for one solve. */
public final class Problem {
    private final Setup setup;
    private final Clients clients;
    private final Deadline deadline;
    private final Terms<Point> distances;
    private final Consumer<String> progress;

    private Problem(
            Setup setup, Clients clients, Deadline deadline, Terms<Point> distances, Consumer<String> progress) {
        this.setup = setup;
        this.clients = clients;
        this.deadline = deadline;
        this.distances = distances;
        this.progress = progress;
    }

    /** Puts a problem together. */
    public static Problem of(Setup setup, Clients clients, Deadline deadline) {
        return new Problem(setup, clients, deadline, setup.metric().distancesTo(clients), line -> {});
    }

    /**
     * Returns this problem with another {@linkplain Setup#share() share}.
     *
     * @since 1.1
     */
    public Problem withShare(double share) {
        return new Problem(setup.withShare(share), clients, deadline, distances, progress);
    }

    /**
     * Returns this problem with a listener for its {@link #progress}.
     *
     * @since 1.1
     */
    public Problem withProgress(Consumer<String> listener) {
        return new Problem(setup, clients, deadline, distances, listener);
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

    /**
     * Tells the user how a long search stands, about once a second: "best 5819, bound 5790".
     *
     * @since 1.1
     */
    public void progress(String line) {
        progress.accept(line);
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return setup + ", for " + clients;
    }
}
