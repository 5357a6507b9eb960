package org.invloc.internal.formats.matrix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.header.ColumnNames;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.NumberScanner;

/** A table with a row for each pair. Its columns get their roles from the user, from their names, or from the ids. */
final class LongLayout implements Consumer<Cells> {
    private static final int NONE = -1;

    /** What stands between the two ids in the name of a route. */
    private static final String DASH = " - ";

    private final MatrixHead head;
    private final PairTable pairs;
    private final DistanceCells distances;
    private final FileMessages messages;
    private final Map<MatrixRole, SampleColumn> chosen = new EnumMap<>(MatrixRole.class);

    /** The columns that have no role so far. */
    private final List<SampleColumn> free;

    private final int from;
    private final int to;
    private final int distance;
    private final int errorCode;
    private final int route;

    LongLayout(
            MatrixHead head, PairTable pairs, DistanceCells distances, MatrixRequest request, FileMessages messages) {
        this.head = head;
        this.pairs = pairs;
        this.distances = distances;
        this.messages = messages;
        pairs.shape(PairTable.Shape.LONG);
        free = new ArrayList<>(dataColumns(head));
        request.columns.forEach(this::choose);
        Optional<SampleColumn> namedFrom = end(MatrixRole.FROM);
        Optional<SampleColumn> namedTo = end(MatrixRole.TO);
        SampleColumn one = namedFrom.or(() -> namedTo).orElseGet(() -> firstEnd(head));
        free.remove(one);
        SampleColumn other = namedTo.filter(column -> !column.equals(one))
                .or(() -> partner(one, free))
                .orElseThrow(() -> undecided(namedTo.isPresent() ? MatrixRole.FROM : MatrixRole.TO, List.of()));
        free.remove(other);
        boolean startsAtOne = namedFrom.isPresent() || (namedTo.isEmpty() && one.index() < other.index());
        from = (startsAtOne ? one : other).index();
        to = (startsAtOne ? other : one).index();
        errorCode = take(column -> ColumnNames.key(column.name()).equals("errorcode"));
        route = take(column -> !one.isKnown()
                && !other.isKnown()
                && column.cells().stream().allMatch(cell -> cell.split(DASH, -1).length == 2)
                && column.cells().stream()
                        .anyMatch(cell -> Stream.of(cell.split(DASH, -1)).anyMatch(request::knows)));
        SampleColumn figures = distanceColumn();
        distance = figures.index();
        figures.unit().ifPresent(pairs::unit);
        // pandas heads a column that has no name with 0.
        if ((!Double.isNaN(NumberScanner.parse(figures.name())) || DistanceCells.saysNoDistance(figures.name()))
                && !one.name().isEmpty()
                && (request.knows(one.name())
                        || request.knows(other.name())
                        || !List.of("", "0").contains(figures.name()))) {
            head.dropHeader();
        }
    }

    /** Tells whether the names or the contents show a row for each pair. In a wide table, no id comes twice. */
    static boolean fits(MatrixHead head) {
        List<SampleColumn> columns = dataColumns(head);
        if (Stream.of(MatrixRole.values())
                .noneMatch(role -> role.claimants(columns).isEmpty())) {
            return true;
        }
        SampleColumn one = firstEnd(head);
        SampleColumn other = partner(one, columns).orElse(null);
        if (other == null || columns.size() < MatrixRole.values().length) {
            return false;
        }
        if (!other.isText()) {
            // Whole distances repeat too, so numbers need more to pass for ids.
            boolean mayBeIds = one.isText()
                    || (one.isWhole()
                            && one.identifiesRowsWith(other)
                            && !head.top().isNumber(one.index()));
            return one.repeats()
                    && (one.isGrouped()
                            || other.isGrouped()
                            || (mayBeIds && 2 * one.distinct() <= one.cells().size() + 1))
                    && (one.isText() || one.isWhole());
        }
        List<SampleColumn> figures = columns.stream()
                .filter(column -> !column.equals(one) && !column.isText())
                .toList();
        return one.repeats()
                || (other.repeats()
                        && (figures.size() == 1
                                ? figures.get(0).index() > other.index()
                                : figures.stream().allMatch(column -> MatrixRole.DISTANCE.goesBy(column.name()))));
    }

    @Override
    public void accept(Cells row) {
        head.checkLength(row, head.names().size());
        int origin = pairs.origins.add(id(row, from, 0));
        int destination = pairs.destinations.add(id(row, to, 1));
        if (errorCode != NONE && row.isNumber(errorCode) && !row.text(errorCode).equals("0")) {
            pairs.put(origin, destination, PairTable.NO_WAY, row::place);
        } else {
            distances.read(origin, destination, row, distance);
        }
    }

    private String id(Cells row, int column, int half) {
        if (route == NONE) {
            return head.id(row, column);
        }
        String[] ids = row.text(route).split(DASH, -1);
        if (ids.length != 2) {
            throw messages.error(head.place(row, route), "the name is not two ids with a dash between. Correct it.");
        }
        return ids[half];
    }

    private static List<SampleColumn> dataColumns(MatrixHead head) {
        List<SampleColumn> all = head.columns();
        return all.size() > MatrixRole.values().length && all.get(0).numbersRows() ? all.subList(1, all.size()) : all;
    }

    private static SampleColumn firstEnd(MatrixHead head) {
        List<SampleColumn> columns = dataColumns(head);
        return columns.contains(head.idColumn()) ? head.idColumn() : columns.get(0);
    }

    /** Returns the column that makes pairs with an end: text or a neighbour, with known ids or else with the fewest. */
    private static Optional<SampleColumn> partner(SampleColumn end, List<SampleColumn> columns) {
        return columns.stream()
                .filter(column -> !column.equals(end)
                        && (column.isText() || (column.isWhole() && Math.abs(column.index() - end.index()) == 1)))
                .min(Comparator.comparing((SampleColumn column) -> !end.identifiesRowsWith(column))
                        .thenComparing(column -> !(column.isText() && column.isKnown()))
                        .thenComparing(column -> !column.isText())
                        .thenComparing(column -> column.isText() && column.distinct() == 1)
                        .thenComparingLong(column -> column.isText() ? column.distinct() : 0));
    }

    private void choose(MatrixRole role, String choice) {
        List<Integer> indices = ColumnNames.chosen(choice, head.names());
        List<SampleColumn> named = head.columns().stream()
                .filter(column -> indices.contains(column.index()))
                .toList();
        if (named.size() != 1) {
            String which = FileMessages.quote(choice) + " for `column " + role.id() + "`";
            throw named.isEmpty()
                    ? refusal("there is no column " + which, "")
                    : refusal("several columns are " + which, " Choose one by its number.");
        }
        SampleColumn column = named.get(0);
        if (chosen.containsValue(column)) {
            throw messages.error(
                    "one column is given two roles by `column`. Give each of from, to and distance its own.");
        }
        chosen.put(role, column);
        free.remove(column);
    }

    /** Of several columns that are named for an end, the ids choose one; failing that, names go before numbers. */
    private Optional<SampleColumn> end(MatrixRole role) {
        if (chosen.containsKey(role)) {
            return Optional.of(chosen.get(role));
        }
        List<SampleColumn> claimants = prefer(
                prefer(prefer(role.claimants(free), SampleColumn::isKnown), SampleColumn::isText),
                column -> ColumnNames.key(column.name()).endsWith("name"));
        if (claimants.size() > 1) {
            throw undecided(role, claimants);
        }
        return claimants.stream().findFirst();
    }

    private static List<SampleColumn> prefer(List<SampleColumn> columns, Predicate<SampleColumn> test) {
        return columns.stream().anyMatch(test) ? columns.stream().filter(test).toList() : columns;
    }

    private int take(Predicate<SampleColumn> test) {
        Optional<SampleColumn> found = free.stream().filter(test).findFirst();
        found.ifPresent(free::remove);
        return found.map(SampleColumn::index).orElse(NONE);
    }

    private SampleColumn distanceColumn() {
        MatrixRole role = MatrixRole.DISTANCE;
        if (chosen.containsKey(role)) {
            return chosen.get(role);
        }
        List<SampleColumn> named = role.claimants(free);
        List<SampleColumn> claimants = prefer(named.isEmpty() ? free : named, SampleColumn::hasNumbers);
        if (claimants.size() != 1) {
            throw undecided(role, claimants);
        }
        SampleColumn column = claimants.get(0);
        List<SampleColumn> rivals = free.stream()
                .filter(other -> !other.equals(column) && other.hasNumbers() && role.goesBy(other.name()))
                .toList();
        if (!rivals.isEmpty()) {
            messages.warn(
                    "unused-column",
                    FileMessages.quote(column.name()) + " was read, and " + list(rivals)
                            + " left unused. To change that, give `column distance=NAME`.");
        }
        return column;
    }

    private InvalidInputException undecided(MatrixRole role, List<SampleColumn> claimants) {
        return refusal(
                claimants.isEmpty()
                        ? "no column has the role " + role.id()
                        : "the role " + role.id() + " fits " + list(claimants),
                " Choose one with `column " + role.id() + "=NAME`.");
    }

    private InvalidInputException refusal(String fault, String remedy) {
        return messages.error(
                head.top().place(), fault + ". The columns are " + FileMessages.list(head.names()) + "." + remedy);
    }

    private static String list(List<SampleColumn> columns) {
        return FileMessages.list(columns.stream().map(SampleColumn::name).toList());
    }
}
