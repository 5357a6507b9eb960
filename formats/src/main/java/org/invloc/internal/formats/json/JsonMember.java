package org.invloc.internal.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.StringJoiner;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.rows.RecordTable;

/** A named value, as a cell would hold it. */
public record JsonMember(String name, String text, Cells.Kind kind) {
    public static final JsonMember EMPTY = new JsonMember("", "", Cells.Kind.TEXT);

    private static final int LONGEST_LIST = 1 << 14;

    void addTo(RecordTable records) {
        records.cell(name, text, kind);
    }

    /** Reads the value at which the parser stands. A list of plain values becomes text such as {@code [3, 5]}. */
    public static JsonMember of(String name, JsonParser json) throws IOException {
        JsonToken token = json.currentToken();
        String text = token == JsonToken.VALUE_NULL ? "" : json.getText();
        if (token == JsonToken.START_ARRAY) {
            json.nextToken();
            return ofList(name, json);
        }
        json.skipChildren();
        return new JsonMember(
                name, token.isStructStart() ? "{...}" : text, token.isNumeric() ? Cells.Kind.NUMBER : Cells.Kind.TEXT);
    }

    /** Reads a list, at whose first item or end the parser stands. */
    static JsonMember ofList(String name, JsonParser json) throws IOException {
        StringJoiner items = new StringJoiner(", ", "[", "]");
        boolean whole = true;
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            whole &= json.currentToken().isScalarValue() && items.length() < LONGEST_LIST;
            if (whole) {
                items.add(json.getText());
            }
            json.skipChildren();
        }
        return new JsonMember(name, whole ? items.toString() : "[...]", Cells.Kind.TEXT);
    }
}
