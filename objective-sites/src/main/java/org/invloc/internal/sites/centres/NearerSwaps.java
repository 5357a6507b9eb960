package org.invloc.internal.sites.centres;

import java.util.Arrays;
import java.util.BitSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.cover.CoverRules;

/**
 * Chooses among sets that tie: it swaps one site for another while that shortens the total weighted distance, meets the
 * needs and costs no more. So no single swap betters its answer.
 */
final class NearerSwaps {
    private static final int NONE = -1;
    private static final double SLIGHT = 1e-12;

    private final RuledSites network;
    private final Needs needs;
    private final Values weights;
    private final BitSet set;
    private final int[] servers;
    private final double[] nearest;
    private final double[] second;

    /** Stands for the distance of a client that has no way to the set. */
    private final double noWay;

    private double total;

    private NearerSwaps(RuledSites network, Needs needs, Values weights, BitSet start) {
        this.network = network;
        this.needs = needs;
        this.weights = weights.sum() > 0 ? weights : Values.filled(weights.size(), 1);
        set = (BitSet) start.clone();
        servers = new int[weights.size()];
        nearest = new double[servers.length];
        second = new double[servers.length];
        noWay = network.rules().usable().stream()
                .mapToObj(site -> network.distances().toSite(site).toArray())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .reduce(0, Math::max);
        assign();
    }

    /** Takes a set that meets the needs. Once the deadline has passed, it returns what it has. */
    static BitSet improve(RuledSites network, Needs needs, Values weights, BitSet start, Deadline deadline) {
        if (deadline.hasPassed()) {
            return start;
        }
        NearerSwaps swaps = new NearerSwaps(network, needs, weights, start);
        int[] sites = network.rules().usable().stream().toArray();
        int fruitless = 0;
        for (int k = 0; fruitless < sites.length && !deadline.hasPassed(); k = (k + 1) % sites.length) {
            fruitless = !swaps.set.get(sites[k]) && swaps.bringIn(sites[k]) ? 0 : fruitless + 1;
        }
        return swaps.set;
    }

    private void assign() {
        Arrays.fill(servers, set.nextSetBit(0));
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        Arrays.fill(second, Double.POSITIVE_INFINITY);
        set.stream().forEach(site -> {
            Values column = network.distances().toSite(site);
            for (int client = 0; client < servers.length; client++) {
                double distance = column.get(client);
                if (distance < nearest[client]) {
                    second[client] = nearest[client];
                    nearest[client] = distance;
                    servers[client] = site;
                } else if (distance < second[client]) {
                    second[client] = distance;
                }
            }
        });
        total = Values.generate(servers.length, client -> travel(client, nearest[client]))
                .sum();
    }

    private double travel(int client, double distance) {
        return weights.get(client) * Math.min(distance, noWay);
    }

    /** Prices the swaps of one site for each of the set's in a single pass, and makes the best if it pays. */
    private boolean bringIn(int entering) {
        CoverRules rules = network.rules();
        Values column = network.distances().toSite(entering);
        double[] addedTravel = new double[set.length()];
        double[] addedLoss = new double[set.length()];
        double saved = 0;
        double missed = 0;
        for (int client = 0; client < servers.length; client++) {
            double kept = Math.min(nearest[client], column.get(client));
            double left = Math.min(second[client], column.get(client));
            saved += travel(client, nearest[client]) - travel(client, kept);
            addedTravel[servers[client]] += travel(client, left) - travel(client, kept);
            if (needs.reach().covers(client, kept)) {
                addedLoss[servers[client]] += needs.lossAt(client, left);
            } else {
                missed += needs.losses().get(client);
            }
        }
        int chosen = NONE;
        double least = saved - SLIGHT * total;
        for (int site = set.nextSetBit(0); site >= 0; site = set.nextSetBit(site + 1)) {
            if (addedTravel[site] < least
                    && missed + addedLoss[site] <= needs.allowance()
                    && rules.costs().get(entering) <= rules.costs().get(site)
                    && rules.allow(swapped(site, entering))) {
                least = addedTravel[site];
                chosen = site;
            }
        }
        if (chosen != NONE) {
            set.clear(chosen);
            set.set(entering);
            assign();
        }
        return chosen != NONE;
    }

    private BitSet swapped(int leaving, int entering) {
        BitSet swapped = (BitSet) set.clone();
        swapped.clear(leaving);
        swapped.set(entering);
        return swapped;
    }
}
