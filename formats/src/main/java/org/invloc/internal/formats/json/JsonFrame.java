package org.invloc.internal.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.geometry.ReferenceSystem;
import org.invloc.internal.formats.input.OpenFile;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.rows.RecordTable;

/**
 * Reads a table that is not a list of records, as data frames write it: by column, by row under the rows' labels, or as
 * {@code columns}, {@code index} and {@code data}. No row is whole before the end, so all cells are held until then.
 */
final class JsonFrame {

    private final OpenFile file;

    /** The cells by their outer key, and then by their inner one, which is also their name. */
    private final Map<String, Map<String, JsonMember>> cells = new LinkedHashMap<>();

    private final List<List<JsonMember>> data = new ArrayList<>();

    private JsonFrame(OpenFile file) {
        this.file = file;
    }

    /** Tells whether the file starts as one object with nothing but lists or objects of plain values. */
    static boolean matches(OpenFile file) throws IOException {
        try (JsonParser json = JsonParsing.sample(file)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (!fits(token, json.getParsingContext())) {
                    return false;
                }
            }
        } catch (JsonProcessingException cutOrWrong) {
            // The sample ends anywhere. A real fault will be met again, and reported then.
        }
        return true;
    }

    private static boolean fits(JsonToken token, JsonStreamContext within) {
        return switch (within.getNestingDepth()) {
            case 0 -> token.isStructEnd();
            case 1 ->
                within.inObject()
                        && !token.isScalarValue()
                        && within.getParent().getCurrentIndex() == 0;
            case 2 -> true;
            default ->
                within.getNestingDepth() == 3
                        && within.inArray()
                        && "data".equals(within.getParent().getParent().getCurrentName());
        };
    }

    static ClientTable read(OpenFile file) throws IOException {
        return JsonParsing.read(file, json -> new JsonFrame(file).readAll(json));
    }

    private ClientTable readAll(JsonParser json) throws IOException {
        json.nextToken();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            if (!json.nextToken().isStructStart() || cells.put(key, readLine(json)) != null) {
                throw file.messages()
                        .error(
                                JsonParsing.line(json),
                                "this member is given twice, or is no column or row like those before it. Remove it.");
            }
        }
        if (json.nextToken() != null) {
            throw file.error("there is text after the end of the JSON. Remove it.");
        }
        RecordTable records = newTable();
        if (!data.isEmpty()) {
            deliverSplit(records);
        } else if (cells.values().stream().anyMatch(line -> looksLikeClient(line.values()))) {
            cells.forEach((label, row) -> deliver(records, label, row.values()));
        } else {
            deliverColumns(records);
        }
        return records.finish(ReferenceSystem.UNDEFINED);
    }

    /** Reads a column or a row. The items of a list go by their numbers, and lists within it are the rows of data. */
    private Map<String, JsonMember> readLine(JsonParser json) throws IOException {
        Map<String, JsonMember> line = new LinkedHashMap<>();
        boolean isList = json.currentToken() == JsonToken.START_ARRAY;
        while (!json.nextToken().isStructEnd()) {
            String key = isList ? Integer.toString(line.size() + 1) : json.currentName();
            if (isList && json.currentToken() == JsonToken.START_ARRAY) {
                data.add(List.copyOf(readLine(json).values()));
            } else if (json.currentToken() != JsonToken.FIELD_NAME && line.put(key, JsonMember.of(key, json)) != null) {
                throw file.messages()
                        .error(JsonParsing.line(json), "this label is given twice. Give each row its own.");
            }
        }
        return line;
    }

    private void deliverColumns(RecordTable records) {
        cells.values().stream()
                .flatMap(column -> column.keySet().stream())
                .distinct()
                .forEach(label -> {
                    List<JsonMember> row = new ArrayList<>();
                    cells.forEach(
                            (name, column) -> row.add(renamed(column.getOrDefault(label, JsonMember.EMPTY), name)));
                    deliver(records, label, row);
                });
    }

    private void deliverSplit(RecordTable records) {
        List<JsonMember> names =
                List.copyOf(cells.getOrDefault("columns", Map.of()).values());
        Map<String, JsonMember> labels = cells.getOrDefault("index", Map.of());
        for (int i = 0; i < data.size(); i++) {
            List<JsonMember> row = new ArrayList<>(data.get(i));
            if (row.size() != names.size()) {
                throw file.error("row " + (i + 1) + " of the data has " + row.size() + " values, but \"columns\" names "
                        + names.size() + ". Give a name for each.");
            }
            for (int column = 0; column < row.size(); column++) {
                row.set(column, renamed(row.get(column), names.get(column).text()));
            }
            deliver(
                    records,
                    labels.getOrDefault(Integer.toString(i + 1), JsonMember.EMPTY)
                            .text(),
                    row);
        }
    }

    private boolean looksLikeClient(Collection<JsonMember> row) {
        RecordTable trial = newTable();
        row.stream().limit(FileLimits.HEAD_ROWS).forEach(cell -> cell.addTo(trial));
        return trial.looksLikeClient();
    }

    private static void deliver(RecordTable records, String label, Collection<JsonMember> row) {
        records.ownId(label, Cells.Kind.TEXT);
        row.forEach(cell -> cell.addTo(records));
        records.endRecord();
    }

    private RecordTable newTable() {
        return new RecordTable("column", file.options(), file.messages());
    }

    private static JsonMember renamed(JsonMember cell, String name) {
        return new JsonMember(name, cell.text(), cell.kind());
    }
}
