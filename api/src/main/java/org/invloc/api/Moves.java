package org.invloc.api;

/** A new place for each client, and what getting there costs. Immutable. */
public final class Moves {
    private final Mobility mobility;
    private final Values x;
    private final Values y;
    private final double cost;

    private Moves(Mobility mobility, Values x, Values y) {
        this.mobility = mobility;
        this.x = x;
        this.y = y;
        cost = Values.generate(x.size(), this::charge).sum();
    }

    /**
     * Prices the moves to these coordinates, one for each client. It does not check the bounds.
     *
     * @throws IllegalArgumentException if there are too few or too many
     */
    public static Moves of(Mobility mobility, Values x, Values y) {
        int size = mobility.clients().size();
        if (x.size() != size || y.size() != size) {
            throw new IllegalArgumentException("There are " + size + " clients, but " + x.size() + " values of x and "
                    + y.size() + " of y. Give one of each for each client.");
        }
        return new Moves(mobility, x, y);
    }

    /** Returns where a client ends. One that stays has today's coordinates, bit for bit. */
    public Point place(int client) {
        return new Point(x.get(client), y.get(client));
    }

    /** Tells whether a client ends anywhere but where it stands today. */
    public boolean isMoved(int client) {
        return x.get(client) != mobility.clients().x(client)
                || y.get(client) != mobility.clients().y(client);
    }

    /** Returns what one client's move costs. */
    public double charge(int client) {
        double east = x.get(client) - mobility.clients().x(client);
        double north = y.get(client) - mobility.clients().y(client);
        return Math.abs(east) * mobility.price(east > 0 ? Heading.EAST : Heading.WEST, client)
                + Math.abs(north) * mobility.price(north > 0 ? Heading.NORTH : Heading.SOUTH, client);
    }

    /** Returns what all the moves cost. */
    public double cost() {
        return cost;
    }

    /** Returns the clients at their new places, with their ids and weights. */
    public Clients movedClients() {
        Clients today = mobility.clients();
        return Clients.builder(x, y).weights(today.weights()).ids(today::id).build();
    }

    @Override
    public String toString() {
        return "moves that cost " + Numbers.brief(cost);
    }
}
