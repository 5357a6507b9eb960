package org.invloc.internal.formats.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.invloc.internal.formats.header.ColumnNames;
import org.invloc.internal.formats.header.ColumnRole;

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

    boolean goesBy(String name) {
        String key = ColumnNames.keyWithoutUnit(name);
        return key.equals(id())
                || List.of(aliases.split(" ")).contains(key)
                || (this == DISTANCE && DISTANCE_PREFIXES.stream().anyMatch(key::startsWith));
    }
}
