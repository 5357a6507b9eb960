package org.invloc.internal.formats.json;

import java.io.IOException;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.input.BuiltInFormat;
import org.invloc.internal.formats.input.OpenFile;

/** GeoJSON, JSON records, and the weights of a JSON result. */
public final class JsonFormat extends BuiltInFormat {
    public JsonFormat() {
        super("json", "GeoJSON points and JSON records");
    }

    @Override
    protected boolean matches(OpenFile file) throws IOException {
        return JsonParsing.isJson(file.text().start());
    }

    @Override
    protected ClientTable tableOf(OpenFile file) throws IOException {
        return !file.options().weightsOnly() && JsonFrame.matches(file) ? JsonFrame.read(file) : JsonClients.read(file);
    }
}
