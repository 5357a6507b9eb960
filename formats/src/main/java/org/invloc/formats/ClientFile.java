package org.invloc.formats;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Groups;
import org.invloc.api.Mobility;
import org.invloc.api.Point;
import org.invloc.api.Warning;
import org.invloc.document.InputColumns;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.jspecify.annotations.Nullable;

/** What a file of clients held. Immutable and thread-safe. */
public final class ClientFile {
    private final Clients clients;

    private final @Nullable Groups groups;
    private final ClientTable table;

    ClientFile(ClientTable table, ReadOptions options) {
        clients = table.toClients();
        List<String> labels = table.groupLabels();
        groups = labels == null ? null : Groups.of(String.valueOf(options.columnOf(ColumnRole.GROUP)), labels);
        this.table = table;
    }

    /** Returns the clients, in the file's order. */
    public Clients clients() {
        return clients;
    }

    /** Returns what was assumed, skipped or left unused in reading them. */
    public List<Warning> warnings() {
        return table.messages().warnings();
    }

    /** Returns the heading of the weights' column, such as "population", if there is one. */
    public Optional<String> weightName() {
        return Optional.of(table.weightName()).filter(name -> !name.isEmpty());
    }

    /**
     * Returns the columns beside the ids, places and weights, if {@link ClientReader.Builder#otherColumns} had them read.
     */
    public InputColumns otherColumns() {
        return table.otherColumns();
    }

    /** Returns the depot of a CVRPLIB file that has exactly one. It is not among the clients. */
    public Optional<Point> depot() {
        return Optional.ofNullable(table.depot());
    }

    /** Returns the groups, if {@link ClientReader.Builder#groupBy} named their column. */
    public Optional<Groups> groups() {
        return Optional.ofNullable(groups);
    }

    /**
     * Returns the prices and bounds of moves, as far as {@link ClientReader.Builder#moves} had them read. The others are
     * those of {@link Mobility#of}.
     */
    public Mobility mobility() {
        return table.toMobility(clients);
    }
}
