package org.invloc.internal.sites.capacity.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.invloc.api.Capacities;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Values;

/** The weights of the clients, and what each site holds and costs. Immutable. */
public final class SupplyNetwork {
    /** A load may exceed a capacity by this share of all weight, so that 0.1 and 0.2 fit into 0.3. */
    private static final double LOAD_ROUNDING = 1e-12;

    private final double[] weights;
    private final double[] capacities;
    private final double[] openingCosts;
    private final double rate;
    private final boolean singleSource;
    private final double totalWeight;

    public SupplyNetwork(Values weights, Capacities limits, OpeningCosts costs) {
        this.weights = weights.toArray();
        totalWeight = weights.sum();
        capacities = Arrays.stream(limits.limits().toArray())
                .map(limit -> Math.min(limit, totalWeight))
                .toArray();
        openingCosts = costs.costs().toArray();
        rate = costs.rate();
        singleSource = limits.singleSource();
    }

    public int clients() {
        return weights.length;
    }

    public int sites() {
        return capacities.length;
    }

    public double weight(int client) {
        return weights[client];
    }

    public double totalWeight() {
        return totalWeight;
    }

    /** Returns the most that a site serves, which is never more than all weight. */
    public double capacity(int site) {
        return capacities[site];
    }

    public double capacity(int[] sites) {
        return Arrays.stream(sites).mapToDouble(this::capacity).sum();
    }

    /** Tells whether these sites have room for all weight between them. */
    public boolean holdsAll(int[] sites) {
        return capacity(sites) >= totalWeight - sites.length * slack();
    }

    /** Returns the greatest amount of weight that may be only the rounding of a sum. */
    public double slack() {
        return LOAD_ROUNDING * totalWeight;
    }

    public double openingCost(int site) {
        return openingCosts[site];
    }

    public double openingCost(int[] sites) {
        return Arrays.stream(sites).mapToDouble(this::openingCost).sum();
    }

    /** Returns what it costs to serve all of a client over a distance. */
    public double cost(int client, double distance) {
        return rate * weights[client] * distance;
    }

    public boolean isSingleSource() {
        return singleSource;
    }

    /** Returns a value that no plan on these links exceeds. */
    public double dearest(Links links) {
        return Arrays.stream(openingCosts).sum()
                + IntStream.range(0, clients())
                        .mapToDouble(client -> cost(client, links.longest(client)))
                        .sum();
    }

    /** Tells whether each set's value is a whole number. Whole weights and capacities are split into whole amounts. */
    public boolean hasWholeValues(Links links) {
        return areWhole(weights)
                && areWhole(openingCosts)
                && (singleSource || areWhole(capacities))
                && rate == Math.rint(rate)
                && IntStream.range(0, clients()).allMatch(client -> areWhole(links.distances(client)));
    }

    private static boolean areWhole(double[] numbers) {
        return Arrays.stream(numbers).allMatch(number -> number == Math.rint(number));
    }
}
