package org.invloc.internal.sites.capacity.model;

import java.util.Arrays;

/** What one site serves during a {@link Transportation}, and which of its clients moves most cheaply to each other. */
final class SiteLoad {
    static final int NOBODY = -1;
    private static final int UNKNOWN = -2;

    private final int site;
    private final double[][] distances;
    private int[] clients = new int[4];
    private double[] amounts = new double[4];
    private int size;
    private double room;

    /** For each site the client that loses least by going there. Empty until the first is asked for. */
    private int[] movers = {};

    /** Starts empty, with the distances from each client to each site of the set. */
    SiteLoad(int site, double capacity, double[][] distances) {
        this.site = site;
        this.distances = distances;
        room = capacity;
    }

    /** Returns the capacity left, which is negative if the site is overloaded. */
    double room() {
        return room;
    }

    int size() {
        return size;
    }

    int client(int entry) {
        return clients[entry];
    }

    double amount(int entry) {
        return amounts[entry];
    }

    double amountOf(int client) {
        return amounts[entryOf(client)];
    }

    /** Adds a client that is not yet here. */
    void admit(int client, double amount) {
        if (size == clients.length) {
            clients = Arrays.copyOf(clients, 2 * size);
            amounts = Arrays.copyOf(amounts, 2 * size);
        }
        clients[size] = client;
        amounts[size++] = amount;
        room -= amount;
        for (int to = 0; to < movers.length; to++) {
            if (movers[to] != UNKNOWN && detour(client, to) < detour(movers[to], to)) {
                movers[to] = client;
            }
        }
    }

    void add(int client, double amount) {
        int entry = entryOf(client);
        if (entry == size) {
            admit(client, amount);
        } else {
            amounts[entry] += amount;
            room -= amount;
        }
    }

    /** Takes some of a client away, or all of it if no more than a crumb would stay. Returns how much. */
    double remove(int client, double amount, double crumb) {
        int entry = entryOf(client);
        double taken = amounts[entry] - amount <= crumb ? amounts[entry] : amount;
        amounts[entry] -= taken;
        room += taken;
        if (amounts[entry] == 0) {
            clients[entry] = clients[--size];
            amounts[entry] = amounts[size];
            for (int to = 0; to < movers.length; to++) {
                movers[to] = movers[to] == client ? UNKNOWN : movers[to];
            }
        }
        return taken;
    }

    /** Returns the client whose way grows least if it goes to another site, or {@link #NOBODY} if none can. */
    int mover(int to) {
        if (movers.length == 0) {
            movers = new int[distances[0].length];
            Arrays.fill(movers, UNKNOWN);
        }
        if (movers[to] == UNKNOWN) {
            movers[to] = NOBODY;
            double least = Double.POSITIVE_INFINITY;
            for (int entry = 0; entry < size; entry++) {
                double detour = detour(clients[entry], to);
                if (detour < least) {
                    least = detour;
                    movers[to] = clients[entry];
                }
            }
        }
        return movers[to];
    }

    double detour(int client, int to) {
        return client == NOBODY ? Double.POSITIVE_INFINITY : distances[client][to] - distances[client][site];
    }

    private int entryOf(int client) {
        int entry = 0;
        while (entry < size && clients[entry] != client) {
            entry++;
        }
        return entry;
    }
}
