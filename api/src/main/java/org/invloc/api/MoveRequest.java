package org.invloc.api;

/** Asks for the cheapest moves of clients that make a target optimal, with the weights as they are. Immutable. */
public final class MoveRequest {
    private final Mobility mobility;
    private final Point target;

    private MoveRequest(Mobility mobility, Point target) {
        this.mobility = mobility;
        this.target = target;
    }

    /** Lets every client go anywhere, at a price of 1 a unit. */
    public static MoveRequest of(Clients clients, Point target) {
        return of(Mobility.of(clients), target);
    }

    /** Takes clients with their own prices and bounds. */
    public static MoveRequest of(Mobility mobility, Point target) {
        return new MoveRequest(mobility, target);
    }

    /** Returns the clients, where they stand today. */
    public Clients clients() {
        return mobility.clients();
    }

    /** Returns their prices and bounds. */
    public Mobility mobility() {
        return mobility;
    }

    /** Returns the site that is to become optimal. */
    public Point target() {
        return target;
    }

    @Override
    public String toString() {
        return "moves of " + clients().size() + " clients for " + target;
    }
}
