package org.invloc.internal.formats.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.invloc.internal.formats.header.ColumnNames;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.numbers.WholeNumbers;

/** What a column of a long table can mean, and the names that routing and GIS programs give it. */
public enum MatrixRole {
    FROM("fromid origin originid originoid originname orig source sourceid src start inputid infid von origen"
            + " client clientid customer customerid origid startvid fromname"),
    TO("toid destination destinationid destinationoid destinationname dest target targetid dst end nearfid nach"
            + " destino site siteid facility facilityid depot depotid candidate destid endvid toname"),
    DISTANCE("dist neardist cost time duration minutes min seconds hours km miles metres meters length value"
            + " drivetime entfernung distanz distancia fahrzeit aggcost");

    private static final List<String> DISTANCE_PREFIXES = List.of("total", "traveltime", "distance", "duration");

    /** Separated by spaces. */
    private final String aliases;

    MatrixRole(String aliases) {
        this.aliases = aliases;
    }

    /** Returns the role with this id, in any case. */
    public static Optional<MatrixRole> named(String id) {
        return Arrays.stream(values())
                .filter(role -> role.id().equals(ColumnNames.key(id)))
                .findFirst();
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the columns that have the role's own name or, if none has, one of its other names. */
    List<SampleColumn> claimants(List<SampleColumn> columns) {
        List<SampleColumn> all =
                columns.stream().filter(column -> goesBy(column.name())).toList();
        List<SampleColumn> own = all.stream()
                .filter(column -> ColumnNames.keyWithoutUnit(column.name()).equals(id()))
                .toList();
        return own.isEmpty() ? all : own;
    }

    /** Tells whether a name is one for a column of ids. */
    static boolean namesIds(String name) {
        return FROM.goesBy(name) || ColumnRole.ID.goesBy(ColumnNames.key(name));
    }

    /** Returns the column that the user chose by its name or, failing that, by its number; or -1. */
    static int chosen(String choice, List<String> names) {
        List<Integer> exact = where(names, name -> name.equals(choice.strip()));
        String key = ColumnNames.key(choice);
        List<Integer> alike =
                where(names, name -> !key.isEmpty() && ColumnNames.key(name).equals(key));
        if (!exact.isEmpty() || !alike.isEmpty()) {
            return (exact.isEmpty() ? alike : exact).get(0);
        }
        long number = WholeNumbers.parse(choice);
        return number >= 1 && number <= names.size() ? (int) number - 1 : -1;
    }

    boolean goesBy(String name) {
        String key = ColumnNames.keyWithoutUnit(name);
        return key.equals(id())
                || List.of(aliases.split(" ")).contains(key)
                || (this == DISTANCE && DISTANCE_PREFIXES.stream().anyMatch(key::startsWith));
    }

    private static List<Integer> where(List<String> names, Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(column -> test.test(names.get(column)))
                .boxed()
                .toList();
    }
}
