package org.invloc.internal.formats.json;

import java.util.LinkedHashMap;
import java.util.Map;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.output.JsonWriter;

/**
 * What one of Invloc's own results says about itself. In GeoJSON that stands under {@code "invloc"}, so a member of the
 * same name beside the features is another program's.
 */
final class RecordedResult {
    static final String VERSION = "formatVersion";
    private static final String IN_GEOJSON = "invloc.";

    private final Map<String, String> members = new LinkedHashMap<>();
    private final boolean hasRecords;
    private final FileMessages messages;

    /** Takes the flattened members of the outer object, and refuses a version that cannot be read. */
    RecordedResult(Map<String, String> outer, boolean hasRecords, FileMessages messages) {
        this.hasRecords = hasRecords;
        this.messages = messages;
        String prefix = hasRecords ? IN_GEOJSON : "";
        outer.forEach((name, text) -> {
            if (name.startsWith(prefix) && !text.isEmpty() && !text.equals("[...]")) {
                boolean isList = text.startsWith("[") && text.endsWith("]");
                members.put(
                        name.substring(prefix.length()),
                        isList ? text.substring(1, text.length() - 1).replace(", ", ",") : text);
            }
        });
        String version = members.get(VERSION);
        if (version != null && !version.matches(JsonWriter.FORMAT_VERSION + "(\\.0*)?")) {
            throw messages.error("formatVersion is " + FileMessages.quote(version) + ", but this Invloc reads version "
                    + JsonWriter.FORMAT_VERSION + ". Use the Invloc that wrote the file, or a later one.");
        }
    }

    /** Returns the members, or none if the file is no result. */
    Map<String, String> members() {
        return members.containsKey(VERSION) ? Map.copyOf(members) : Map.of();
    }

    boolean isPlanar() {
        return "false".equals(members.get("geographic"));
    }

    /** Refuses a result that lacks what it is read for. */
    void requireData(boolean forWeights) {
        if (!members.containsKey(VERSION)) {
            return;
        }
        String status = members.getOrDefault("status", "");
        if (forWeights && (!hasRecords || status.equals("infeasible") || status.equals("limit"))) {
            throw messages.error("this result has no weights"
                    + (status.isEmpty() ? "" : "; its status is " + FileMessages.quote(status))
                    + ". Give a result of solve that is optimal or approximate.");
        }
        if (!hasRecords) {
            throw messages.error("this is a result, and has no clients. Give the file that it was made from.");
        }
    }
}
