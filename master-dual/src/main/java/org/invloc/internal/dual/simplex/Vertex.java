package org.invloc.internal.dual.simplex;

import java.util.Arrays;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.SignMasks;
import org.invloc.internal.dual.program.ProgramRow;

/**
 * Where each weight stands. A non-basic client is at one of three stops: its lowest weight, today's, or its highest. A
 * basic client is on the stretch from its stop to the next, where the cost is linear. A {@link TrustRegion} may bring
 * the outer stops nearer for a while.
 */
final class Vertex {
    static final int LOWEST = 0;
    static final int TODAY = 1;
    static final int HIGHEST = 2;

    private final Clients clients;
    private final byte[] stops;
    private final double[] weights;
    private final double[] rises;
    private final double[] falls;

    /** Starts from today's weights, which are the best when all multipliers are zero. */
    Vertex(Clients clients) {
        this.clients = clients;
        stops = new byte[clients.size()];
        Arrays.fill(stops, (byte) TODAY);
        weights = clients.weights().toArray();
        rises = new double[stops.length];
        falls = new double[stops.length];
        for (int i = 0; i < stops.length; i++) {
            rises[i] = clients.maxIncrease(i);
            falls[i] = clients.maxDecrease(i);
        }
    }

    /** Returns the vertex with the same stops, for the same clients under other bounds. */
    Vertex movedTo(Clients rebounded) {
        Vertex moved = new Vertex(rebounded);
        for (int i = 0; i < stops.length; i++) {
            moved.move(i, stops[i] - TODAY);
        }
        return moved;
    }

    int stop(int client) {
        return stops[client];
    }

    /** Returns the distance from today's weight to the highest stop. */
    double rise(int client) {
        return rises[client];
    }

    /** Returns the distance from today's weight to the lowest stop. */
    double fall(int client) {
        return falls[client];
    }

    /** Keeps a client's outer stops within a distance of today's weight, which may be infinite. */
    void limit(int client, double distance) {
        rises[client] = Math.min(distance, clients.maxIncrease(client));
        falls[client] = Math.min(distance, clients.maxDecrease(client));
        move(client, 0);
    }

    /** Tells whether the client is at a stop that is short of its true bound. */
    boolean isHeldBack(int client) {
        return stops[client] == HIGHEST
                ? rises[client] < clients.maxIncrease(client)
                : stops[client] == LOWEST && falls[client] < clients.maxDecrease(client);
    }

    /** Moves a client up or down by some stops. */
    void move(int client, int steps) {
        stops[client] = (byte) (stops[client] + steps);
        weights[client] = start(client);
    }

    /** Moves a client to the best stop at this reward that is not infinitely far. */
    void respondTo(int client, double reward) {
        boolean raised = reward > clients.costIncrease(client) && Double.isFinite(rises[client]);
        int best = raised ? HIGHEST : reward < -clients.costDecrease(client) ? LOWEST : TODAY;
        move(client, best - stops[client]);
    }

    /** Returns the weight at the client's stop. */
    double start(int client) {
        return weightAt(client, stops[client]);
    }

    /** Returns the weight at the stop above the client's. */
    double end(int client) {
        return weightAt(client, stops[client] + 1);
    }

    private double weightAt(int client, int stop) {
        double fall = SignMasks.keep((stop - TODAY) >> 31, falls[client]);
        double rise = SignMasks.keep((TODAY - stop) >> 31, rises[client]);
        return clients.weight(client) - (fall - rise);
    }

    /** Returns what a unit more of weight costs on the stretch above the client's stop. */
    double slope(Clients costs, int client) {
        return stops[client] == LOWEST ? -costs.costDecrease(client) : costs.costIncrease(client);
    }

    double today(int client) {
        return clients.weight(client);
    }

    double weight(int client) {
        return weights[client];
    }

    void setWeight(int client, double weight) {
        weights[client] = weight;
    }

    ProgramRow.Balance balance(ProgramRow row) {
        return row.balance(Values.owning(weights)); // The view is gone before the next write.
    }

    void copyWeights(double[] into) {
        System.arraycopy(weights, 0, into, 0, weights.length);
    }

    Values snapshot() {
        return Values.of(weights);
    }
}
