package org.invloc.api.spi;

import java.util.Optional;
import java.util.function.Consumer;
import org.invloc.api.Attachment;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistancesToSites;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Point;

/** A setup together with its clients: what an objective and a subproblem solver get for one solve. */
public final class Problem {
    private final Setup setup;
    private final Clients clients;
    private final Deadline deadline;
    private final Terms<Point> distances;
    private final CandidateDistances toSites;
    private final Consumer<String> progress;
    private final Gap gap;

    private Problem(
            Setup setup,
            Clients clients,
            Deadline deadline,
            Terms<Point> distances,
            CandidateDistances toSites,
            Consumer<String> progress,
            Gap gap) {
        this.setup = setup;
        this.clients = clients;
        this.deadline = deadline;
        this.distances = distances;
        this.toSites = toSites;
        this.progress = progress;
        this.gap = gap;
    }

    /** Puts a problem together. */
    public static Problem of(Setup setup, Clients clients, Deadline deadline) {
        return new Problem(
                setup,
                clients,
                deadline,
                setup.metric().distancesTo(clients),
                new CandidateDistances(setup, clients, deadline),
                line -> {},
                Gap.NONE);
    }

    /** Returns this problem with another {@linkplain Setup#share() share}. */
    public Problem withShare(double share) {
        return new Problem(setup.withShare(share), clients, deadline, distances, toSites, progress, gap);
    }

    /** Returns this problem with other data for the objective. Unless that is the candidates, the distances are kept. */
    public Problem with(Attachment attachment) {
        Clients changed = clients.with(attachment);
        CandidateDistances kept =
                attachment instanceof Candidates ? new CandidateDistances(setup, changed, deadline) : toSites;
        return new Problem(setup, changed, deadline, distances, kept, progress, gap);
    }

    /** Returns this problem with a listener for its {@link #progress}. */
    public Problem withProgress(Consumer<String> listener) {
        return new Problem(setup, clients, deadline, distances, toSites, listener, gap);
    }

    /** Returns this problem with another {@link #gap}. */
    public Problem withGap(Gap allowed) {
        return new Problem(setup, clients, deadline, distances, toSites, progress, allowed);
    }

    /**
     * Returns how near to its bound {@link Subproblem#best} may stop, with {@link Rival#near}. It is {@link Gap#NONE}
     * unless the best site is the user's whole question.
     */
    public Gap gap() {
        return gap;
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
     * Returns the clients' candidate sites.
     *
     * @throws InvalidInputException if they have none
     */
    public Candidates candidates() {
        return toSites.candidates();
    }

    /**
     * Returns the distances to the {@link #candidates}: their matrix, or else those that the metric supplies. A pair
     * beyond their {@link Candidates#maxDistance} is infinitely far.
     *
     * @throws InvalidInputException if there are no candidates, or they do not fit the clients
     */
    public DistancesToSites distancesToSites() {
        return toSites.get();
    }

    /**
     * Returns the library for linear and mixed-integer programs, under the deadline: that of the chosen master, or else
     * of the highest in rank that has one and can run here. Asking may load native code, which takes about a second.
     */
    public Optional<TimedEngine> engine() {
        return setup.engine().map(engine -> new TimedEngine(engine, deadline));
    }

    /** Tells the user how a long search stands, about once a second: "best 5819, bound 5790". */
    public void progress(String line) {
        progress.accept(line);
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return setup + ", for " + clients;
    }
}
