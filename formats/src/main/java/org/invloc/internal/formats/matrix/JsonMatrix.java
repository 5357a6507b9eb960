package org.invloc.internal.formats.matrix;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOConsumer;
import org.invloc.api.DistanceUnit;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.header.ColumnNames;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.MatrixLimits;
import org.invloc.internal.formats.json.JsonMember;
import org.invloc.internal.formats.json.JsonParsing;
import org.invloc.internal.formats.numbers.NumberScanner;
import org.invloc.internal.formats.numbers.WholeNumbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads a matrix from JSON, whose parts are known by their keys. A table is an array of rows, of pairs with indices or
 * of records, or an object of objects. Of several tables, only the one that is wanted is kept.
 */
final class JsonMatrix {
    private static final Set<String> WRAPPERS = Set.of("solution", "sources_to_targets", "error");
    private static final Set<String> ONLY_TABLES = Set.of("sources_to_targets", "rows", "data");
    private static final Set<String> TABLES = Set.of("durations", "distances", "times", "weights");
    private static final Set<String> FIGURES = Set.of("time", "duration", "distance", "distanceMeters");
    private static final List<String> ORIGIN_INDICES = List.of("from_index", "originIndex");
    private static final List<String> DESTINATION_INDICES = List.of("to_index", "destinationIndex");
    private static final Set<String> FINE = Set.of("", "0", "OK", "ROUTE_EXISTS");
    private static final Set<String> NO_ROUTE = Set.of("ZERO_RESULTS", "ROUTE_NOT_FOUND");
    private static final Set<String> COMPLAINTS = Set.of("message", "error", "error_message");
    private static final Set<String> REMARKS = Set.of("info", "metadata", "schema");

    private final JsonParser json;
    private final PairTable pairs;
    private final MatrixRequest request;
    private final FileMessages messages;
    private final IOConsumer<RowReader> tableReading;
    private final Supplier<String> place;
    private final Set<String> tables = new LinkedHashSet<>();
    private final Map<String, Boolean> wantedNames = new HashMap<>();
    private final Map<MatrixEnd, List<String>> labels = new HashMap<>();
    private @Nullable String wanted;
    private String complaint = "";

    /** Services give metres, unless their answer names another unit. One that has "sources_to_targets" always names it. */
    private String lengthUnit = "m";

    private @Nullable String statedUnit;

    JsonMatrix(
            JsonParser json,
            PairTable pairs,
            MatrixRequest request,
            FileMessages messages,
            IOConsumer<RowReader> tableReading) {
        this.json = json;
        place = () -> JsonParsing.line(json);
        this.pairs = pairs;
        this.request = request;
        this.messages = messages;
        this.tableReading = tableReading;
        wanted = request.table == null ? null : meaning(request.table);
    }

    void read() throws IOException {
        if (json.nextToken() == JsonToken.START_ARRAY) {
            readTable();
        } else {
            readMembers(true);
        }
        if (json.nextToken() != null) {
            throw error("a second answer follows the first. Join their tables into one.");
        }
        checkChoice();
        unit().ifPresent(pairs::unit);
        labels.forEach(this::label);
        for (int i = 0; !pairs.origins.hasIds() && i < pairs.origins.size(); i++) {
            for (int j = 0; j < pairs.destinations.size(); j++) {
                if (Double.isNaN(pairs.get(i, j))) {
                    throw messages.error(pairs.describe(i, j) + " is missing. Give the service's whole answer.");
                }
            }
        }
    }

    private Optional<DistanceUnit> unit() {
        if (tables.isEmpty()) {
            return Optional.empty();
        }
        return "time".equals(wanted)
                ? Optional.of(DistanceUnit.SECOND)
                : DistanceUnit.named(statedUnit == null ? lengthUnit : statedUnit)
                        .filter(length -> "distance".equals(wanted));
    }

    /** The services have three words for a travel time, and use the singular for one pair. */
    private static String meaning(String key) {
        String singular = ColumnNames.key(key).replaceFirst("(meters|s)$", "");
        return singular.equals("duration") ? "time" : singular;
    }

    /** Notes that the answer has a table, and tells whether it is the one to keep: without a key, the first. */
    private boolean isWanted(String name) {
        if (tables.add(name) && wanted == null) {
            wanted = meaning(name);
        }
        return wantedNames.computeIfAbsent(name, unseen -> meaning(name).equals(wanted));
    }

    private void readMembers(boolean isTop) throws IOException {
        for (boolean isFirst = isTop; json.nextToken() == JsonToken.FIELD_NAME; isFirst = false) {
            String name = json.currentName();
            JsonToken value = json.nextToken();
            lengthUnit = name.equals("sources_to_targets") ? "" : lengthUnit;
            if (value == JsonToken.START_OBJECT && WRAPPERS.contains(name)) {
                readMembers(false);
            } else if (value == JsonToken.START_OBJECT
                    && (isFirst ? !REMARKS.contains(name) : pairs.shape() == PairTable.Shape.NESTED)) {
                readNested(name);
            } else if (value == JsonToken.START_ARRAY) {
                readArray(name);
            } else if (value == JsonToken.VALUE_STRING && COMPLAINTS.contains(name)) {
                complaint = " The service said " + FileMessages.quote(json.getText()) + ".";
            } else {
                skipButForUnit(name);
            }
        }
    }

    /** The unit stands among the members, or in the query that the answer repeats. */
    private void skipButForUnit(String name) throws IOException {
        if (json.currentToken() == JsonToken.VALUE_STRING && name.equals("units")) {
            statedUnit = json.getText();
        } else if (json.currentToken() == JsonToken.START_OBJECT) {
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                json.nextToken();
                skipButForUnit(key);
            }
        } else {
            json.skipChildren();
        }
    }

    private void readArray(String name) throws IOException {
        switch (name) {
            case "sources" -> readWaypoints(pairs.origins.waypoints);
            case "destinations", "targets" -> readWaypoints(pairs.destinations.waypoints);
            case "index" -> labels.put(pairs.origins, scalars());
            case "columns" -> labels.put(pairs.destinations, scalars());
            case "origin_addresses" -> readAddresses(pairs.origins);
            case "destination_addresses" -> readAddresses(pairs.destinations);
            case "fallback_speed_cells" -> {
                while (json.nextToken() == JsonToken.START_ARRAY) {
                    List<String> cell = scalars();
                    if (cell.size() == 2 && pairs.estimated.size() < MatrixLimits.PAIRS) {
                        pairs.estimated.add(new PairTable.Pair(index(cell.get(0)), index(cell.get(1))));
                    }
                }
            }
            default -> {
                if (ONLY_TABLES.contains(name) || (TABLES.contains(name) && isWanted(name))) {
                    readTable();
                } else {
                    json.skipChildren();
                }
            }
        }
    }

    private void readTable() throws IOException {
        if (pairs.origins.size() > 0) {
            throw error("the table is given a second time. Remove one.");
        }
        for (int row = 0; json.nextToken() != JsonToken.END_ARRAY; row++) {
            if (json.currentToken() == JsonToken.START_ARRAY) {
                readRow(row);
            } else if (json.currentToken() != JsonToken.START_OBJECT) {
                throw error(
                        "row " + (row + 1) + " of the table is no array. Give an array of distances for each client.");
            } else if (json.nextToken() == JsonToken.FIELD_NAME
                    && json.currentName().equals("elements")) {
                if (json.nextToken() == JsonToken.START_ARRAY) {
                    readRow(row);
                }
                json.nextToken();
                JsonRecords.members(json, messages);
            } else {
                Map<String, JsonMember> record = JsonRecords.members(json, messages);
                if (row == 0 && !isIndexed(record)) {
                    tableReading.accept(new JsonRecords(json, record, messages));
                    return;
                }
                // An index of 0 may be left out.
                readPair(record, 0, 0);
            }
        }
    }

    private static boolean isIndexed(Map<String, JsonMember> record) {
        return record.containsKey("condition")
                || record.keySet().stream()
                        .anyMatch(key -> ORIGIN_INDICES.contains(key) || DESTINATION_INDICES.contains(key));
    }

    private void readRow(int row) throws IOException {
        int width = pairs.destinations.size();
        int column = 0;
        for (; json.nextToken() != JsonToken.END_ARRAY; column++) {
            if (json.currentToken() == JsonToken.START_OBJECT) {
                json.nextToken();
                readPair(JsonRecords.members(json, messages), row, column);
            } else {
                put(row, column, figure(row, column));
            }
        }
        if (column == 0 || (row > 0 && column != width)) {
            throw error("row " + (row + 1) + " of the table has " + FileMessages.count(column, "distance")
                    + (row == 0 ? "" : ", but the first has " + width)
                    + ". Give one for each site, with null where there is no way.");
        }
    }

    /** Takes where the pair stands unless it has indices of its own. */
    private void readPair(Map<String, JsonMember> pair, int row, int column) {
        int origin = row;
        int destination = column;
        boolean hasRoute = true;
        String figure = null;
        for (Map.Entry<String, JsonMember> member : pair.entrySet()) {
            String name = member.getKey();
            String text = member.getValue().text();
            if (ORIGIN_INDICES.contains(name)) {
                origin = index(text);
            } else if (DESTINATION_INDICES.contains(name)) {
                destination = index(text);
            } else if (FIGURES.contains(name) && isWanted(name)) {
                figure = text.endsWith("s") ? text.substring(0, text.length() - 1) : text;
            } else if ((name.equals("status") || name.equals("condition")) && !FINE.contains(text)) {
                hasRoute = false;
                if (!NO_ROUTE.contains(text)) {
                    throw error("the service failed on a pair, with the status " + FileMessages.quote(text)
                            + ". Check its two places, and ask again.");
                }
            }
        }
        if (!hasRoute) {
            put(origin, destination, PairTable.NO_WAY);
        } else if (figure == null || figure.isEmpty()) {
            // A figure of 0 may be left out too.
            put(origin, destination, figure == null && pair.containsKey("condition") ? 0 : PairTable.BLANK);
        } else {
            put(origin, destination, checked(NumberScanner.parseUnlessAmbiguous(figure), figure, origin, destination));
        }
    }

    private void readNested(String outer) throws IOException {
        pairs.shape(PairTable.Shape.NESTED);
        int destination = pairs.destinations.add(outer);
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            int origin = pairs.origins.add(json.currentName());
            json.nextToken();
            put(origin, destination, figure(origin, destination));
        }
    }

    private double figure(int origin, int destination) throws IOException {
        JsonToken token = json.currentToken();
        double number = token.isNumeric() ? json.getDoubleValue() : Double.NaN;
        if (token == JsonToken.VALUE_NULL || (token.isNumeric() && Double.isNaN(number))) {
            return PairTable.BLANK;
        }
        return checked(number, MatrixLimits.isDistance(number) ? "" : json.getText(), origin, destination);
    }

    private double checked(double number, String spelled, int origin, int destination) {
        double distance = PairTable.decode(number);
        if (distance == PairTable.NO_WAY || MatrixLimits.isDistance(distance)) {
            return distance;
        }
        throw error(pairs.describe(origin, destination) + " "
                + (Double.isNaN(number)
                        ? "is " + FileMessages.quote(spelled) + ", which is not a number. Give null if there is no way."
                                + " If the JSON has another layout, save the table as CSV."
                        : MatrixLimits.outOfRange(spelled)));
    }

    private void put(int origin, int destination, double distance) {
        if (!Double.isNaN(pairs.put(origin, destination, distance, place))) {
            throw error(pairs.describe(origin, destination) + " is given twice. If there are several answers, join"
                    + " them into one table.");
        }
    }

    private int index(String text) {
        long index = WholeNumbers.parse(text);
        if (index < 0 || index >= MatrixLimits.PAIRS) {
            throw error(FileMessages.quote(text) + " is no index of a place. Give the service's own answer.");
        }
        return (int) index;
    }

    private void readWaypoints(Waypoints waypoints) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (json.currentToken() == JsonToken.START_ARRAY) {
                readWaypoints(waypoints);
                continue;
            }
            double lon = Double.NaN;
            double lat = Double.NaN;
            double snap = 0;
            boolean isObject = json.currentToken() == JsonToken.START_OBJECT;
            while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                List<String> pair = json.nextToken() == JsonToken.START_ARRAY ? scalars() : List.of();
                if (name.equals("location") && pair.size() >= 2) {
                    lon = NumberScanner.parse(pair.get(0));
                    lat = NumberScanner.parse(pair.get(1));
                }
                lon = name.equals("lon") ? json.getValueAsDouble(Double.NaN) : lon;
                lat = name.equals("lat") ? json.getValueAsDouble(Double.NaN) : lat;
                snap = name.equals("distance") || name.equals("snapped_distance") ? json.getValueAsDouble() : snap;
                json.skipChildren();
            }
            waypoints.add(lon, lat, snap);
        }
    }

    /** A service rewrites addresses, so they are ids only if all are known and none comes twice. */
    private void readAddresses(MatrixEnd end) throws IOException {
        List<String> addresses = scalars();
        if (addresses.stream().allMatch(request::knows) && Set.copyOf(addresses).size() == addresses.size()) {
            labels.put(end, addresses);
        }
    }

    private List<String> scalars() throws IOException {
        List<String> texts = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            texts.add(json.getText());
            json.skipChildren();
        }
        return texts;
    }

    private void label(MatrixEnd end, List<String> ids) {
        boolean fits = ids.size() == end.size() && !end.hasIds();
        ids.forEach(end::add);
        if (!fits || !end.isFullyNamed()) {
            throw messages.error("the JSON's ids " + FileMessages.list(ids) + " are not one for each "
                    + (end == pairs.origins ? "row" : "column") + ". Give each an id of its own.");
        }
    }

    private void checkChoice() {
        String key = request.table;
        List<String> names = List.copyOf(tables);
        if (key == null ? names.size() > 1 : !names.isEmpty() && names.stream().noneMatch(this::isWanted)) {
            throw messages.error(
                    (key == null ? "the answer has several tables" : "there is no table " + FileMessages.quote(key))
                            + ". Choose among " + FileMessages.list(names) + " with `matrix-key`.");
        }
        if (key != null && names.isEmpty()) {
            messages.warn("unused-option", MatrixFiles.ONE_TABLE);
        }
        if (pairs.origins.size() == 0) {
            throw messages.error("the JSON has no table of durations, distances, times or weights." + complaint
                    + " Give a routing service's whole answer, or save the table as CSV.");
        }
    }

    private InvalidInputException error(String message) {
        return messages.error(place.get(), message);
    }
}
