package org.invloc.api;

/** A new place for each client, and what getting there costs. Immutable. */
public final class Moves {
    private final Clients today;
    private final Values x;
    private final Values y;
    private final Values charges;
    private final double cost;

    private Moves(Clients today, Values x, Values y, Values charges) {
        this.today = today;
        this.x = x;
        this.y = y;
        this.charges = charges;
        cost = charges.sum();
    }

    /**
     * Prices the moves to these coordinates in a plane, one for each client. It does not check the bounds.
     *
     * @throws IllegalArgumentException if there are too few or too many
     */
    public static Moves of(Mobility mobility, Values x, Values y) {
        Clients today = mobility.clients();
        requireSize(today.size(), x, y);
        return new Moves(today, x, y, Values.generate(today.size(), i -> {
            double east = x.get(i) - today.x(i);
            double north = y.get(i) - today.y(i);
            return Math.abs(east) * mobility.price(east > 0 ? Heading.EAST : Heading.WEST, i)
                    + Math.abs(north) * mobility.price(north > 0 ? Heading.NORTH : Heading.SOUTH, i);
        }));
    }

    /**
     * Returns the same moves at the same cost in other coordinates, as in degrees where they were found in a plane.
     *
     * @param clients the same clients, where they stand today in those coordinates
     * @throws IllegalArgumentException if there are too few or too many
     */
    public Moves inCoordinatesOf(Clients clients, Values x, Values y) {
        requireSize(today.size(), x, y);
        requireSize(clients.size(), x, y);
        return new Moves(clients, x, y, charges);
    }

    private static void requireSize(int size, Values x, Values y) {
        if (x.size() != size || y.size() != size) {
            throw new IllegalArgumentException("There are " + size + " clients, but " + x.size() + " values of x and "
                    + y.size() + " of y. Give one of each for each client.");
        }
    }

    /** Returns where a client ends. One that stays has today's coordinates, bit for bit. */
    public Point place(int client) {
        return new Point(x.get(client), y.get(client));
    }

    /** Tells whether a client ends anywhere but where it stands today. */
    public boolean isMoved(int client) {
        return x.get(client) != today.x(client) || y.get(client) != today.y(client);
    }

    /** Returns what one client's move costs. */
    public double charge(int client) {
        return charges.get(client);
    }

    /** Returns what all the moves cost. */
    public double cost() {
        return cost;
    }

    /** Returns the clients at their new places, with their ids and weights. */
    public Clients movedClients() {
        return Clients.builder(x, y)
                .weights(today.weights())
                .ids(today::id)
                .geographic(today.isGeographic())
                .build();
    }

    @Override
    public String toString() {
        return "moves that cost " + Numbers.brief(cost);
    }
}
