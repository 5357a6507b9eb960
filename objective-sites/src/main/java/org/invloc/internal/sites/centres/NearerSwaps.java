package org.invloc.internal.sites.centres;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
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
    private final TwoNearest near;

    /** For each site of the set the first client that needs it alone, and for each such client the next. */
    private final int[] firstDependant;

    private final int[] nextDependant;

    /** Stands for the distance of a client that has no way to the set. */
    private final double noWay;

    private double total;

    private NearerSwaps(RuledSites network, Needs needs, Values weights, BitSet start) {
        this.network = network;
        this.needs = needs;
        this.weights = weights.sum() > 0 ? weights : Values.filled(weights.size(), 1);
        near = new TwoNearest(network, start);
        firstDependant = new int[network.rules().costs().size()];
        nextDependant = new int[weights.size()];
        noWay = near.longest();
        takeStock();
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
            fruitless = swaps.mayEnter(sites[k]) && swaps.bringIn(sites[k]) ? 0 : fruitless + 1;
        }
        return swaps.near.set();
    }

    /** Returns a set without the sites that it can do without, of which the dearest go first. */
    static BitSet withoutSpareSites(RuledSites network, Needs needs, BitSet start) {
        TwoNearest near = new TwoNearest(network, start);
        start.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(
                        site -> -network.rules().costs().get(site)))
                .forEachOrdered(site -> {
                    BitSet left = (BitSet) near.set().clone();
                    left.clear(site);
                    if (!left.isEmpty() && network.rules().allow(left) && needs.areMetAt(near.without(site))) {
                        near.remove(site);
                    }
                });
        return near.set();
    }

    private void takeStock() {
        Arrays.fill(firstDependant, NONE);
        total = 0;
        for (int client = 0; client < nextDependant.length; client++) {
            total += travel(client, near.first(client));
            if (needs.lossAt(client, near.second(client)) > needs.allowance()) {
                nextDependant[client] = firstDependant[near.server(client)];
                firstDependant[near.server(client)] = client;
            }
        }
    }

    private double travel(int client, double distance) {
        return weights.get(client) * (distance < Double.POSITIVE_INFINITY ? distance : noWay);
    }

    /** Few sites can stand in for any of the set's, and to see that takes a few distances in place of all. */
    private boolean mayEnter(int entering) {
        BitSet set = near.set();
        return !set.get(entering)
                && set.stream().anyMatch(site -> !network.rules().fixed().get(site) && standsIn(entering, site));
    }

    /** A client that it fails moves to the front, since it will fail the next site too. */
    private boolean standsIn(int entering, int site) {
        int previous = NONE;
        for (int client = firstDependant[site]; client != NONE; client = nextDependant[client]) {
            if (!needs.reach().covers(client, network.distances().between(client, entering))) {
                if (previous != NONE) {
                    nextDependant[previous] = nextDependant[client];
                    nextDependant[client] = firstDependant[site];
                    firstDependant[site] = client;
                }
                return false;
            }
            previous = client;
        }
        return true;
    }

    /** Prices the swaps of one site for each of the set's in a single pass, and makes the best if it pays. */
    private boolean bringIn(int entering) {
        CoverRules rules = network.rules();
        BitSet set = near.set();
        Values column = network.distances().toSite(entering);
        double[] addedTravel = new double[set.length()];
        double[] addedLoss = new double[set.length()];
        double saved = 0;
        double missed = 0;
        for (int client = 0; client < column.size(); client++) {
            double kept = Math.min(near.first(client), column.get(client));
            double left = Math.min(near.second(client), column.get(client));
            saved += travel(client, near.first(client)) - travel(client, kept);
            addedTravel[near.server(client)] += travel(client, left) - travel(client, kept);
            if (needs.reach().covers(client, kept)) {
                addedLoss[near.server(client)] += needs.lossAt(client, left);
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
            near.add(entering);
            near.remove(chosen);
            takeStock();
        }
        return chosen != NONE;
    }

    private BitSet swapped(int leaving, int entering) {
        BitSet swapped = (BitSet) near.set().clone();
        swapped.clear(leaving);
        swapped.set(entering);
        return swapped;
    }
}
