package org.invloc.internal.formats.columns;

import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.coordinates.Angle;
import org.invloc.internal.formats.coordinates.Hemisphere;
import org.invloc.internal.formats.header.AngleParts;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/** Collects latitudes or longitudes in any spelling, with the parts that stand in other columns or in the header. */
final class AngleColumn implements KeptColumn {
    private final NumberColumn numbers;
    private final AngleParts parts;
    private final boolean isLatitude;
    private final boolean standsAlone;
    private boolean sawPositive;
    private boolean sawNegative;
    private boolean sawWestOrSouth;

    /** The refusal of the first angle with neither sign nor hemisphere, should another be marked west or south. */
    private @Nullable InvalidInputException unmarked;

    AngleColumn(NumberColumn numbers, AngleParts parts) {
        this.numbers = numbers;
        this.parts = parts;
        isLatitude = numbers.role() == ColumnRole.LAT;
        standsAlone = parts.isEmpty();
    }

    @Override
    public ColumnRole role() {
        return numbers.role();
    }

    @Override
    public void add(Cells row) {
        if (standsAlone && numbers.addIfNumber(row)) {
            noteUnmarked(row);
            return;
        }
        String text = row.text(numbers.column());
        Angle angle = Angle.parse(text);
        if (angle == null) {
            throw numbers.notANumber(
                    row,
                    "Write it as in " + (isLatitude ? "-52.4 or 52°24'S" : "-4.85 or 4°51'W") + ", or remove the row.");
        }
        if (!angle.suits(isLatitude)) {
            throw numbers.fault(
                    row,
                    "is " + FileMessages.quote(text) + ", which is a " + (isLatitude ? "longitude" : "latitude")
                            + ". Swap the two.");
        }
        numbers.checkStored(row);
        Hemisphere side = hemisphereOf(angle, row);
        numbers.addInRange(row, new Angle(sizeOf(angle, row), angle.hasMinus(), side).degrees());
        if (side == null) {
            noteUnmarked(row);
        }
        sawWestOrSouth |= side != null && side.isNegative();
    }

    @Override
    public void truncate(int size) {
        numbers.truncate(size);
    }

    @Override
    public void finish(ClientTable table, byte markElsewhere, byte delimiter) {
        if (unmarked != null && sawWestOrSouth) {
            throw unmarked;
        }
        numbers.finish(table, markElsewhere, delimiter);
    }

    @Override
    public byte decimalMark() {
        return numbers.decimalMark();
    }

    private double sizeOf(Angle degrees, Cells row) {
        if (parts.minutes() < 0) {
            return degrees.size();
        }
        String minutes = row.text(parts.minutes());
        String seconds = parts.seconds() < 0 ? "" : row.text(parts.seconds());
        double size = Angle.sum(degrees.size(), AngleParts.valueOf(minutes), AngleParts.valueOf(seconds));
        if (Double.isNaN(size)) {
            throw numbers.fault(
                    row,
                    "has the parts "
                            + FileMessages.quote((row.text(numbers.column()) + " " + minutes + " " + seconds).strip())
                            + ". Give whole degrees with any sign, and then minutes and seconds from 0 to 60.");
        }
        return size;
    }

    private @Nullable Hemisphere hemisphereOf(Angle angle, Cells row) {
        if (angle.hemisphere() != null) {
            return angle.hemisphere();
        }
        if (parts.hemisphere() >= 0 && !row.isMissing(parts.hemisphere())) {
            String text = row.text(parts.hemisphere());
            Hemisphere side = Hemisphere.named(text);
            if (side == null || side.isOfLatitude() != isLatitude) {
                throw numbers.fault(
                        row,
                        "has the hemisphere " + FileMessages.quote(text) + ". Give "
                                + (isLatitude ? "N or S." : "E or W."));
            }
            return side;
        }
        Hemisphere stated = parts.stated();
        if (stated != null && stated.isNegative() && angle.size() > 0) {
            requireOneSign(angle, row);
        }
        return stated;
    }

    private void noteUnmarked(Cells row) {
        if (unmarked == null && numbers.last() > 0) {
            unmarked = numbers.fault(
                    row, "lacks the hemisphere that others have. Add " + (isLatitude ? "N or S." : "E or W."));
        }
    }

    /** Under "Longitude (W)", 5 and -5 both mean the west; but side by side, either might mean the east. */
    private void requireOneSign(Angle angle, Cells row) {
        sawNegative |= angle.hasMinus();
        sawPositive |= !angle.hasMinus();
        if (sawNegative && sawPositive) {
            String side = isLatitude ? "south" : "west";
            throw numbers.fault(
                    row,
                    "is headed as " + side + ", but the column has both signs. Head it " + role().id() + ", with the "
                            + side + " negative.");
        }
    }
}
