package org.invloc.internal.formats.matrix;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.json.JsonMember;
import org.invloc.internal.formats.json.JsonParsing;
import org.jspecify.annotations.Nullable;

/** Shows an array of objects as a table, under the keys that the first of them have. */
final class JsonRecords implements RowReader {
    private static final int MOST_KEYS = 100_000;

    private final JsonParser json;
    private final FileMessages messages;
    private final Deque<Map<String, JsonMember>> held = new ArrayDeque<>();
    private final Set<String> keys = new LinkedHashSet<>();
    private final Cells row = new Cells("line");
    private boolean hasEnded;
    private long given = -1;

    /** Takes the first object, which has been read. */
    JsonRecords(JsonParser json, Map<String, JsonMember> first, FileMessages messages) throws IOException {
        this.json = json;
        this.messages = messages;
        for (Map<String, JsonMember> record = first; record != null; ) {
            held.add(record);
            keys.addAll(record.keySet());
            boolean isEnough = held.size() >= FileLimits.HEAD_ROWS || held.size() * keys.size() > MOST_KEYS;
            record = isEnough ? null : nextRecord();
        }
    }

    /** Reads an object's members, from the current key on. An object within stands for its value, or for its code. */
    static Map<String, JsonMember> members(JsonParser json, FileMessages messages) throws IOException {
        Map<String, JsonMember> members = new LinkedHashMap<>();
        for (; json.currentToken() == JsonToken.FIELD_NAME; json.nextToken()) {
            String name = json.currentName();
            if (json.nextToken() == JsonToken.START_OBJECT) {
                json.nextToken();
                Map<String, JsonMember> inner = members(json, messages);
                members.put(name, inner.getOrDefault("value", inner.getOrDefault("code", JsonMember.EMPTY)));
            } else {
                members.put(name, JsonMember.of(name, json));
            }
            if (members.size() > MOST_KEYS) {
                throw messages.error("an object has more than " + MOST_KEYS + " keys. Save the table as CSV.");
            }
        }
        return members;
    }

    @Override
    public @Nullable Cells next() throws IOException {
        row.begin(0);
        row.locate(0, "record", Math.max(++given, 1));
        if (given == 0) {
            keys.forEach(row::add);
            return row;
        }
        Map<String, JsonMember> record = held.isEmpty() ? nextRecord() : held.remove();
        if (record == null) {
            return null;
        }
        for (String key : keys) {
            JsonMember cell = record.getOrDefault(key, JsonMember.EMPTY);
            row.set(row.count(), cell.text(), cell.kind());
        }
        return row;
    }

    private @Nullable Map<String, JsonMember> nextRecord() throws IOException {
        hasEnded = hasEnded || json.nextToken() == JsonToken.END_ARRAY;
        if (hasEnded) {
            return null;
        }
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw messages.error(JsonParsing.line(json), "a record of the JSON is no object. Remove it.");
        }
        json.nextToken();
        return members(json, messages);
    }
}
