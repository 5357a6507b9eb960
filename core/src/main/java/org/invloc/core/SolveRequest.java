package org.invloc.core;

import java.util.List;
import java.util.function.Consumer;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Round;
import org.invloc.api.Site;

/** One inverse problem, with what only this call needs. Immutable. */
public final class SolveRequest {
    private final Clients clients;
    private final Site target;
    private final List<LinearRow> rows;
    private final Consumer<Round> listener;

    private SolveRequest(Clients clients, Site target, List<LinearRow> rows, Consumer<Round> listener) {
        this.clients = clients;
        this.target = target;
        this.rows = List.copyOf(rows);
        this.listener = listener;
    }

    /** Asks what making this target optimal costs. */
    public static SolveRequest of(Clients clients, Site target) {
        return new SolveRequest(clients, target, List.of(), round -> {});
    }

    /** Returns this request with rows that the new weights must also satisfy. */
    public SolveRequest withRows(List<LinearRow> rows) {
        return new SolveRequest(clients, target, rows, listener);
    }

    /** Returns this request with a listener, called on the solving thread after each round. */
    public SolveRequest withListener(Consumer<Round> listener) {
        return new SolveRequest(clients, target, rows, listener);
    }

    Clients clients() {
        return clients;
    }

    Site target() {
        return target;
    }

    List<LinearRow> rows() {
        return rows;
    }

    Consumer<Round> listener() {
        return listener;
    }
}
