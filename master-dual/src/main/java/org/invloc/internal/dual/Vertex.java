package org.invloc.internal.dual;

import java.util.Arrays;
import org.invloc.api.Clients;
import org.invloc.api.Values;

/**
 * Where each weight stands. A non-basic client is at one of three stops: its lowest weight, today's, or its highest. A
 * basic client is on the stretch from its stop to the next, where the cost is linear.
 */
final class Vertex {
    static final int LOWEST = 0;
    static final int TODAY = 1;
    static final int HIGHEST = 2;

    private final Clients clients;
    private final byte[] stops;
    private final double[] weights;

    /** Starts from today's weights, which are the best when all multipliers are zero. */
    Vertex(Clients clients) {
        this.clients = clients;
        stops = new byte[clients.size()];
        Arrays.fill(stops, (byte) TODAY);
        weights = clients.weights().toArray();
    }

    int stop(int client) {
        return stops[client];
    }

    /** Moves a client up or down by some stops. */
    void move(int client, int steps) {
        stops[client] = (byte) (stops[client] + steps);
        weights[client] = start(client);
    }

    /** Moves a client to the best stop at this price that is not infinitely far. */
    void respondTo(int client, double price) {
        boolean rises = price > clients.costIncrease(client) && Double.isFinite(clients.maxIncrease(client));
        int best = rises ? HIGHEST : price < -clients.costDecrease(client) ? LOWEST : TODAY;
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
        return switch (stop) {
            case LOWEST -> clients.lowest(client);
            case HIGHEST -> clients.highest(client);
            default -> clients.weight(client);
        };
    }

    /** Returns what a unit more of weight costs on the stretch above the client's stop. */
    double slope(Clients costs, int client) {
        return stops[client] == LOWEST ? -costs.costDecrease(client) : costs.costIncrease(client);
    }

    double weight(int client) {
        return weights[client];
    }

    void setWeight(int client, double weight) {
        weights[client] = weight;
    }

    Constraint.Balance balance(Constraint row) {
        return row.balance(Values.owning(weights)); // The view is gone before the next write.
    }

    Values snapshot() {
        return Values.of(weights);
    }
}
