package org.invloc.internal.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.columns.ClientTableBuilder;
import org.invloc.internal.formats.columns.IdColumn;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;

/** Reads GeoJSON features, whether collected, listed or one after another, or the weights of a result. */
public final class JsonReader {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(FileLimits.DEPTH)
                    .maxStringLength(FileLimits.LINE_BYTES)
                    .maxNumberLength(FileLimits.NUMBER_LENGTH)
                    .build())
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            // Python writes NaN for a missing value. It is refused only in a property that is used.
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final JsonParser json;
    private final ReadOptions options;
    private final FileMessages messages;
    private final FeatureReader features;
    private final ClientTableBuilder weights;
    private final IdColumn ids = new IdColumn();
    private final Cells cell = new Cells("line");
    private boolean isResult;
    private String status = "";
    private String crs = "";
    private boolean planar;

    private JsonReader(JsonParser json, ReadOptions options, FileMessages messages) {
        this.json = json;
        this.options = options;
        this.messages = messages;
        features = new FeatureReader(json, options, messages);
        weights = new ClientTableBuilder(options, messages);
        weights.keep(ColumnRole.WEIGHT, 0, "\"weights\"");
    }

    public static ClientTable read(InputStream in, ReadOptions options, FileMessages messages) throws IOException {
        try (JsonParser json = FACTORY.createParser(new InputStreamReader(in, StandardCharsets.UTF_8.newDecoder()))) {
            try {
                return new JsonReader(json, options, messages).read();
            } catch (StreamConstraintsException e) {
                throw messages.error(
                        "line " + json.currentLocation().getLineNr(),
                        "the JSON exceeds a limit: " + FileLimits.DEPTH
                                + " levels of nesting, " + (FileLimits.LINE_BYTES >> 20) + " MiB in a string, or "
                                + FileLimits.NUMBER_LENGTH
                                + " digits in a number. Remove what is not needed.");
            } catch (JsonProcessingException e) {
                throw messages.error(
                        "line " + json.currentLocation().getLineNr(),
                        "the JSON is broken or cut short at character "
                                + json.currentLocation().getColumnNr() + " (" + reason(e)
                                + "). Correct it, or export it again.");
            }
        } catch (CharacterCodingException e) {
            throw messages.error(
                    "the JSON is not valid UTF-8. Save it as UTF-8, or name its encoding, as in --encoding windows-1252.");
        }
    }

    /** Returns Jackson's complaint without its advice to programmers. */
    private static String reason(JsonProcessingException fault) {
        return String.valueOf(fault.getOriginalMessage()).split(": | \\(for | \\(start ", -1)[0];
    }

    private ClientTable read() throws IOException {
        for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
            if (token == JsonToken.START_OBJECT) {
                readObject(false);
            } else if (token == JsonToken.START_ARRAY) {
                readList();
            } else {
                throw messages.error("line " + line(), "there is text after the end of the JSON. Remove it.");
            }
        }
        if (options.weightsOnly() && weights.size() > 0) {
            return resultWeights();
        }
        if (options.weightsOnly()
                && isResult
                && (features.isEmpty() || status.equals("infeasible") || status.equals("limit"))) {
            throw messages.error("this result has no weights"
                    + (status.isEmpty() ? "" : "; its status is " + FileMessages.quote(status))
                    + ". Give a result of solve that is optimal or approximate.");
        }
        if (features.isEmpty() && !options.weightsOnly()) {
            throw messages.error(
                    isResult
                            ? "this is a result, and has no clients. Give the file that it was made from."
                            : "there are no clients. JSON must be GeoJSON with a Point feature for each.");
        }
        return features.finish(planar, crs);
    }

    private void readList() throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (json.currentToken() == JsonToken.START_OBJECT) {
                readObject(true);
            } else if (options.weightsOnly()) {
                weights.add(currentCell());
            } else {
                throw messages.error(
                        "line " + line(), "this is not a GeoJSON feature. Give a Point feature for each client.");
            }
        }
    }

    /** Members come in any order, so an object shows only at its end whether it was a feature. */
    private void readObject(boolean mustBeFeature) throws IOException {
        features.begin();
        boolean isFeature = mustBeFeature;
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            JsonToken value = json.nextToken();
            if (key.equals("type")) {
                isFeature |= "Feature".equals(json.getValueAsString());
                json.skipChildren();
            } else if (key.equals("features") && value == JsonToken.START_ARRAY && !mustBeFeature) {
                readList();
            } else if (!features.readMember(key)) {
                readOther(key, mustBeFeature);
            }
        }
        if (isFeature || features.hasGeometry()) {
            features.end();
        }
    }

    private void readOther(String key, boolean inFeature) throws IOException {
        if (key.equals("crs")) {
            readCrs();
        } else if (key.equals("invloc") && json.currentToken() == JsonToken.START_OBJECT && !inFeature) {
            for (String inner = json.nextFieldName(); inner != null; inner = json.nextFieldName()) {
                json.nextToken();
                readResultMember(inner);
            }
        } else if (inFeature) {
            json.skipChildren();
        } else {
            readResultMember(key);
        }
    }

    private void readResultMember(String key) throws IOException {
        boolean wantedList = options.weightsOnly() && json.currentToken() == JsonToken.START_ARRAY;
        if (key.equals("weights") && wantedList) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                weights.add(currentCell());
            }
        } else if (key.equals("ids") && wantedList) {
            while (json.nextToken() != JsonToken.END_ARRAY && ids.size() <= FileLimits.CLIENTS) {
                ids.add(currentCell(), 0, messages);
            }
        } else if (key.equals("formatVersion")) {
            isResult = true;
            if (json.getValueAsDouble(-1) != FileLimits.FORMAT_VERSION) {
                throw messages.error(
                        "line " + line(),
                        "formatVersion is " + FileMessages.quote(json.getText()) + ", but this Invloc reads version "
                                + FileLimits.FORMAT_VERSION + ". Use the Invloc that wrote the file, or a later one.");
            }
        } else if (key.equals("status")) {
            status = json.getText();
        } else if (key.equals("geographic")) {
            planar = json.currentToken() == JsonToken.VALUE_FALSE;
        }
        json.skipChildren();
    }

    /** Takes the name from the member that GeoJSON had before RFC 7946, and that GDAL still writes. */
    private void readCrs() throws IOException {
        for (int depth = json.currentToken().isStructStart() ? 1 : 0; depth > 0; ) {
            JsonToken token = json.nextToken();
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            if (token.isScalarValue() && ("name".equals(json.currentName()) || "code".equals(json.currentName()))) {
                crs = json.getText();
            }
        }
    }

    private ClientTable resultWeights() {
        ClientTable table = weights.finish(Dialect.DETECT);
        if (ids.size() > 0 && ids.size() != table.size()) {
            throw messages.error(
                    "there are " + table.size() + " weights, but " + ids.size() + " ids. Give as many of each.");
        }
        if (ids.size() > 0) {
            table.ids(ids);
        }
        return table;
    }

    private Cells currentCell() throws IOException {
        cell.begin(line(), 0);
        FeatureReader.copyValue(json, cell, 0);
        return cell;
    }

    private int line() {
        return json.currentTokenLocation().getLineNr();
    }
}
