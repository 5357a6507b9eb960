package org.invloc.internal.formats.matrix;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.api.UniqueIds;
import org.invloc.internal.formats.header.ColumnNames;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.MatrixLimits;
import org.jspecify.annotations.Nullable;

/**
 * Reads the answer of a routing service. OSRM and openrouteservice put their tables at the top, GraphHopper may put
 * them under {@code solution}, and Valhalla under {@code sources_to_targets}, either as tables or as an object for each
 * pair. Only the table that is wanted is kept.
 */
final class JsonMatrix {
    private static final Set<String> WRAPPERS = Set.of("solution", "sources_to_targets");
    private static final Set<String> TABLES = Set.of("durations", "distances", "times", "weights");
    private static final Set<String> FIGURES_OF_PAIR = Set.of("time", "distance");
    private static final Set<String> COMPLAINTS = Set.of("message", "error");

    private final JsonParser json;
    private final MatrixRequest request;
    private final FileMessages messages;
    private final Set<String> tables = new LinkedHashSet<>();
    private final List<double[]> rows = new ArrayList<>();
    private @Nullable String wanted;
    private String complaint = "";
    private double[] buffer = new double[1];

    JsonMatrix(JsonParser json, MatrixRequest request, FileMessages messages) {
        this.json = json;
        this.request = request;
        this.messages = messages;
        wanted = request.key() == null ? null : meaning(request.key());
    }

    SiteMatrix read() throws IOException {
        if (json.nextToken() == JsonToken.START_ARRAY) {
            readTable(false);
        } else {
            readMembers();
        }
        if (json.nextToken() != null) {
            throw error("a second answer follows the first. Join their tables into one.");
        }
        checkChoice();
        return align();
    }

    /** The services have three words for a travel time, and use the singular for one pair. */
    private static String meaning(String key) {
        String singular = ColumnNames.key(key).replaceFirst("s$", "");
        return singular.equals("duration") ? "time" : singular;
    }

    /** Notes that the answer has a table, and tells whether it is the one to keep: without a key, the first. */
    private boolean isWanted(String name) {
        if (tables.add(name) && wanted == null) {
            wanted = meaning(name);
        }
        return name.equals(wanted) || meaning(name).equals(wanted);
    }

    private void readMembers() throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            JsonToken value = json.nextToken();
            if (value == JsonToken.START_OBJECT && (WRAPPERS.contains(name) || COMPLAINTS.contains(name))) {
                readMembers();
            } else if (value == JsonToken.START_ARRAY && name.equals("sources_to_targets")) {
                readTable(true);
            } else if (value == JsonToken.START_ARRAY && TABLES.contains(name) && isWanted(name)) {
                readTable(false);
            } else if (value == JsonToken.VALUE_STRING && COMPLAINTS.contains(name)) {
                complaint = " The service said " + FileMessages.quote(json.getText()) + ".";
            } else {
                json.skipChildren();
            }
        }
    }

    private void readTable(boolean ofObjects) throws IOException {
        if (!rows.isEmpty()) {
            throw error("the table is given a second time. Remove one.");
        }
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (json.currentToken() != JsonToken.START_ARRAY) {
                throw error("row " + (rows.size() + 1) + " of the table is no array. Give an array of distances for"
                        + " each client, or save the pairs as CSV.");
            }
            rows.add(readRow(ofObjects));
        }
    }

    private double[] readRow(boolean ofObjects) throws IOException {
        int length = 0;
        for (; json.nextToken() != JsonToken.END_ARRAY; length++) {
            if ((rows.size() + 1L) * (length + 1) > MatrixLimits.PAIRS) {
                throw error(MatrixLimits.tooLarge(rows.size() + 1, length + 1));
            }
            buffer = length < buffer.length ? buffer : Arrays.copyOf(buffer, 2 * length);
            buffer[length] =
                    ofObjects && json.currentToken() == JsonToken.START_OBJECT ? readPair(length) : figure(length);
        }
        if (length == 0 || (!rows.isEmpty() && length != rows.get(0).length)) {
            throw error("row " + (rows.size() + 1) + " of the table has " + FileMessages.count(length, "distance")
                    + (rows.isEmpty() ? "" : ", but the first has " + rows.get(0).length)
                    + ". Give one for each site, with null where there is no way.");
        }
        return Arrays.copyOf(buffer, length);
    }

    private double readPair(int column) throws IOException {
        double distance = Double.NaN;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            JsonToken value = json.nextToken();
            int position = name.equals("from_index") ? rows.size() : name.equals("to_index") ? column : -1;
            if (FIGURES_OF_PAIR.contains(name) && isWanted(name)) {
                distance = figure(column);
            } else if (position >= 0 && value.isNumeric() && json.getDoubleValue() != position) {
                throw error(name + " is " + json.getText() + " where " + position
                        + " is due. Give the pairs in the service's own order.");
            } else {
                json.skipChildren();
            }
        }
        return distance;
    }

    private double figure(int column) throws IOException {
        JsonToken token = json.currentToken();
        if (token == JsonToken.VALUE_NULL
                || (token.isNumeric() && json.isNaN() && !json.getText().startsWith("-"))) {
            return Double.NaN;
        }
        if (token.isNumeric() && MatrixLimits.isDistance(json.getDoubleValue())) {
            return json.getDoubleValue();
        }
        throw error("the distance in row " + (rows.size() + 1) + ", column " + (column + 1) + " "
                + (token.isNumeric()
                        ? MatrixLimits.outOfRange(json.getText())
                        : "is " + FileMessages.quote(json.getText())
                                + ", which is not a number. Correct it, or give null if there is no way."));
    }

    private void checkChoice() {
        String key = request.key();
        List<String> names = List.copyOf(tables);
        if (key == null ? names.size() > 1 : !names.isEmpty() && names.stream().noneMatch(this::isWanted)) {
            throw messages.error(
                    (key == null ? "the answer has several tables" : "there is no table " + FileMessages.quote(key))
                            + ". Choose among " + FileMessages.list(names) + " with `matrix-key`.");
        }
        if (rows.isEmpty()) {
            throw messages.error("the JSON has no table of durations, distances, times or weights." + complaint
                    + " Give the whole answer of OSRM, openrouteservice, Valhalla or GraphHopper.");
        }
    }

    private SiteMatrix align() {
        int clients = request.clients().size();
        List<String> given = request.siteIds();
        int height = rows.size();
        int width = rows.get(0).length;
        if (height == clients && (given == null || given.size() == width)) {
            List<String> ids = given != null
                    ? given
                    : isAmongClients() ? UniqueIds.of(clients, request.clients()::id) : numbered(width);
            return SiteMatrix.of(clients, ids, (client, site) -> rows.get(client)[site]);
        }
        if (width == clients && (given == null || given.size() == height)) {
            return SiteMatrix.of(
                    clients, given != null ? given : numbered(height), (client, site) -> rows.get(site)[client]);
        }
        throw messages.error("the table has " + FileMessages.count(height, "row") + " and "
                + FileMessages.count(width, "column") + ", but there are " + FileMessages.count(clients, "client")
                + (given == null ? "" : " and " + FileMessages.count(given.size(), "site"))
                + ". Ask the service for the clients as sources and the sites as destinations, in the files' order.");
    }

    /** A service that gets one list of places answers from each to each, and then none is nearer to a place than itself. */
    private boolean isAmongClients() {
        return rows.size() == rows.get(0).length
                && IntStream.range(0, rows.size())
                        .allMatch(i -> Arrays.stream(rows.get(i)).noneMatch(other -> other < rows.get(i)[i]));
    }

    private static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }

    private InvalidInputException error(String message) {
        return messages.error("line " + json.currentLocation().getLineNr(), message);
    }
}
