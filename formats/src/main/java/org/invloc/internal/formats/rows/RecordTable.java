package org.invloc.internal.formats.rows;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.FirstRows;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.columns.ClientTableBuilder;
import org.invloc.internal.formats.columns.LayerPlaces;
import org.invloc.internal.formats.geometry.ReferenceSystem;
import org.invloc.internal.formats.geometry.Shape;
import org.invloc.internal.formats.header.AngleParts;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.header.ReadOptions.Switch;
import org.invloc.internal.formats.header.RoleChoice;
import org.invloc.internal.formats.header.RoleMatcher;
import org.invloc.internal.formats.header.SampledColumns;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/**
 * Reads records whose cells come by name. It holds back the first records, until there are enough to give the names their
 * roles. A name may first appear in any record, but only an id or a bound may be absent from those before it.
 */
public final class RecordTable {
    /** Cells that a format knows the meaning of, and that have no name. */
    private enum Unnamed {
        X,
        Y,
        OWN_ID
    }

    /** Where a column first appears: after so many records, at a place. */
    private record Arrival(long recordsBefore, String place) {}

    private final String columnNoun;
    private final ReadOptions options;
    private final FileMessages messages;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> columnOfName = new HashMap<>();
    private final Map<Unnamed, Integer> unnamed = new EnumMap<>(Unnamed.class);
    private final Cells row = new Cells("line");
    private final FirstRows first = new FirstRows();
    private final IncompleteRows incomplete;

    private final List<Arrival> arrivals = new ArrayList<>();

    /** The place of a record that has a column twice. */
    private final Map<Integer, String> doubledAt = new HashMap<>();

    private final BitSet used = new BitSet();
    private final LayerAreas areas = new LayerAreas();
    private boolean columnsBeatGeometry;
    private Map<ColumnRole, Integer> roles = Map.of();
    private @Nullable ClientRows clients;
    private boolean hasNewRole;
    private long records;
    private long nameBytes;

    /** Takes the format's word for a column, such as "property". */
    public RecordTable(String columnNoun, ReadOptions options, FileMessages messages) {
        this.columnNoun = columnNoun;
        this.options = options;
        this.messages = messages;
        incomplete = new IncompleteRows(options, messages);
        locate(0, "record");
    }

    public boolean isEmpty() {
        return records == 0;
    }

    /** Says on which line the current record starts, and what messages call it. */
    public void locate(long line, String noun) {
        row.locate(line, noun, records + 1);
    }

    /** Returns an error about the current record. */
    public InvalidInputException error(String message) {
        return messages.error(row.place(), message);
    }

    /** Tells whether the values of a name may matter, so that a format need not decode the others. */
    public boolean wants(String name) {
        Integer column = columnOfName.get(name);
        return column == null || takes(column);
    }

    private boolean takes(int column) {
        return clients == null || used.get(column) || options.has(Switch.OTHER_COLUMNS);
    }

    public void cell(String name, String text, Cells.Kind kind) {
        Integer known = columnOfName.get(name);
        int column = known != null ? known : addColumn(name);
        if (known == null) {
            columnOfName.put(name, column);
            used.set(column, clients != null && RoleMatcher.hasRole(name, options));
            hasNewRole |= used.get(column);
        }
        if (takes(column)) {
            if (!row.isEmpty(column)) {
                doubledAt.putIfAbsent(column, row.place());
            }
            set(column, text, kind);
        }
    }

    /** Sets a coordinate of the record's geometry. A point beats any column. Empty text means that it has none. */
    public void coordinate(boolean isX, String text, Cells.Kind kind) {
        set(columnOf(isX ? Unnamed.X : Unnamed.Y), text, kind);
    }

    /** Sets both coordinates to the place for which the record's geometry stands. */
    public void shape(Shape shape) {
        boolean isPlace = !Double.isNaN(shape.x()) && !Double.isNaN(shape.y());
        coordinate(true, isPlace ? Double.toString(shape.x()) : "", Cells.Kind.NUMBER);
        coordinate(false, isPlace ? Double.toString(shape.y()) : "", Cells.Kind.NUMBER);
        areas.add(shape);
    }

    /** Sets the id that a record has apart from its columns. */
    public void ownId(String text, Cells.Kind kind) {
        set(columnOf(Unnamed.OWN_ID), text, kind);
    }

    public void endRecord() {
        records++;
        if (clients == null) {
            first.add(row);
            if (first.areEnough()) {
                start();
            }
        } else {
            add(hasNewRole ? replan(clients) : clients, row);
        }
        row.begin(0);
        locate(0, "record");
    }

    /** Tells whether the current record has what the file is read for. */
    public boolean looksLikeClient() {
        return choiceBy(List.of(row)).suffices(false);
    }

    /** Returns the error for a current record that does not look like a client. */
    public InvalidInputException incomplete() {
        return choiceBy(List.of(row)).incomplete("", false);
    }

    /** Returns the table. Takes the system that the format names for its places. */
    public ClientTable finish(ReferenceSystem system) {
        if (records == 0) {
            throw ClientTableBuilder.nothingRead(options, messages);
        }
        ClientRows all = clients != null ? clients : start();
        RoleChoice choice = choice();
        choice.requireChosen();
        if (options.weightsOnly() && !choice.suffices(false)) {
            throw choice.incomplete("", false);
        }
        ClientTable table = all.finish(Dialect.NOT_TEXT, choice);
        choice.checkUnused(roles, unnamed.values());
        if (hasGeometry() && options.choosesCoordinate()) {
            messages.warn("unused-option", "the places are those of the geometry, whatever `column` says.");
        }
        if (!(isInLayersSystem(table) && LayerPlaces.settle(table, system, options))) {
            PlaceChecks.settleDegrees(
                    table, hasGeometry() ? PlaceChecks.Source.GEOMETRY : PlaceChecks.Source.NAMED_COLUMNS, options);
        }
        return table;
    }

    /** Columns that the user chose in place of polygons may be in another system, and then lie far from them. */
    private boolean isInLayersSystem(ClientTable table) {
        return !columnsBeatGeometry
                || (table.has(ColumnRole.X)
                        && areas.reaches(table.point(0).x(), table.point(0).y()));
    }

    private boolean hasGeometry() {
        return unnamed.containsKey(Unnamed.X) && !columnsBeatGeometry;
    }

    private ClientRows start() {
        RoleChoice choice = choice();
        columnsBeatGeometry = !areas.isEmpty()
                && (options.choosesCoordinate() || areas.arePlacedBy(choice.roles(true), names, first.rows()));
        if (!hasGeometry() && !choice.findPlaces() && options.needsPlaces()) {
            throw choice.incomplete("", false);
        }
        roles = choice.roles(!hasGeometry());
        roles.forEach((role, column) -> refuseIfLate(role, column, choice));
        ClientRows started = restart(choice);
        for (Cells held : first.rows()) {
            add(started, held);
        }
        return started;
    }

    private ClientRows restart(RoleChoice choice) {
        ClientRows started = new ClientRows(incomplete, options, messages);
        boolean anyPlace = hasGeometry() && first.rows().stream().anyMatch(held -> !held.isEmpty(columnOf(Unnamed.X)));
        if (hasGeometry() && (anyPlace || options.needsPlaces())) {
            started.keep(ColumnRole.X, columnOf(Unnamed.X), ClientRows.GEOMETRY);
            started.keep(ColumnRole.Y, columnOf(Unnamed.Y), ClientRows.GEOMETRY);
        }
        started.keepAll(roles, choice);
        roles.values().forEach(used::set);
        for (AngleParts parts : choice.angleParts(roles).values()) {
            IntStream.range(0, names.size()).filter(parts::contains).forEach(used::set);
        }
        clients = started;
        return started;
    }

    /** Gives a role to a name that the first records lacked. */
    private ClientRows replan(ClientRows before) {
        hasNewRole = false;
        RoleChoice choice = choice();
        Map<ColumnRole, Integer> earlier = roles;
        roles = new EnumMap<>(ColumnRole.class);
        roles.putAll(earlier);
        ClientRows current = before;
        for (Map.Entry<ColumnRole, Integer> entry : choice.roles(false).entrySet()) {
            ColumnRole role = entry.getKey();
            int column = entry.getValue();
            if (Objects.equals(roles.put(role, column), column) || role == ColumnRole.ID) {
                continue;
            }
            if (role.isBound() && !earlier.containsKey(role)) {
                current.builder().keepLateBound(role, column, choice.title(column));
            } else if (role == ColumnRole.WEIGHT && options.has(Switch.SKIP_INCOMPLETE)) {
                incomplete.add(current.builder().size(), first.rows().get(0)::place, () -> "the weight is missing");
                current = restart(choice);
            } else {
                throw late(role, column, choice);
            }
        }
        return current;
    }

    private void refuseIfLate(ColumnRole role, int column, RoleChoice choice) {
        boolean maySkip = role == ColumnRole.WEIGHT && options.has(Switch.SKIP_INCOMPLETE);
        boolean isLate = arrivals.get(column).recordsBefore() > 0;
        if (isLate && role != ColumnRole.ID && !role.isBound() && !role.isCoordinate() && !maySkip) {
            throw late(role, column, choice);
        }
    }

    private InvalidInputException late(ColumnRole role, int column, RoleChoice choice) {
        long before = arrivals.get(column).recordsBefore();
        return messages.error(
                arrivals.get(column).place() + ", " + choice.title(column),
                (before == 1 ? "the record before this one lacks" : "the " + before + " records before this one lack")
                        + " the " + role.label() + ". Add it"
                        + (role == ColumnRole.WEIGHT && !options.weightsOnly() ? ", or " + IncompleteRows.REMEDY : "")
                        + ".");
    }

    private void add(ClientRows to, Cells record) {
        for (Map.Entry<Integer, String> doubled : doubledAt.entrySet()) {
            if (used.get(doubled.getKey())) {
                throw messages.error(
                        doubled.getValue(), "the " + choice().title(doubled.getKey()) + " is given twice. Remove one.");
            }
        }
        doubledAt.clear();
        chooseId(to, record);
        if (to.isPlain(record) || !(to.skipsAsRemark(record) || to.skipsAsIncomplete(record))) {
            to.add(record);
        }
    }

    /** Many programs number their features, which says less than a name does. */
    private void chooseId(ClientRows to, Cells record) {
        int named = filledIn(record, roles.get(ColumnRole.ID));
        int own = filledIn(record, unnamed.get(Unnamed.OWN_ID));
        boolean nameWins = named >= 0
                && (own < 0
                        || record.isNumber(own)
                        || options.columnOf(ColumnRole.ID) != null
                        || names.get(named).equalsIgnoreCase("id"));
        if (nameWins || own >= 0) {
            to.keep(ColumnRole.ID, nameWins ? named : own, "");
        }
    }

    private static int filledIn(Cells record, @Nullable Integer column) {
        return column == null || record.isEmpty(column) ? -1 : column;
    }

    private RoleChoice choice() {
        return choiceBy(first.rows());
    }

    private RoleChoice choiceBy(List<Cells> sample) {
        return new RoleChoice(new SampledColumns(columnNoun, names, sample), options, messages);
    }

    private int columnOf(Unnamed cell) {
        return unnamed.computeIfAbsent(cell, unseen -> addColumn(""));
    }

    private int addColumn(String name) {
        nameBytes += name.length();
        if (names.size() >= FileLimits.COLUMNS + unnamed.size() || nameBytes > FileLimits.LINE_BYTES) {
            throw error("the records have too many different names; the limit is " + FileLimits.COLUMNS + ", or "
                    + FileLimits.LINE_LENGTH + ". Remove those that are not needed.");
        }
        arrivals.add(new Arrival(records, row.place()));
        names.add(name);
        return names.size() - 1;
    }

    private void set(int column, String text, Cells.Kind kind) {
        if (row.footprint() + text.length() > 2 * FileLimits.LINE_BYTES) {
            throw error("it is longer than the limit of " + FileLimits.LINE_LENGTH + ". Remove what is not needed.");
        }
        row.set(column, text, kind);
    }
}
