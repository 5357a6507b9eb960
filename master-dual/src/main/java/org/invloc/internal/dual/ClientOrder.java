package org.invloc.internal.dual;

import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;

/**
 * Another order of the clients. Its passes go through them as given, since a group's members may lie far apart, while the
 * next free place of each group stays in the processor's cache.
 */
final class ClientOrder {
    private final int[] places;

    /** Takes lists that together name each client once. */
    ClientOrder(int size, List<int[]> lists) {
        places = new int[size];
        int place = 0;
        for (int[] list : lists) {
            for (int client : list) {
                places[client] = place++;
            }
        }
    }

    /** Returns the clients in this order, without their coordinates. */
    Clients arrange(Clients given) {
        double[][] columns = new double[4][places.length];
        Chunks.run(places.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                columns[0][places[i]] = given.costIncrease(i);
                columns[1][places[i]] = given.costDecrease(i);
            }
            for (int i = from; i < to; i++) {
                columns[2][places[i]] = given.maxIncrease(i);
                columns[3][places[i]] = given.maxDecrease(i);
            }
        });
        return Clients.builder(places.length)
                .weights(arrange(given.weights()))
                .costIncrease(Values.owning(columns[0]))
                .costDecrease(Values.owning(columns[1]))
                .maxIncrease(Values.owning(columns[2]))
                .maxDecrease(Values.owning(columns[3]))
                .build();
    }

    /** Returns a number of each client, in this order. */
    Values arrange(Values given) {
        double[] arranged = new double[places.length];
        Chunks.run(places.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                arranged[places[i]] = given.get(i);
            }
        });
        return Values.owning(arranged);
    }

    /** Puts numbers back in the order of the given clients. */
    Values restore(Values arranged) {
        double[] given = new double[places.length];
        Chunks.run(places.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                given[i] = arranged.get(places[i]);
            }
        });
        return Values.owning(given);
    }
}
