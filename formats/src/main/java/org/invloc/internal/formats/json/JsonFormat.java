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

    /** A table too may start with a bracket, as in "[id],[x],[y]", so what follows it counts. */
    static boolean startsJson(String start) {
        // Java counts the record separator of RFC 8142 as white space.
        String text = start.stripLeading();
        if (text.startsWith("//")) {
            text = text.substring(text.indexOf('\n') + 1).stripLeading();
        }
        if (!text.startsWith("{") && !text.startsWith("[")) {
            return false;
        }
        String inside = text.substring(1).stripLeading();
        return inside.isEmpty() || (text.startsWith("{") ? "\"'}/" : "{[]-0123456789").indexOf(inside.charAt(0)) >= 0;
    }

    @Override
    protected boolean matches(OpenFile file) throws IOException {
        return startsJson(file.text().start());
    }

    @Override
    protected ClientTable tableOf(OpenFile file) throws IOException {
        return !file.options().weightsOnly() && JsonFrame.matches(file) ? JsonFrame.read(file) : JsonClients.read(file);
    }
}
