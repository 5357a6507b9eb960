package org.invloc.internal.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.invloc.api.Nouns;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.columns.ClientTableBuilder;
import org.invloc.internal.formats.columns.IdColumn;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;

/** The lists {@code "weights"} and {@code "ids"} of a result, or a bare list of weights. */
final class ResultWeights {
    private final FileMessages messages;
    private final ClientTableBuilder weights;
    private final IdColumn ids = new IdColumn();
    private final Cells cell = new Cells("line");

    ResultWeights(ReadOptions options, FileMessages messages) {
        this.messages = messages;
        weights = new ClientTableBuilder(options, messages);
        weights.keep(ColumnRole.WEIGHT, 0, "\"weights\"");
    }

    /** Opening costs that were varied stand in the place of the weights. */
    static boolean isOfWeights(String key) {
        return key.equals(Nouns.USUAL.key("")) || key.equals(Nouns.OPENING_COSTS.key(""));
    }

    boolean isEmpty() {
        return weights.size() == 0;
    }

    /** Reads a list from its first item to its end if it is one of the two, and tells whether it was. */
    boolean readList(String key, JsonParser json) throws IOException {
        if (!isOfWeights(key) && !key.equals("ids")) {
            return false;
        }
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            if (isOfWeights(key)) {
                add(json);
            } else if (ids.size() < FileLimits.CLIENTS) {
                ids.add(cellAt(json), 0, messages);
            } else {
                throw messages.error("there are more than " + FileLimits.CLIENTS
                        + " ids, which is the limit. Give one for each client.");
            }
        }
        return true;
    }

    void add(JsonParser json) throws IOException {
        weights.add(cellAt(json));
    }

    ClientTable finish() {
        ClientTable table = weights.finish(Dialect.NOT_TEXT);
        if (ids.size() > 0 && ids.size() != table.size()) {
            throw messages.error(
                    "there are " + table.size() + " weights, but " + ids.size() + " ids. Give as many of each.");
        }
        if (ids.size() > 0) {
            table.ids(ids);
        }
        return table;
    }

    private Cells cellAt(JsonParser json) throws IOException {
        cell.begin(json.currentTokenLocation().getLineNr());
        JsonMember value = JsonMember.of("", json);
        cell.set(0, value.text(), value.kind());
        return cell;
    }
}
