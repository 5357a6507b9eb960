package org.invloc.internal.formats.header;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.coordinates.Angle;
import org.invloc.internal.formats.coordinates.Hemisphere;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.NumberScanner;
import org.invloc.internal.formats.numbers.WholeNumbers;

/** Which column of a table plays which role, from its header or, without one, from its shape. */
public final class ColumnPlan {
    private static final List<ColumnRole> CANONICAL = List.of(
            ColumnRole.ID,
            ColumnRole.X,
            ColumnRole.Y,
            ColumnRole.WEIGHT,
            ColumnRole.COST_INCREASE,
            ColumnRole.COST_DECREASE,
            ColumnRole.MAX_INCREASE,
            ColumnRole.MAX_DECREASE);

    /** The ratio of their largest values beyond which two columns do not pass for the sides of one area. */
    private static final double UNLIKE_IN_SIZE = 3;

    private final ReadOptions options;
    private final FileMessages messages;
    private final List<Cells> data;
    private final List<String> names;
    private final RoleChoice choice;
    private final Map<ColumnRole, Integer> roles = new EnumMap<>(ColumnRole.class);
    private final int namedWidth;

    /** The roles that were guessed, from left to right. */
    private List<ColumnRole> reading = List.of();

    public ColumnPlan(TablePreview head, byte delimiter, ReadOptions options, FileMessages messages) {
        this.options = options;
        this.messages = messages;
        data = head.sample();
        Cells headerRow = head.header();
        names = headerRow == null ? head.names() : withRowLabels(head.names(), headerRow, delimiter);
        choice = new RoleChoice(new SampledColumns("column", names, data), options, messages);
        choice.requireChosen();
        if (choice.suffices(headerRow != null)) {
            roles.putAll(choice.roles(true));
            if (!options.weightsOnly() && !roles.containsKey(ColumnRole.ID) && startsWithLabels(headerRow != null)) {
                roles.put(ColumnRole.ID, 0);
            }
            choice.checkUnused(roles, List.of());
        } else if (headerRow == null || (options.weightsOnly() && names.size() == 1)) {
            guess(delimiter != Dialect.NOT_TEXT);
        } else {
            throw choice.incomplete(headerRow.place(), delimiter != Dialect.NOT_TEXT);
        }
        int width = names.size();
        while (headerRow != null && width > 1 && names.get(width - 1).isEmpty() && !roles.containsValue(width - 1)) {
            width--;
        }
        namedWidth = width;
    }

    public Map<ColumnRole, Integer> roles() {
        return roles;
    }

    public RoleChoice choice() {
        return choice;
    }

    /** Tells whether the roles rest on the number of columns alone. */
    public boolean isGuessed() {
        return !reading.isEmpty();
    }

    /** Returns how many cells the header has, or without one the first row. */
    public int count() {
        return names.size();
    }

    /** Returns the number of columns up to the last that has a name or a role. */
    public int namedWidth() {
        return namedWidth;
    }

    /** Tells whether three columns were taken for id, x and y only because the first has counted up so far. */
    public boolean restsOnCounting() {
        return reading.equals(CANONICAL.subList(0, 3)) && !isText(column(ColumnRole.ID));
    }

    public int column(ColumnRole role) {
        return roles.getOrDefault(role, -1);
    }

    /** Says how a table without a header was read. */
    public void announce() {
        if (isGuessed()) {
            messages.warn(
                    "no-header",
                    "there is no header, so the columns from " + data.get(0).place() + " on were read as "
                            + reading.stream().map(ColumnRole::id).collect(Collectors.joining(", ")) + ".");
        }
    }

    /** Returns the error for three columns of numbers, of which the first may be an id or x. */
    public InvalidInputException firstColumnInDoubt(String place) {
        return messages.error(
                place,
                "there is no header, and the three columns may be id, x and y, or x, y and weight. Add a header"
                        + (options.insistsOn(ColumnRole.X)
                                ? ", or number the columns as in `column id=1` `column x=2` `column y=3`."
                                : "."));
    }

    /** Data frames write their labels under an empty name. Without places, any first column of names tells the rows apart. */
    private boolean startsWithLabels(boolean hasHeader) {
        boolean isFree =
                roles.entrySet().stream().noneMatch(role -> role.getValue() == 0 && role.getKey() != ColumnRole.GROUP);
        if (!isFree || data.isEmpty() || data.get(0).isEmpty(0)) {
            return false;
        }
        boolean hasPlaces = roles.keySet().stream().anyMatch(ColumnRole::isCoordinate);
        return (hasHeader && names.get(0).isEmpty())
                || (!hasPlaces && (isText(0) || names.size() == 1 || choice.hasWeights()));
    }

    private List<String> withRowLabels(List<String> texts, Cells headerRow, byte delimiter) {
        if (data.isEmpty()) {
            return texts;
        }
        if (delimiter == Dialect.BLANKS
                && ColumnNames.key(texts.get(0)).isEmpty()
                && texts.size() == data.get(0).count() + 1) {
            // A header that is written as a comment: # x y
            texts.remove(0);
        } else if (delimiter != Dialect.NOT_TEXT && hasRowLabels(texts)) {
            messages.warn(
                    "row-labels",
                    headerRow.place(),
                    "the rows have one cell more than the header, so the first was"
                            + " read as a row label, as R writes it. If it is not, add the missing name to the header.");
            texts.add(0, "");
        }
        return texts;
    }

    /** A surplus cell may as well be an unnamed last column or an unquoted comma, so the labels must look the part. */
    private boolean hasRowLabels(List<String> texts) {
        boolean surplus = false;
        for (Cells row : data) {
            if (row.count() != texts.size() + 1 && row.countNumbers() >= options.numbersInRow()) {
                return false;
            }
            surplus |= row.width() > texts.size();
        }
        if (!surplus) {
            return false;
        }
        List<Integer> id = new RoleMatcher(texts, List.of(), options).candidates(ColumnRole.ID);
        boolean counts = RowNumberDetector.countsUp(data, 0);
        boolean quoted = data.get(0).startsWithQuote();
        return id.isEmpty() ? counts || quoted || isText(0) : counts && (isText(id.get(0) + 1) || quoted);
    }

    private void guess(boolean isText) {
        List<Integer> filled = IntStream.range(0, names.size())
                .filter(column -> data.stream().anyMatch(row -> !row.isEmpty(column)))
                .boxed()
                .toList();
        reading = options.weightsOnly() ? List.of() : readingByHemispheres(filled);
        if (reading.isEmpty() && !filled.isEmpty()) {
            reading = readingByShape(filled);
        }
        if (reading.isEmpty()) {
            throw choice.incomplete(data.get(0).place(), isText);
        }
        for (int i = 0; i < reading.size(); i++) {
            roles.put(reading.get(i), filled.get(i));
        }
    }

    /** Returns no roles if the user has named some columns, since the others could then be anything. */
    private List<ColumnRole> readingByShape(List<Integer> filled) {
        if (!options.weightsOnly()) {
            roles.putAll(choice.roles(false));
        }
        if (roles.keySet().stream().anyMatch(role -> role != ColumnRole.GROUP) || options.choosesCoordinate()) {
            return List.of();
        }
        int first = filled.get(0);
        boolean startsWithId = isText(first) || (data.size() > 1 && RowNumberDetector.countsUp(data, first));
        if (filled.size() == 3 && !startsWithId && !options.weightsOnly() && mayBeIds(first, filled.get(1))) {
            throw firstColumnInDoubt(data.get(0).place());
        }
        return readingOf(filled.size(), startsWithId);
    }

    /** Hemispheres show which column is the latitude and which the longitude, in either order. */
    private List<ColumnRole> readingByHemispheres(List<Integer> filled) {
        List<ColumnRole> found = new ArrayList<>();
        for (int column : filled) {
            Angle angle = Angle.parse(data.get(0).text(column));
            Hemisphere side = angle == null ? null : angle.hemisphere();
            found.add(
                    side == null
                            ? found.isEmpty() ? ColumnRole.ID : ColumnRole.WEIGHT
                            : side.isOfLatitude() ? ColumnRole.LAT : ColumnRole.LON);
        }
        boolean isClear = found.contains(ColumnRole.LAT)
                && found.contains(ColumnRole.LON)
                && EnumSet.copyOf(found).size() == found.size();
        return isClear && options.columns().isEmpty() ? found : List.of();
    }

    private List<ColumnRole> readingOf(int columns, boolean startsWithId) {
        if (options.weightsOnly() && columns <= 2) {
            return columns == 1 ? List.of(ColumnRole.WEIGHT) : List.of(ColumnRole.ID, ColumnRole.WEIGHT);
        }
        if (!options.needsPlaces() && (columns == 1 || (columns == 2 && startsWithId))) {
            boolean isWeight = columns == 1 && !startsWithId && options.wants(ColumnRole.WEIGHT);
            return isWeight
                    ? List.of(ColumnRole.WEIGHT)
                    : List.of(ColumnRole.ID, ColumnRole.WEIGHT).subList(0, columns);
        }
        if (columns == 2 || (columns == 3 && (!startsWithId || options.weightsOnly()))) {
            return CANONICAL.subList(1, columns + 1);
        }
        boolean known = columns == 3 || columns == 4 || (columns == CANONICAL.size() && !options.weightsOnly());
        return known && startsWithId ? CANONICAL.subList(0, columns) : List.of();
    }

    /** Distinct whole numbers pass for x only where they are scattered, and look like the y beside them. */
    private boolean mayBeIds(int column, int next) {
        long[] numbers = data.stream()
                .mapToLong(row -> WholeNumbers.parse(row.text(column)))
                .toArray();
        long[] sorted = LongStream.of(numbers).distinct().sorted().toArray();
        if (sorted[0] < 0 || sorted.length < numbers.length) {
            return false;
        }
        long largest = sorted[sorted.length - 1];
        double beside = data.stream()
                .mapToDouble(row -> NumberScanner.parse(row.text(next)))
                .max()
                .orElseThrow();
        boolean isScattered = !Arrays.equals(numbers, sorted) && largest - sorted[0] > 2L * sorted.length;
        boolean isAlike = data.stream().allMatch(row -> WholeNumbers.parse(row.text(next)) >= 0)
                && Math.max(largest / beside, beside / largest) <= UNLIKE_IN_SIZE;
        return !isScattered || !isAlike;
    }

    /** Goes by the majority, so that one mistyped number does not turn its column into names. */
    private boolean isText(int column) {
        return 2
                        * data.stream()
                                .filter(row -> !row.isEmpty(column) && !row.isNumber(column))
                                .count()
                > data.size();
    }
}
