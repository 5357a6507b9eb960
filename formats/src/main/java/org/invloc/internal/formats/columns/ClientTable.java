package org.invloc.internal.formats.columns;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Heading;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Mobility;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.document.InputColumns;
import org.invloc.internal.formats.coordinates.DegreeRange;
import org.invloc.internal.formats.geometry.ReferenceSystem;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/** The columns that were read from a file, whatever its format. */
public final class ClientTable {
    private final FileMessages messages;
    private final Map<ColumnRole, double[]> numbers = new EnumMap<>(ColumnRole.class);
    private @Nullable IntFunction<String> ids;
    private @Nullable Point depot;
    private @Nullable String referenceSystem;
    private boolean wasReadAsDegrees;
    private @Nullable Candidates candidates;
    private @Nullable List<String> groupLabels;
    private Map<String, String> recorded = Map.of();
    private String weightName = "";
    private String choices = "";
    private InputColumns otherColumns = InputColumns.NONE;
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
        Clients.Builder clients = hasPlaces()
                ? Clients.builder(
                                values(geographic ? ColumnRole.LON : ColumnRole.X),
                                values(geographic ? ColumnRole.LAT : ColumnRole.Y))
                        .geographic(geographic)
                        .referenceSystem(referenceSystem)
                        .coordinateUnit(
                                referenceSystem == null
                                        ? null
                                        : ReferenceSystem.of(referenceSystem)
                                                .unit()
                                                .orElse(null))
                : Clients.builder(size);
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
            return candidates == null ? clients.build() : clients.build().with(candidates);
        } catch (InvalidInputException e) {
            throw messages.error(String.valueOf(e.getMessage()));
        }
    }

    /** Returns the prices and bounds of moves. The column of one heading beats that for all four. */
    public Mobility toMobility(Clients clients) {
        Mobility mobility = Mobility.of(clients);
        for (Heading heading : Heading.values()) {
            ColumnRole price = ownOrShared(ColumnRole.named("cost_" + heading.id()));
            ColumnRole bound = ownOrShared(ColumnRole.named("max_" + heading.id()));
            mobility = has(price) ? mobility.withPrices(heading, values(price)) : mobility;
            mobility = has(bound) ? mobility.withBounds(heading, values(bound)) : mobility;
        }
        return mobility;
    }

    /** Returns the heading of the weights, which is empty if they have none. */
    public String weightName() {
        return weightName;
    }

    public void weightName(String heading) {
        weightName = heading;
    }

    /** Returns a sentence that lists the file's columns, or nothing if its format fixes them. */
    public String choices() {
        return choices;
    }

    public void choices(String sentence) {
        choices = sentence;
    }

    public InputColumns otherColumns() {
        return otherColumns;
    }

    public void otherColumns(InputColumns columns) {
        otherColumns = columns;
    }

    public @Nullable List<String> groupLabels() {
        return groupLabels;
    }

    public void groupLabels(List<String> labels) {
        groupLabels = labels;
    }

    /** Returns what one of Invloc's own results says about itself. */
    public Map<String, String> recorded() {
        return recorded;
    }

    public void recorded(Map<String, String> members) {
        recorded = members;
    }

    /** Returns the name or well-known text of the places' reference system, if the file gives it. */
    public @Nullable String referenceSystem() {
        return referenceSystem;
    }

    public void referenceSystem(@Nullable String definition) {
        referenceSystem = definition;
    }

    /** Takes x and y for longitude and latitude. */
    public void readAsDegrees() {
        int outside = DegreeRange.firstOutside(get(ColumnRole.X), get(ColumnRole.Y));
        if (outside >= 0) {
            throw messages.error(
                    "the client " + FileMessages.quote(id(outside)) + " stands at " + point(outside)
                            + ", which is not a longitude and a latitude. Correct it, or the reference system that the file names.");
        }
        rename(ColumnRole.X, ColumnRole.LON);
        rename(ColumnRole.Y, ColumnRole.LAT);
        wasReadAsDegrees = true;
    }

    /** Tells whether the degrees came as x and y, and not as a latitude and a longitude. */
    public boolean wasReadAsDegrees() {
        return wasReadAsDegrees;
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

    /** Sets the sites and distances that a graph brings with its clients. */
    public void candidates(Candidates nodes) {
        candidates = nodes;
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
        selected.otherColumns = otherColumns.select(row -> rows[row]);
        selected.referenceSystem = referenceSystem;
        selected.wasReadAsDegrees = wasReadAsDegrees;
        selected.weightName = weightName;
        selected.choices = choices;
        selected.recorded = recorded;
        selected.depot = depot;
        if (groupLabels != null) {
            selected.groupLabels(Arrays.stream(rows).mapToObj(groupLabels::get).toList());
        }
        return selected;
    }

    private ColumnRole ownOrShared(ColumnRole role) {
        return has(role) ? role : role.forAllHeadings();
    }

    private Values values(ColumnRole role) {
        return Values.owning(get(role));
    }
}
