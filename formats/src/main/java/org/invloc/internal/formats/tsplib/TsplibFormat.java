package org.invloc.internal.formats.tsplib;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.input.BuiltInFormat;
import org.invloc.internal.formats.input.OpenFile;

/** TSPLIB and CVRPLIB, which are known by the keywords near their start. */
public final class TsplibFormat extends BuiltInFormat {
    private static final List<String> SECTIONS = List.of(
            "NODE_COORD_SECTION",
            "EDGE_WEIGHT_SECTION",
            "DISPLAY_DATA_SECTION",
            "EDGE_DATA_SECTION",
            "DEMAND_SECTION",
            "TOUR_SECTION");
    private static final int PREAMBLE = 1 << 13;

    public TsplibFormat() {
        super("tsplib", "TSPLIB and CVRPLIB instances");
    }

    @Override
    protected boolean matches(OpenFile file) throws IOException {
        String start = file.text().start().stripLeading();
        String preamble = start.substring(0, Math.min(start.length(), PREAMBLE)).toUpperCase(Locale.ROOT);
        return SECTIONS.stream().anyMatch(preamble::contains)
                || (preamble.contains("EDGE_WEIGHT_TYPE") && preamble.contains("DIMENSION"));
    }

    @Override
    protected ClientTable tableOf(OpenFile file) throws IOException {
        if (file.options().weightsOnly()) {
            throw file.error("a TSPLIB file describes clients, not new weights. Give a result or a table of weights.");
        }
        checkNoColumnIsNamed(file, "a TSPLIB file");
        return TsplibReader.read(file.text().reader(), file.options(), file.messages());
    }
}
