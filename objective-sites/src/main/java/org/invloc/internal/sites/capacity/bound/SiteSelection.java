package org.invloc.internal.sites.capacity.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.invloc.internal.numerics.IndexSort;
import org.invloc.internal.sites.capacity.model.Decisions;
import org.invloc.internal.sites.capacity.model.SiteRules;
import org.invloc.internal.sites.capacity.model.SupplyNetwork;

/**
 * Chooses the sites whose prices have the least sum, under the rules for a set.
 *
 * <p>A set must also have room for all weight. That is relaxed to having enough sites, or else, where the size of a set
 * is open, solved as a knapsack without the other rules. So the sum is a lower bound, and the set need not be feasible.
 */
public final class SiteSelection {
    /**
     * A choice.
     *
     * @param value a sum that no admissible set undercuts, or infinity if there is none
     * @param sites the sites chosen
     */
    record Chosen(double value, BitSet sites) {}

    private final SupplyNetwork network;
    private final SiteRules rules;
    private final int[] open;
    private final int[] free;
    private final int fewest;

    public SiteSelection(SupplyNetwork network, SiteRules rules, Decisions decisions) {
        this.network = network;
        this.rules = rules;
        open = decisions.open();
        free = decisions.free();
        fewest = Math.max(rules.fewest(), fewestWithRoom());
    }

    /** Returns an admissible set with the most capacity, whether or not that is enough. */
    public int[] roomiest() {
        return greedy(site -> -network.capacity(site), rules.fewest()).sites.stream()
                .toArray();
    }

    /** Returns the cheapest set that keeps the rules and, as far as they allow, has at least this size. */
    BitSet admissible(double[] prices, int size) {
        int largest = Math.min(rules.most(), open.length + free.length);
        return greedy(site -> prices[site], Math.max(fewest, Math.min(size, largest))).sites;
    }

    Chosen cheapest(double[] prices) {
        Chosen greedy = greedy(site -> prices[site], fewest);
        if (rules.fewest() == rules.most()
                || greedy.value == Double.POSITIVE_INFINITY
                || hasRoom(network.capacity(greedy.sites.stream().toArray()))) {
            return greedy;
        }
        Chosen packed = withRoom(prices);
        return packed.value > greedy.value ? packed : greedy;
    }

    /** Tells whether a set is one that the rules admit. */
    boolean admits(BitSet sites) {
        return sites.cardinality() >= fewest
                && sites.cardinality() <= rules.most()
                && sites.stream().filter(rules.existing()::get).count() >= rules.kept();
    }

    private boolean hasRoom(double capacity) {
        return capacity >= neededRoom();
    }

    /** Each site may be overloaded by rounding. */
    private double neededRoom() {
        return network.totalWeight() - (open.length + free.length) * network.slack();
    }

    private int fewestWithRoom() {
        double room = network.capacity(open);
        int count = open.length;
        for (int site : ranked(site -> -network.capacity(site))) {
            if (!hasRoom(room)) {
                room += network.capacity(site);
                count++;
            }
        }
        return hasRoom(room) ? count : Integer.MAX_VALUE;
    }

    /** Takes the cheapest existing sites that must stay, and then the cheapest of any kind. */
    private Chosen greedy(IntToDoubleFunction price, int least) {
        BitSet sites = new BitSet();
        int count = open.length;
        int kept = 0;
        for (int site : open) {
            sites.set(site);
            kept += rules.existing().get(site) ? 1 : 0;
        }
        int[] ranked = ranked(price);
        for (int k = 0; k < ranked.length && kept < rules.kept(); k++) {
            if (rules.existing().get(ranked[k])) {
                sites.set(ranked[k]);
                kept++;
                count++;
            }
        }
        for (int site : ranked) {
            if (!sites.get(site) && count < rules.most() && (count < least || price.applyAsDouble(site) < 0)) {
                sites.set(site);
                count++;
            }
        }
        boolean admissible = kept >= rules.kept() && count >= least && count <= rules.most();
        return new Chosen(admissible ? sites.stream().mapToDouble(price).sum() : Double.POSITIVE_INFINITY, sites);
    }

    /** Starts with every site, and closes the dearest that the spare capacity allows. */
    private Chosen withRoom(double[] prices) {
        BitSet sites = new BitSet();
        Knapsack closures = new Knapsack();
        double value = 0;
        for (int site : open) {
            sites.set(site);
            value += prices[site];
        }
        for (int site : free) {
            sites.set(site);
            value += prices[site];
            if (prices[site] > 0) {
                closures.add(site, network.capacity(site), prices[site]);
            }
        }
        value -= closures.pack(Math.max(0, network.capacity(open) + network.capacity(free) - neededRoom()), true);
        for (int entry = 0; entry < closures.size(); entry++) {
            sites.set(closures.item(entry), closures.share(entry) == 0);
        }
        return new Chosen(value, sites);
    }

    private int[] ranked(IntToDoubleFunction key) {
        double[] keys = new double[free.length];
        Arrays.setAll(keys, k -> key.applyAsDouble(free[k]));
        int[] order = IndexSort.ascending(keys);
        Arrays.setAll(order, k -> free[order[k]]);
        return order;
    }
}
