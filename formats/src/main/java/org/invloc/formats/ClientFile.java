package org.invloc.formats;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Warning;
import org.jspecify.annotations.Nullable;

/** What a file of clients held. Immutable and thread-safe. */
public final class ClientFile {
    private final Clients clients;
    private final List<Warning> warnings;
    private final @Nullable Point depot;

    ClientFile(Clients clients, List<Warning> warnings, @Nullable Point depot) {
        this.clients = clients;
        this.warnings = List.copyOf(warnings);
        this.depot = depot;
    }

    /** Returns the clients, in the file's order. */
    public Clients clients() {
        return clients;
    }

    /** Returns what was assumed, skipped or left unused in reading them. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns the depot of a CVRPLIB file that has exactly one. It is not among the clients. */
    public Optional<Point> depot() {
        return Optional.ofNullable(depot);
    }
}
