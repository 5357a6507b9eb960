package org.invloc.internal.formats.columns;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceUnit;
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
    private boolean hasOwnIds;
    private boolean wasReadAsDegrees;
    private @Nullable Candidates candidates;
    private @Nullable List<String> groupLabels;
    private Map<String, String> recorded = Map.of();
    private String weightName = "";
    private String choices = "";
    private InputColumns otherColumns = InputColumns.NONE;
    private int size;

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

    public InvalidInputException error(String message) {
        return messages.error(message);
    }

    public Clients toClients() {
        Clients.Builder clients = hasPlaces() ? placed() : Clients.builder(size);
        if (ids != null) {
            clients.ids(ids);
        }
        values(ColumnRole.WEIGHT).ifPresent(clients::weights);
        values(ColumnRole.COST_INCREASE).ifPresent(clients::costIncrease);
        values(ColumnRole.COST_DECREASE).ifPresent(clients::costDecrease);
        values(ColumnRole.MAX_INCREASE).ifPresent(clients::maxIncrease);
        values(ColumnRole.MAX_DECREASE).ifPresent(clients::maxDecrease);
        try {
            return candidates == null ? clients.build() : clients.build().with(candidates);
        } catch (InvalidInputException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    private Clients.Builder placed() {
        DistanceUnit unit = referenceSystem == null
                ? null
                : ReferenceSystem.of(referenceSystem).unit().orElse(null);
        return Clients.builder(Values.owning(x()), Values.owning(y()))
                .geographic(isGeographic())
                .referenceSystem(referenceSystem)
                .coordinateUnit(unit);
    }

    /** Returns the prices and bounds of moves. The column of one heading beats that for all four. */
    public Mobility toMobility(Clients clients) {
        Mobility mobility = Mobility.of(clients);
        for (Heading heading : Heading.values()) {
            ColumnRole price = ownOrShared(ColumnRole.named("cost_" + heading.id()));
            ColumnRole bound = ownOrShared(ColumnRole.named("max_" + heading.id()));
            mobility = has(price) ? mobility.withPrices(heading, Values.owning(get(price))) : mobility;
            mobility = has(bound) ? mobility.withBounds(heading, Values.owning(get(bound))) : mobility;
        }
        return mobility;
    }

    /** Returns the heading of the weights, which is empty if they have none. */
    public String weightName() {
        return weightName;
    }

    /** Returns a sentence that lists the file's columns, or nothing if its format fixes them. */
    public String choices() {
        return choices;
    }

    void headings(String ofWeights, String sentence) {
        weightName = ofWeights;
        choices = sentence;
    }

    public InputColumns otherColumns() {
        return otherColumns;
    }

    void otherColumns(InputColumns columns) {
        otherColumns = columns;
    }

    public @Nullable List<String> groupLabels() {
        return groupLabels;
    }

    void groupLabels(List<String> labels) {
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

    void referenceSystem(@Nullable String definition) {
        referenceSystem = definition;
    }

    /** Takes x and y for longitude and latitude. */
    public void readAsDegrees() {
        int outside = DegreeRange.firstOutside(x(), y());
        if (outside >= 0) {
            throw error(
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
        hasOwnIds = true;
    }

    /** Tells whether the ids are the file's own, and not just its rows' numbers. */
    public boolean hasOwnIds() {
        return hasOwnIds;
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

    public boolean isGeographic() {
        return has(ColumnRole.LON);
    }

    /** Returns the x or the longitude of each row. */
    public double[] x() {
        return get(isGeographic() ? ColumnRole.LON : ColumnRole.X);
    }

    public double[] y() {
        return get(isGeographic() ? ColumnRole.LAT : ColumnRole.Y);
    }

    public Point point(int row) {
        return new Point(x()[row], y()[row]);
    }

    /** Removes some rows. The others keep their ids, even if those are their numbers. */
    public void remove(IntPredicate isRemoved) {
        int[] kept = IntStream.range(0, size).filter(isRemoved.negate()).toArray();

        size = kept.length;
        numbers.replaceAll((role, column) ->
                Arrays.stream(kept).mapToDouble(row -> column[row]).toArray());
        IntFunction<String> former = ids == null ? row -> Integer.toString(row + 1) : ids;
        ids = row -> former.apply(kept[row]);
        otherColumns = otherColumns.select(row -> kept[row]);
        if (groupLabels != null) {
            groupLabels = Arrays.stream(kept).mapToObj(groupLabels::get).toList();
        }
    }

    private ColumnRole ownOrShared(ColumnRole role) {
        return has(role) ? role : role.forAllHeadings();
    }

    private Optional<Values> values(ColumnRole role) {
        return Optional.ofNullable(numbers.get(role)).map(Values::owning);
    }
}
