package org.invloc.internal.formats;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.jspecify.annotations.Nullable;

/** The columns that were read from a file, whatever its format. */
public final class Table {
    private final Source source;
    private final Map<Role, double[]> numbers = new EnumMap<>(Role.class);
    private @Nullable IntFunction<String> ids;
    private @Nullable Point depot;
    private final int size;

    Table(Source source, int size) {
        this.source = source;
        this.size = size;
    }

    public Source source() {
        return source;
    }

    public @Nullable Point depot() {
        return depot;
    }

    public Clients toClients() {
        boolean geographic = has(Role.LAT);
        Clients.Builder clients = Clients.builder(
                        values(geographic ? Role.LON : Role.X), values(geographic ? Role.LAT : Role.Y))
                .geographic(geographic);
        if (ids != null) {
            clients.ids(ids);
        }
        if (has(Role.WEIGHT)) {
            clients.weights(values(Role.WEIGHT));
        }
        if (has(Role.COST_INCREASE)) {
            clients.costIncrease(values(Role.COST_INCREASE));
        }
        if (has(Role.COST_DECREASE)) {
            clients.costDecrease(values(Role.COST_DECREASE));
        }
        if (has(Role.MAX_INCREASE)) {
            clients.maxIncrease(values(Role.MAX_INCREASE));
        }
        if (has(Role.MAX_DECREASE)) {
            clients.maxDecrease(values(Role.MAX_DECREASE));
        }
        try {
            return clients.build();
        } catch (InvalidInputException e) {
            throw source.error(String.valueOf(e.getMessage()));
        }
    }

    int size() {
        return size;
    }

    boolean has(Role role) {
        return numbers.containsKey(role);
    }

    double[] get(Role role) {
        return Objects.requireNonNull(numbers.get(role));
    }

    void put(Role role, double[] column) {
        numbers.put(role, column);
    }

    void rename(Role role, Role newRole) {
        numbers.put(newRole, Objects.requireNonNull(numbers.remove(role)));
    }

    @Nullable
    IntFunction<String> ids() {
        return ids;
    }

    void ids(IntFunction<String> ids) {
        this.ids = ids;
    }

    void depot(Point depot) {
        this.depot = depot;
    }

    String id(int row) {
        return ids == null ? Integer.toString(row + 1) : ids.apply(row);
    }

    boolean hasPlaces() {
        return has(Role.X) || has(Role.LON);
    }

    Point point(int row) {
        return has(Role.X)
                ? new Point(get(Role.X)[row], get(Role.Y)[row])
                : new Point(get(Role.LON)[row], get(Role.LAT)[row]);
    }

    /** Returns a table of the given rows, which keep their ids. */
    Table select(int[] rows) {
        Table selected = new Table(source, rows.length);
        numbers.forEach((role, column) -> selected.put(
                role, Arrays.stream(rows).mapToDouble(row -> column[row]).toArray()));
        IntFunction<String> names = ids == null ? row -> Integer.toString(row + 1) : ids;
        selected.ids(row -> names.apply(rows[row]));
        return selected;
    }

    private Values values(Role role) {
        return Values.owning(get(role));
    }
}
