package org.invloc.internal.formats.columns;

import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.coordinates.CoordinatePair;
import org.invloc.internal.formats.coordinates.DegreeRange;
import org.invloc.internal.formats.geometry.ReferenceSystem;
import org.invloc.internal.formats.geometry.Shape;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/** Collects places from cells that hold both coordinates. Where neither header nor cell gives their order, the values may. */
final class PairColumn implements KeptColumn {
    private final ColumnRole role;
    private final NumberColumn first;
    private final NumberColumn second;
    private final ReadOptions options;
    private final FileMessages messages;
    private final String title;
    private CoordinatePair.@Nullable Order order;
    private int code;

    PairColumn(ColumnRole role, int column, String title, ReadOptions options, FileMessages messages) {
        this.role = role;
        this.title = title;
        this.options = options;
        this.messages = messages;
        boolean inDegrees = role == ColumnRole.LAT_LON || role == ColumnRole.LON_LAT;
        first = new NumberColumn(inDegrees ? ColumnRole.LON : ColumnRole.X, column, title, options, messages);
        second = new NumberColumn(inDegrees ? ColumnRole.LAT : ColumnRole.Y, column, title, options, messages);
    }

    @Override
    public ColumnRole role() {
        return role;
    }

    @Override
    public void add(Cells row) {
        String text = row.text(first.column());
        CoordinatePair pair = read(text, row);
        if (order != null && code != pair.code()) {
            throw messages.error(
                    first.place(row), "the reference system is not that of the places before. Write all in one.");
        }
        code = pair.code();
        if (role == ColumnRole.POINT && order != null && order != pair.order()) {
            throw messages.error(
                    first.place(row),
                    FileMessages.quote(text) + " is not spelled like the places before it. Write all in one way.");
        }
        order = pair.order();
        if (!pair.numerals().isEmpty()) {
            first.noteSpelling(row, pair.numerals().get(0));
            second.noteSpelling(row, pair.numerals().get(1));
        }
        boolean swap = role == ColumnRole.LAT_LON && !showsOrder(pair.order());
        first.addInRange(row, swap ? pair.second() : pair.first());
        second.addInRange(row, swap ? pair.first() : pair.second());
    }

    @Override
    public void truncate(int size) {
        first.truncate(size);
        second.truncate(size);
    }

    @Override
    public void finish(ClientTable table, byte markElsewhere, byte delimiter) {
        first.finish(table, markElsewhere, delimiter);
        second.finish(table, markElsewhere, delimiter);
        boolean isSettled = code != 0 && LayerPlaces.settle(table, ReferenceSystem.of("EPSG:" + code), options);
        if (isSettled || role != ColumnRole.POINT || order == null) {
            return;
        }
        if (order == CoordinatePair.Order.LON_LAT) {
            table.readAsDegrees();
        } else if (!options.has(ReadOptions.Switch.PLANAR)) {
            settle(table, table.x(), table.y(), order == CoordinatePair.Order.X_Y);
        }
    }

    private CoordinatePair read(String text, Cells row) {
        try {
            CoordinatePair pair =
                    CoordinatePair.isGeometry(text) ? CoordinatePair.ofGeometry(text) : CoordinatePair.parse(text);
            if (pair == null) {
                throw messages.error(
                        first.place(row),
                        FileMessages.quote(text)
                                + " is not a pair of coordinates. Write it as in \"52.4, 4.85\" or \"POINT (4.85 52.4)\", or remove the row.");
            }
            return pair;
        } catch (Shape.UnusableException unusable) {
            throw messages.error(first.place(row), FileMessages.quote(text) + " " + unusable.getMessage());
        }
    }

    /** Pairs that cannot be degrees are a plane. The others are degrees if they look so, and fit in one order only. */
    private void settle(ClientTable table, double[] one, double[] other, boolean startsWithX) {
        boolean mayStartWithLon = DegreeRange.couldBeDegrees(one, other);
        boolean mayStartWithLat = !startsWithX && DegreeRange.couldBeDegrees(other, one);
        if (!mayStartWithLon && !mayStartWithLat) {
            return;
        }
        double[] lon = mayStartWithLon ? one : other;
        double[] lat = mayStartWithLon ? other : one;
        boolean areDegrees = options.has(ReadOptions.Switch.DEGREES) || DegreeRange.lookLikeDegrees(lon, lat);
        if (mayStartWithLon == mayStartWithLat || !areDegrees) {
            throw messages.error(
                    title,
                    "nothing shows whether each pair is latitude and longitude, the reverse, or x and y. "
                            + (options.insistsOn(role)
                                    ? "Say which with `column lat_lon=NAME`, `column lon_lat=NAME` or `planar`."
                                    : "Head it lat_lon, lon_lat or x_y."));
        }
        table.put(ColumnRole.X, lon);
        table.put(ColumnRole.Y, lat);
        table.readAsDegrees();
    }

    private static boolean showsOrder(CoordinatePair.Order order) {
        return order == CoordinatePair.Order.LON_LAT || order == CoordinatePair.Order.X_Y;
    }
}
