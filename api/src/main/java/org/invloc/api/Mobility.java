package org.invloc.api;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * How far, and at what price, each client may move east, west, north and south. A move that is both along x and along y
 * pays for each part. On the globe the unit is a kilometre along the axes of the azimuthal equidistant plane round the
 * target. Immutable.
 */
public final class Mobility {
    private final Clients clients;
    private final Map<Heading, Values> prices;
    private final Map<Heading, Values> bounds;

    private Mobility(Clients clients, Map<Heading, Values> prices, Map<Heading, Values> bounds) {
        this.clients = clients;
        this.prices = prices;
        this.bounds = bounds;
    }

    /** Lets every client go anywhere, at a price of 1 a unit. */
    public static Mobility of(Clients clients) {
        return new Mobility(clients, everyWay(clients, 1), everyWay(clients, Double.POSITIVE_INFINITY));
    }

    private static Map<Heading, Values> everyWay(Clients clients, double number) {
        Values column = Values.filled(clients.size(), number);
        Map<Heading, Values> columns = new EnumMap<>(Heading.class);
        for (Heading heading : Heading.values()) {
            columns.put(heading, column);
        }
        return columns;
    }

    /**
     * Returns this with each client's price for a unit one way.
     *
     * @throws InvalidInputException naming the first client whose price is out of range
     */
    public Mobility withPrices(Heading heading, Values column) {
        Map<Heading, Values> changed = new EnumMap<>(prices);
        changed.put(heading, checked("cost of a move " + heading.id(), column, Clients.LARGEST_NUMBER));
        return new Mobility(clients, changed, bounds);
    }

    /**
     * Returns this with how far each client may go one way; infinity means no bound.
     *
     * @throws InvalidInputException naming the first client whose bound is negative
     */
    public Mobility withBounds(Heading heading, Values column) {
        Map<Heading, Values> changed = new EnumMap<>(bounds);
        changed.put(heading, checked("longest move " + heading.id(), column, Double.POSITIVE_INFINITY));
        return new Mobility(clients, prices, changed);
    }

    /** Returns these prices and bounds for the same clients in other coordinates, as after a projection. */
    public Mobility forClients(Clients projected) {
        if (projected.size() != clients.size()) {
            throw new IllegalArgumentException(
                    "There are " + clients.size() + " clients, not " + projected.size() + ". Give the same ones.");
        }
        return new Mobility(projected, prices, bounds);
    }

    private Values checked(String name, Values column, double most) {
        if (column.size() != clients.size()) {
            throw new InvalidInputException("There are " + clients.size() + " clients, but " + column.size()
                    + " values for the " + name + ". Give one for each client.");
        }
        for (int i = 0; i < column.size(); i++) {
            if (!(column.get(i) >= 0 && column.get(i) <= most)) {
                throw new InvalidInputException("Client \"" + clients.id(i) + "\": the " + name + " is "
                        + Numbers.brief(column.get(i)) + ", but must lie between 0 and " + Numbers.brief(most)
                        + ". Correct or remove the client.");
            }
        }
        return column;
    }

    /** Returns the clients, where they stand today. */
    public Clients clients() {
        return clients;
    }

    /** Returns what a client pays for a unit one way. */
    public double price(Heading heading, int client) {
        return Objects.requireNonNull(prices.get(heading)).get(client);
    }

    /** Returns how far a client may go one way, which is infinite if it has no bound. */
    public double bound(Heading heading, int client) {
        return Objects.requireNonNull(bounds.get(heading)).get(client);
    }

    @Override
    public String toString() {
        return "prices and bounds of moves for " + clients.size() + " clients";
    }
}
