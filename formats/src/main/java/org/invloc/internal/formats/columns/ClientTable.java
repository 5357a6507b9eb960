package org.invloc.internal.formats.columns;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/** The columns that were read from a file, whatever its format. */
public final class ClientTable {
    private final FileMessages messages;
    private final Map<ColumnRole, double[]> numbers = new EnumMap<>(ColumnRole.class);
    private @Nullable IntFunction<String> ids;
    private @Nullable Point depot;
    private final int size;

    public ClientTable(FileMessages messages, int size) {
        this.messages = messages;
        this.size = size;
    }

    public FileMessages messages() {
        return messages;
    }

    public @Nullable Point depot() {
        return depot;
    }

    public Clients toClients() {
        boolean geographic = has(ColumnRole.LAT);
        Clients.Builder clients = Clients.builder(
                        values(geographic ? ColumnRole.LON : ColumnRole.X),
                        values(geographic ? ColumnRole.LAT : ColumnRole.Y))
                .geographic(geographic);
        if (ids != null) {
            clients.ids(ids);
        }
        if (has(ColumnRole.WEIGHT)) {
            clients.weights(values(ColumnRole.WEIGHT));
        }
        if (has(ColumnRole.COST_INCREASE)) {
            clients.costIncrease(values(ColumnRole.COST_INCREASE));
        }
        if (has(ColumnRole.COST_DECREASE)) {
            clients.costDecrease(values(ColumnRole.COST_DECREASE));
        }
        if (has(ColumnRole.MAX_INCREASE)) {
            clients.maxIncrease(values(ColumnRole.MAX_INCREASE));
        }
        if (has(ColumnRole.MAX_DECREASE)) {
            clients.maxDecrease(values(ColumnRole.MAX_DECREASE));
        }
        try {
            return clients.build();
        } catch (InvalidInputException e) {
            throw messages.error(String.valueOf(e.getMessage()));
        }
    }

    public int size() {
        return size;
    }

    public boolean has(ColumnRole role) {
        return numbers.containsKey(role);
    }

    public double[] get(ColumnRole role) {
        return Objects.requireNonNull(numbers.get(role));
    }

    public void put(ColumnRole role, double[] column) {
        numbers.put(role, column);
    }

    public void rename(ColumnRole role, ColumnRole newRole) {
        numbers.put(newRole, Objects.requireNonNull(numbers.remove(role)));
    }

    public @Nullable IntFunction<String> ids() {
        return ids;
    }

    public void ids(IntFunction<String> ids) {
        this.ids = ids;
    }

    public void depot(Point depot) {
        this.depot = depot;
    }

    public String id(int row) {
        return ids == null ? Integer.toString(row + 1) : ids.apply(row);
    }

    public boolean hasPlaces() {
        return has(ColumnRole.X) || has(ColumnRole.LON);
    }

    public Point point(int row) {
        return has(ColumnRole.X)
                ? new Point(get(ColumnRole.X)[row], get(ColumnRole.Y)[row])
                : new Point(get(ColumnRole.LON)[row], get(ColumnRole.LAT)[row]);
    }

    /** Returns a table of the given rows, which keep their ids. */
    public ClientTable select(int[] rows) {
        ClientTable selected = new ClientTable(messages, rows.length);
        numbers.forEach((role, column) -> selected.put(
                role, Arrays.stream(rows).mapToDouble(row -> column[row]).toArray()));
        IntFunction<String> names = ids == null ? row -> Integer.toString(row + 1) : ids;
        selected.ids(row -> names.apply(rows[row]));
        return selected;
    }

    private Values values(ColumnRole role) {
        return Values.owning(get(role));
    }
}
