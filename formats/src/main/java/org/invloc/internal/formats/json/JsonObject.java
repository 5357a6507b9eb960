package org.invloc.internal.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.rows.RecordTable;
import org.jspecify.annotations.Nullable;

/**
 * The members of one object, collected until its end shows what it is: a feature, a record, a collection or a result.
 * Nested objects are flattened, so that {@code "location": {"lat": 52}} gives the member {@code location.lat}.
 */
final class JsonObject {

    /** Reads a list in place of the object, from its first item to its end. */
    @FunctionalInterface
    interface ListReader {
        void read(String name, JsonObject owner) throws IOException;
    }

    private final JsonParser json;
    private final long line;
    private final Predicate<String> wanted;
    private final ListReader lists;
    private final List<JsonMember> members = new ArrayList<>();
    private final List<JsonMember> properties = new ArrayList<>();
    private @Nullable GeoJsonGeometry geometry;
    private String type = "";
    private long size;

    /** Takes a parser at the object's start, and a test for the names whose values matter. */
    JsonObject(JsonParser json, Predicate<String> wanted) {
        this(json, wanted, (name, owner) -> owner.add(JsonMember.ofList(name, json)));
    }

    JsonObject(JsonParser json, Predicate<String> wanted, ListReader lists) {
        this.lists = lists;
        this.json = json;
        this.wanted = wanted;
        line = json.currentTokenLocation().getLineNr();
    }

    /** Reads all members. */
    JsonObject readAll() throws IOException {
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            json.nextToken();
            read(key);
        }
        return this;
    }

    /** Reads the member at whose value the parser stands. */
    private void read(String key) throws IOException {
        boolean isObject = json.currentToken() == JsonToken.START_OBJECT;
        if (key.equals("geometry") && isObject) {
            readGeometry();
        } else if (key.equals("properties") && isObject) {
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                if (wanted.test(name)) {
                    keep(properties, JsonMember.of(name, json));
                }
                json.skipChildren();
            }
        } else {
            type = key.equals("type") && !json.currentToken().isStructStart() ? json.getText() : type;
            flatten(key);
        }
    }

    void add(JsonMember member) {
        keep(members, member);
    }

    boolean isFeature() {
        return type.equals("Feature") || geometry != null;
    }

    boolean isCollection() {
        return type.equals("FeatureCollection");
    }

    List<JsonMember> members() {
        return members;
    }

    boolean has(String name) {
        return members.stream().anyMatch(member -> member.name().equals(name));
    }

    /** Returns the length of its names and values. */
    long size() {
        return size;
    }

    /** Hands the object over as one client. */
    void deliver(RecordTable records, boolean asFeature) {
        records.locate(line, asFeature ? "feature" : "record");
        if (isTooLarge()) {
            throw records.error("it has more than the limit of " + FileLimits.COLUMNS + " members or "
                    + FileLimits.LINE_LENGTH + ". Remove what is not needed.");
        }
        // A database's record may have a geometry among its own members.
        boolean membersAreColumns = !asFeature || (geometry != null && properties.isEmpty() && !type.equals("Feature"));
        for (JsonMember member : members) {
            if (membersAreColumns) {
                member.addTo(records);
            } else if (member.name().equals("id")) {
                records.ownId(member.text(), member.kind());
            }
        }
        properties.forEach(property -> property.addTo(records));
        if (asFeature) {
            deliverGeometry(records);
        }
        records.endRecord();
    }

    private void deliverGeometry(RecordTable records) {
        records.coordinate(true, "", Cells.Kind.TEXT);
        records.coordinate(false, "", Cells.Kind.TEXT);
        if (geometry != null) {
            geometry.deliver(records);
        }
    }

    private void flatten(String name) throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            json.nextToken();
            lists.read(name, this);
            return;
        }
        if (json.currentToken() != JsonToken.START_OBJECT || isTooLarge()) {
            add(JsonMember.of(name, json));
            return;
        }
        // ArcGIS and Airtable wrap a record's columns in one more object.
        String prefix = name.equals("attributes") || name.equals("fields") ? "" : name + ".";
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            json.nextToken();
            flatten(prefix + key);
        }
    }

    private void readGeometry() throws IOException {
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            JsonToken value = json.nextToken();
            if (key.equals("type")) {
                geometry().type(JsonMember.of(key, json).text());
            } else if (key.equals("coordinates") && value == JsonToken.START_ARRAY) {
                geometry().readCoordinates(json);
            } else {
                flatten("geometry." + key);
            }
        }
    }

    /** An object without a type or coordinates, as ArcGIS writes, is no GeoJSON. */
    private GeoJsonGeometry geometry() {
        if (geometry == null) {
            geometry = new GeoJsonGeometry();
        }
        return geometry;
    }

    private void keep(List<JsonMember> list, JsonMember member) {
        if (!isTooLarge()) {
            list.add(member);
            size += member.name().length() + member.text().length();
        }
    }

    private boolean isTooLarge() {
        return members.size() + properties.size() > FileLimits.COLUMNS || size > FileLimits.LINE_BYTES;
    }
}
