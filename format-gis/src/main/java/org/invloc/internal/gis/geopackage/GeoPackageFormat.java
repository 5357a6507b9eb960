package org.invloc.internal.gis.geopackage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.invloc.formats.spi.FileFormat;
import org.invloc.formats.spi.FormatInput;
import org.invloc.formats.spi.RecordSink;

/** A layer of a GeoPackage. This class knows nothing of SQLite, whose native library is loaded only for such a file. */
public final class GeoPackageFormat implements FileFormat {
    private static final byte[] SIGNATURE = "SQLite format 3\0".getBytes(StandardCharsets.US_ASCII);

    @Override
    public String id() {
        return "geopackage";
    }

    @Override
    public String description() {
        return "GeoPackage layers of points or polygons";
    }

    @Override
    public boolean recognises(FormatInput input) {
        return Arrays.equals(Arrays.copyOf(input.start(), SIGNATURE.length), SIGNATURE);
    }

    @Override
    public void read(FormatInput input, RecordSink records) throws IOException {
        LayerReader.read(input, records);
    }
}
