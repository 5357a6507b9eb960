package org.invloc.internal.gis.shapefile;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.invloc.api.InvalidInputException;
import org.invloc.formats.spi.FileFormat;
import org.invloc.formats.spi.FormatInput;
import org.invloc.formats.spi.RecordSink;

/**
 * A shapefile, named by any of its .shp, .shx and .dbf files, or in a zip archive. Each shape goes with the
 * row of the same number in the .dbf.
 */
public final class ShapefileFormat implements FileFormat {
    @Override
    public String id() {
        return "shapefile";
    }

    @Override
    public String description() {
        return "ESRI shapefiles of points or polygons, also zipped";
    }

    @Override
    public boolean recognises(FormatInput input) throws IOException {
        byte[] start = input.start();
        return ShapeRecords.startsShapes(start)
                || AttributeTable.startsTable(start)
                || !ShapefileParts.layersIn(input).isEmpty();
    }

    @Override
    public void read(FormatInput input, RecordSink records) throws IOException {
        ShapefileParts parts = new ShapefileParts(input);
        AttributeTable table =
                new AttributeTable(parts.require("dbf", "the names and weights"), parts.text("cpg"), input);
        ShapeSequence shapes = new ShapeSequence(parts, input);
        records.referenceSystem(parts.text("prj"));
        long deleted = 0;
        for (long row = 0; row < table.size(); row++) {
            if (!shapes.hasNext()) {
                throw mismatch(input, table, "only " + row);
            }
            ByteBuffer shape = shapes.next();
            if (table.next()) {
                table.deliver(records);
                ShapeGeometry.deliver(shape, row + 1, input, records);
                records.endRecord();
            } else {
                deleted++;
            }
        }
        if (shapes.hasNext()) {
            throw mismatch(input, table, "more");
        }
        parts.finish();
        if (deleted > 0) {
            input.warn(
                    "deleted-records",
                    "records that are marked as deleted were skipped: " + deleted + " of " + table.size() + ".");
        }
    }

    private static InvalidInputException mismatch(FormatInput input, AttributeTable table, String shapes) {
        return input.error("the .dbf has " + table.size() + " rows, but the .shp has " + shapes
                + " shapes, so they do not belong together. Export the layer again.");
    }
}
