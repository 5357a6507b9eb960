package org.invloc.internal.sites.parts;

import static org.invloc.internal.sites.parts.CentredMultipliers.positive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.Quota;
import org.invloc.internal.sites.relaxation.SiteChoice;

/** The clients that are served exactly, with the fronts of their lists, and the parts that shared sites join them into. */
final class Partition {
    private static final int RELAXED = -1;

    /** Clients and fronts only grow, so these tell whether a part is still the same. */
    private record Identity(int firstClient, int clients, long pairs) {}

    private final CostLists lists;
    private final CentredMultipliers multipliers;
    private final Deadline deadline;

    /** For each client, how much of its list counts, or {@code RELAXED}. */
    private final int[] fronts;

    /** For each site, another of its part, and so on up to the part's root. */
    private final int[] parents;

    private final boolean[] isInPart;
    private final int[] numbers;
    private Map<Identity, Part> known = new HashMap<>();

    Partition(CostLists lists, CentredMultipliers multipliers, Deadline deadline) {
        this.lists = lists;
        this.multipliers = multipliers;
        this.deadline = deadline;
        fronts = new int[lists.clients()];
        Arrays.fill(fronts, RELAXED);
        parents = IntStream.range(0, lists.siteCount()).toArray();
        isInPart = new boolean[parents.length];
        numbers = new int[parents.length];
    }

    /** Takes in each client that pays more under a set than the parts have charged. Returns how many there were. */
    int includeUndercharged(int[] set, double rounding) {
        boolean[] open = lists.quota().flags(set);
        int count = 0;
        for (int i = 0; i < fronts.length; i++) {
            int first = lists.nextOpen(i, 0, open);
            double paid = lists.costAt(i, first);
            boolean isUndercharged = fronts[i] == RELAXED
                    ? paid > multipliers.of(i) + rounding
                            || lists.costAt(i, lists.nextOpen(i, first + 1, open)) < multipliers.of(i) - rounding
                    : paid > lists.costAt(i, fronts[i]);
            if (isUndercharged) {
                include(i, fronts[i] == RELAXED ? multipliers.of(i) : lists.costAt(i, fronts[i]));
                count++;
            }
        }
        return count;
    }

    /** Takes in the clients of each site whose reduced cost is this near zero, as it would soon change sides anyway. */
    void includeCloseCalls(double margin) {
        for (int site = 0; site < parents.length; site++) {
            if (Math.abs(multipliers.reducedCost(site)) <= margin) {
                includeAround(site);
            }
        }
    }

    private void includeAround(int site) {
        int[] clients = lists.columns().clients(site);
        double[] costs = lists.columns().costs(site);
        for (int k = 0; k < clients.length; k++) {
            if (costs[k] < multipliers.of(clients[k]) && fronts[clients[k]] == RELAXED) {
                include(clients[k], multipliers.of(clients[k]));
            }
        }
    }

    private void include(int client, double reach) {
        int[] sites = lists.sites(client);
        double[] costs = lists.costs(client);
        int front = Math.max(0, fronts[client]);
        for (; front < sites.length && (front == 0 || costs[front] <= reach); front++) {
            isInPart[sites[front]] = true;
            parents[root(sites[front])] = root(sites[0]);
        }
        fronts[client] = front;
    }

    private int root(int site) {
        int root = site;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    /** Returns the sites that are in no part. */
    int[] loneSites() {
        return IntStream.range(0, parents.length)
                .filter(site -> !isInPart[site])
                .toArray();
    }

    /** Returns the parts, the largest first. One that has not changed is the same object as before. */
    List<Part> parts() {
        Map<Integer, List<Integer>> members = new LinkedHashMap<>();
        for (int i = 0; i < fronts.length; i++) {
            if (fronts[i] > 0) {
                members.computeIfAbsent(root(lists.sites(i)[0]), root -> new ArrayList<>())
                        .add(i);
            }
        }
        Map<Identity, Part> present = new LinkedHashMap<>();
        for (List<Integer> clients : members.values()) {
            long pairs = 0;
            for (int client : clients) {
                pairs += fronts[client];
            }
            Identity identity = new Identity(clients.get(0), clients.size(), pairs);
            Part old = known.get(identity);
            present.put(identity, old == null ? part(clients) : old);
        }
        known = present;
        return present.values().stream()
                .sorted(Comparator.comparingInt(part -> -part.clients()))
                .toList();
    }

    /** A site costs its reduced cost, with the savings of the part's own clients put back. */
    private Part part(List<Integer> clients) {
        int[] sites = clients.stream()
                .flatMapToInt(client -> Arrays.stream(lists.sites(client), 0, fronts[client]))
                .distinct()
                .toArray();
        double[] openingCosts = new double[sites.length];
        for (int k = 0; k < sites.length; k++) {
            numbers[sites[k]] = k;
            openingCosts[k] = multipliers.reducedCost(sites[k]);
        }
        int[][] ownSites = new int[clients.size()][];
        double[][] costs = new double[ownSites.length][];
        double[] caps = new double[ownSites.length];
        double[] start = new double[ownSites.length];
        for (int row = 0; row < ownSites.length; row++) {
            int client = clients.get(row);
            ownSites[row] = new int[fronts[client]];
            costs[row] = Arrays.copyOf(lists.costs(client), fronts[client]);
            caps[row] = lists.costAt(client, fronts[client]);
            start[row] = multipliers.of(client);
            for (int k = 0; k < fronts[client]; k++) {
                ownSites[row][k] = numbers[lists.sites(client)[k]];
                openingCosts[ownSites[row][k]] += positive(start[row] - costs[row][k]);
            }
        }
        // A search needs values that are positive, and no smaller than their rounding.
        double lift = Math.ceil(
                Arrays.stream(openingCosts).map(cost -> positive(-cost)).sum()
                        + Arrays.stream(start).sum());
        SiteChoice choice = SiteChoice.of(Quota.ofSize(sites.length, 0, sites.length), openingCosts);
        CostLists own = new CostLists(ownSites, costs, caps, choice.plus(lift));
        return new Part(own, sites, start, lift + Arrays.stream(start).sum(), deadline);
    }
}
