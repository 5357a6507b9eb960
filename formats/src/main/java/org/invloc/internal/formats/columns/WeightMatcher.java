package org.invloc.internal.formats.columns;

import static org.invloc.internal.formats.io.FileMessages.quote;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Nouns;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.io.FormulaEscaping;
import org.invloc.internal.formats.numbers.WholeNumbers;

/** Gives each client its weight from a table of weights, and refuses a table that is about other clients. */
public final class WeightMatcher {
    /** Other programs round coordinates: to a share of the clients' extent, or to six significant digits. */
    private static final double SHARE_OF_EXTENT = 1e-3;

    private static final double SHARE_OF_MAGNITUDE = 5e-6;

    private static final double FULL_TURN = 360;

    private final ClientTable table;
    private final Clients clients;
    private final Nouns nouns;
    private final boolean hasCoordinates;

    public WeightMatcher(ClientTable table, Clients clients) {
        this.table = table;
        this.clients = clients;
        nouns = Nouns.of(clients);
        hasCoordinates = table.hasPlaces() && clients.hasPlaces();
    }

    public Values weights() {
        if (table.size() != clients.size()) {
            throw table.error("there are " + table.size() + nouns.in(" weights, but ") + clients.size()
                    + nouns.in(" clients. Give one weight for each client."));
        }
        IntFunction<String> ids = table.ids();
        int[] rows = ids == null || agreeInOrder(ids, clients::id) ? inOrder() : byId(ids);
        if (hasCoordinates) {
            requireSamePlaces(rows);
        }
        double[] weights = table.get(table.has(ColumnRole.NEW_WEIGHT) ? ColumnRole.NEW_WEIGHT : ColumnRole.WEIGHT);
        return Values.generate(rows.length, client -> weights[rows[client]]);
    }

    private int[] byId(IntFunction<String> ids) {
        Map<String, Integer> rowOfId = new HashMap<>();
        for (int row = 0; row < table.size(); row++) {
            rowOfId.put(FormulaEscaping.plain(ids.apply(row)), row);
        }
        boolean unique = rowOfId.size() == table.size();
        int[] rows = new int[table.size()];
        for (int client = 0; client < rows.length; client++) {
            Integer row = unique ? rowOfId.remove(FormulaEscaping.plain(clients.id(client))) : null;
            if (row == null) {
                return inOrderDespite(ids, unique, client);
            }
            rows[client] = row;
        }
        return rows;
    }

    /** Row numbers on one side are no ids, and repeated ids tell nothing; but then something else must vouch for the order. */
    private int[] inOrderDespite(IntFunction<String> ids, boolean unique, int unmatched) {
        boolean rowNumbers = agreeInOrder(ids, Integer::toString) || isNumbered(ids);
        if (hasCoordinates ? rowNumbers || !unique || isNumbered(clients::id) : rowNumbers && !hasNumberForId()) {
            return inOrder();
        }
        throw table.error((unique
                        ? nouns.in("no weight is left for the client ")
                                + quote(clients.id(unmatched)) + ". The ids here start with "
                                + quote(ids.apply(0))
                        : nouns.in("the ids are not unique, and not the clients' in their order"))
                + nouns.in(". Use the clients' ids, or give the weights alone, in order, under the header ")
                + quote(nouns.column("new_")) + ".");
    }

    /** Tells whether the clients' own ids could be confused with row numbers. */
    private boolean hasNumberForId() {
        return !isNumbered(clients::id) && WholeNumbers.parse(clients.id(0)) >= 0;
    }

    private boolean isNumbered(IntFunction<String> ids) {
        return agreeInOrder(ids, row -> Integer.toString(row + 1));
    }

    private boolean agreeInOrder(IntFunction<String> some, IntFunction<String> others) {
        for (int i = 0; i < table.size(); i++) {
            String one = FormulaEscaping.plain(some.apply(i));
            String other = FormulaEscaping.plain(others.apply(i));
            if (!one.equals(other) && !one.isEmpty() && !other.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private int[] inOrder() {
        return IntStream.range(0, table.size()).toArray();
    }

    private void requireSamePlaces(int[] rows) {
        double tolerance = SHARE_OF_EXTENT * clients.box().extent()
                + SHARE_OF_MAGNITUDE * clients.box().magnitude();
        for (int client = 0; client < rows.length; client++) {
            int row = rows[client];
            Point place = table.point(row);
            // GeoJSON wraps longitudes into ±180.
            double east = place.x() - clients.x(client);
            if (Math.abs(clients.isGeographic() ? Math.IEEEremainder(east, FULL_TURN) : east) > tolerance
                    || Math.abs(place.y() - clients.y(client)) > tolerance) {
                throw table.error(nouns.in("weight number ") + (row + 1) + " is for the place " + place
                        + nouns.in(", but its client ") + quote(clients.id(client))
                        + " stands at "
                        + clients.point(client)
                        + nouns.in(". Give the weights of the same clients, in their order or with their ids."));
            }
        }
    }
}
