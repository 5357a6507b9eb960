package org.invloc.core;

import java.util.List;
import java.util.function.Consumer;
import org.invloc.api.Clients;
import org.invloc.api.Groups;
import org.invloc.api.LinearRow;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.Site;
import org.invloc.internal.core.shares.Inquiry;
import org.jspecify.annotations.Nullable;

/** One inverse problem, with what only this call needs. Immutable. */
public final class SolveRequest {
    private final Clients clients;
    private final Site target;
    private final List<LinearRow> rows;
    private final @Nullable Groups groups;
    private final Consumer<Round> listener;
    private final Consumer<String> progress;
    private final boolean wantsToday;

    private SolveRequest(
            Clients clients,
            Site target,
            List<LinearRow> rows,
            @Nullable Groups groups,
            Consumer<Round> listener,
            Consumer<String> progress,
            boolean wantsToday) {
        this.clients = clients;
        this.target = target;
        this.rows = List.copyOf(rows);
        this.groups = groups;
        this.listener = listener;
        this.progress = progress;
        this.wantsToday = wantsToday;
    }

    /** Asks what making this target optimal costs. */
    public static SolveRequest of(Clients clients, Site target) {
        return new SolveRequest(clients, target, List.of(), null, round -> {}, line -> {}, false);
    }

    /** Returns this request with rows that the new weights must also satisfy. */
    public SolveRequest withRows(List<LinearRow> rows) {
        return new SolveRequest(clients, target, rows, groups, listener, progress, wantsToday);
    }

    /**
     * Returns this request with groups of clients, each of which keeps its total weight.
     *
     * @since 1.1
     */
    public SolveRequest withGroups(Groups groups) {
        return new SolveRequest(clients, target, rows, groups, listener, progress, wantsToday);
    }

    /**
     * Returns this request with a listener, called on the solving thread after each round. A budget or a trade-off
     * solves for several shares, and counts the rounds of each from one.
     */
    public SolveRequest withListener(Consumer<Round> listener) {
        return new SolveRequest(clients, target, rows, groups, listener, progress, wantsToday);
    }

    /**
     * Returns this request with a listener for how a long search stands, in words for people.
     *
     * @since 1.1
     */
    public SolveRequest withProgress(Consumer<String> progress) {
        return new SolveRequest(clients, target, rows, groups, listener, progress, wantsToday);
    }

    /**
     * Returns this request, asking also {@linkplain Result#today() how the target stands today} and, if it cannot be
     * made optimal, {@linkplain Result.Infeasible#nearestShare() how near it can get}. The first takes a forward solve
     * and the second about a dozen inverse ones. Both come after the answer, in the time that it leaves.
     *
     * @since 1.1
     */
    public SolveRequest withToday() {
        return new SolveRequest(clients, target, rows, groups, listener, progress, true);
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return "target " + target + " for " + clients + (rows.isEmpty() ? "" : ", " + rows.size() + " rows")
                + (groups == null ? "" : ", totals kept by " + groups.name());
    }

    Inquiry inquiry() {
        return new Inquiry(clients, target, rows, groups, listener, progress);
    }

    boolean wantsToday() {
        return wantsToday;
    }
}
