package org.invloc.internal.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.input.OpenFile;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.WholeNumbers;
import org.invloc.internal.formats.rows.RecordTable;
import org.jspecify.annotations.Nullable;

/**
 * Finds the clients in JSON: features or records, whether in a list, in a list within an object, or one after another.
 * The object around them says what they are measured in, or that it is one of Invloc's results.
 */
final class JsonClients {
    private final JsonParser json;
    private final OpenFile file;
    private final ReadOptions options;
    private final FileMessages messages;
    private final ResultWeights weights;

    /** The plain members of the objects around the clients. */
    private final Map<String, String> around = new LinkedHashMap<>();

    /** The names of the lists that hold records with places. */
    private final List<String> lists = new ArrayList<>();

    private RecordTable records;
    private String listRead = "";
    private boolean hasFeatures;

    /** Whether the current outer object has a list of clients or weights. */
    private boolean holdsData;

    /** A record from its likeliest list without places, whose names an error can offer. */
    private @Nullable JsonObject placeless;

    private JsonClients(JsonParser json, OpenFile file) {
        this.json = json;
        this.file = file;
        options = file.options();
        messages = file.messages();
        weights = new ResultWeights(options, messages);
        records = new RecordTable("property", options, messages);
    }

    static ClientTable read(OpenFile file) throws IOException {
        return JsonParsing.read(file, json -> new JsonClients(json, file).readAll());
    }

    private ClientTable readAll() throws IOException {
        for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
            if (token == JsonToken.START_OBJECT) {
                readOuterObject();
            } else if (token == JsonToken.START_ARRAY) {
                json.nextToken();
                readItems(false);
            } else {
                throw messages.error(line(), "there is text after the end of the JSON. Remove it.");
            }
        }
        RecordedResult result = new RecordedResult(around, !records.isEmpty(), messages);
        ClientTable table = options.weightsOnly() && !weights.isEmpty() ? weights.finish() : finishRecords(result);
        table.recorded(result.members());
        return table;
    }

    /** Members come in any order, so the object shows only at its end whether it was itself a client. */
    private void readOuterObject() throws IOException {
        holdsData = false;
        placeless = null;
        JsonObject object =
                new JsonObject(json, records::wants, (key, outer) -> holdsData |= readList(key, outer)).readAll();
        if (object.isFeature() || !(holdsData || object.isCollection() || object.has(RecordedResult.VERSION))) {
            if (placeless != null
                    && !object.isFeature()
                    && records.isEmpty()
                    && !asRecord(object).looksLikeClient()) {
                throw asRecord(placeless).incomplete();
            }
            deliver(object, false);
            return;
        }
        for (JsonMember member : object.members()) {
            if (around.size() < FileLimits.COLUMNS) {
                around.put(member.name(), member.text());
            }
        }
    }

    /** Reads a list in an outer object, from its first item, and tells whether it held clients or weights. */
    private boolean readList(String key, JsonObject outer) throws IOException {
        if (key.equals("features")) {
            if (!listRead.isEmpty()) {
                // The list that was taken for the clients was a foreign member of a collection.
                records = new RecordTable("property", options, messages);
                listRead = "";
            }
            readItems(true);
            return true;
        }
        if (options.weightsOnly() && weights.readList(key, json)) {
            return ResultWeights.isOfWeights(key);
        }
        boolean isTaken = outer.isCollection() || outer.isFeature() || hasFeatures || isResult(outer);
        if (json.currentToken() != JsonToken.START_OBJECT || isTaken) {
            outer.add(JsonMember.ofList(key, json));
            return false;
        }
        return readIfClients(key);
    }

    /** The first records may not have been geocoded, so several are looked at. */
    private boolean readIfClients(String key) throws IOException {
        List<JsonObject> start = new ArrayList<>();
        boolean areClients = false;
        long size = 0;
        while (!areClients
                && json.currentToken() == JsonToken.START_OBJECT
                && start.size() < FileLimits.HEAD_ROWS
                && size < FileLimits.LINE_BYTES) {
            JsonObject item = new JsonObject(json, name -> true).readAll();
            json.nextToken();
            start.add(item);
            size += item.size();
            areClients = item.isFeature() || asRecord(item).looksLikeClient();
        }
        if (!areClients
                && (placeless == null
                        || start.get(0).members().size() > placeless.members().size())) {
            placeless = start.get(0);
        }
        if (areClients && lists.size() < FileLimits.SHEETS) {
            lists.add(key);
        }
        String sheet = options.weightsOnly() ? null : options.sheet();
        boolean isChosen =
                sheet == null || sheet.strip().equalsIgnoreCase(key) || WholeNumbers.parse(sheet) == lists.size();
        if (areClients && isChosen && listRead.isEmpty()) {
            listRead = key;
            start.forEach(item -> deliver(item, false));
            readItems(false);
        } else {
            JsonMember.ofList(key, json);
        }
        return areClients;
    }

    private RecordTable asRecord(JsonObject object) {
        RecordTable trial = new RecordTable("property", options, messages);
        object.members().forEach(member -> member.addTo(trial));
        return trial;
    }

    /** Reads a list from its first item to its end. */
    private void readItems(boolean areFeatures) throws IOException {
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            if (json.currentToken() == JsonToken.START_OBJECT) {
                deliver(new JsonObject(json, records::wants).readAll(), areFeatures);
            } else if (options.weightsOnly()) {
                weights.add(json);
            } else {
                throw messages.error(
                        line(),
                        "this is neither a GeoJSON feature nor a record. Give an object such as"
                                + " {\"x\": 3, \"y\": 5} for each client.");
            }
        }
    }

    private void deliver(JsonObject object, boolean inCollection) {
        boolean hasOwnPlace = object.has("geometry.x");
        boolean isFeature = object.isFeature() || (inCollection && !hasOwnPlace && looksLikeFeature(object));
        hasFeatures |= isFeature;
        object.deliver(records, isFeature);
    }

    private boolean looksLikeFeature(JsonObject object) {
        return hasFeatures || !asRecord(object).looksLikeClient();
    }

    private ClientTable finishRecords(RecordedResult result) {
        if (!lists.isEmpty() && (!listRead.isEmpty() || !hasFeatures)) {
            file.chooseSheet(lists);
        }
        result.requireData(options.weightsOnly());
        return records.finish(GeoJsonCrs.of(around, hasFeatures, result, options));
    }

    /** Other programs have a {@code formatVersion} too, but do not name their providers before their first list. */
    private boolean isResult(JsonObject object) {
        return object.has(RecordedResult.VERSION) && (options.weightsOnly() || object.has("providers.objective"));
    }

    private String line() {
        return "line " + json.currentTokenLocation().getLineNr();
    }
}
