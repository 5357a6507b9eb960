package org.invloc.internal.formats.input;

import java.util.List;
import org.invloc.formats.spi.RecordSink;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.geometry.ReferenceSystem;
import org.invloc.internal.formats.geometry.Shape;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.NumberSpeller;
import org.invloc.internal.formats.rows.RecordTable;
import org.invloc.internal.formats.rows.TableReader;

/** Takes what a format delivers, as named cells or as the rows of a grid, and hands it to the reader for that shape. */
final class RecordReceiver implements RecordSink {

    private final RecordTable records;
    private final TableReader grid;
    private final Cells row = new Cells("row");
    private final FileMessages messages;
    private long rows;
    private int emptyRows;
    private ReferenceSystem system = ReferenceSystem.UNDEFINED;

    RecordReceiver(ReadOptions options, FileMessages messages) {
        this.messages = messages;
        records = new RecordTable("column", options, messages);
        grid = new TableReader(Dialect.NOT_TEXT, options, messages);
    }

    @Override
    public boolean wants(String column) {
        return records.wants(column);
    }

    @Override
    public void text(String column, String value) {
        records.cell(column, value, Cells.Kind.TEXT);
    }

    @Override
    public void number(String column, double value) {
        if (records.wants(column)) {
            records.cell(column, Double.isNaN(value) ? "" : NumberSpeller.spell(value), Cells.Kind.NUMBER);
        }
    }

    @Override
    public void point(double x, double y) {
        records.shape(new Shape(x, y, null, 0));
    }

    @Override
    public void geometry(byte[] wellKnownBinary) {
        try {
            records.shape(Shape.ofBinary(wellKnownBinary));
        } catch (Shape.UnusableException unusable) {
            throw records.error("the geometry " + unusable.getMessage());
        }
    }

    @Override
    public void endRecord() {
        records.endRecord();
    }

    @Override
    public void geographic(boolean inDegrees) {
        system = inDegrees ? ReferenceSystem.WGS_84 : ReferenceSystem.UNNAMED_PLANE;
    }

    @Override
    public void referenceSystem(String definition) {
        system = ReferenceSystem.of(definition);
    }

    @Override
    public void row(List<String> cells) {
        row.begin(++rows);
        for (int column = 0; column < cells.size(); column++) {
            if (column == FileLimits.COLUMNS || row.footprint() > FileLimits.LINE_BYTES) {
                throw messages.error(
                        row.place(),
                        "the row exceeds the limit of " + FileLimits.COLUMNS + " columns or " + FileLimits.LINE_LENGTH
                                + ". Remove what is not needed.");
            }
            row.set(column, cells.get(column), Cells.Kind.TEXT);
        }
        if (row.width() == 0) {
            FileLimits.checkSkipped(++emptyRows, "rows on end are empty", row::place, messages);
            return;
        }
        row.followsGap(emptyRows > 0);
        emptyRows = 0;
        grid.add(row);
    }

    ClientTable finish() {
        return rows > 0 ? grid.finish() : records.finish(system);
    }
}
