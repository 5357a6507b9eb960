package org.invloc.internal.sites.capacity.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.invloc.api.Assignment.Part;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.capacity.model.Decisions;
import org.invloc.internal.sites.capacity.model.Links;
import org.invloc.internal.sites.capacity.model.SiteRules;
import org.invloc.internal.sites.capacity.model.SupplyNetwork;
import org.invloc.internal.sites.capacity.model.Transportation;

/**
 * Improves a set by turns: it finds the cheapest transport, and moves each site to the candidate that serves the same
 * load most cheaply. Among many candidates the relaxation picks neighbours, and this spreads them out.
 */
final class Recentring {
    private record Served(int client, double share) {}

    private final SupplyNetwork network;
    private final SiteRules rules;
    private final Links links;
    private final Decisions decisions;
    private final Deadline deadline;

    /** Prepares to move sites that are free under these decisions, to others that are. */
    Recentring(SupplyNetwork network, SiteRules rules, Links links, Decisions decisions, Deadline deadline) {
        this.network = network;
        this.rules = rules;
        this.links = links;
        this.decisions = decisions.copy();
        this.deadline = deadline;
    }

    /** Returns an admissible set that is no worse than this one, if clients may be split. */
    int[] improved(int[] start) {
        int[] best = start;
        double least = Double.POSITIVE_INFINITY;
        for (int[] sites = start; network.holdsAll(sites); ) {
            Transportation transport = Transportation.solve(network, links, sites, deadline);
            if (transport.value() >= least) {
                break;
            }
            best = sites;
            least = transport.value();
            sites = moved(sites, transport.allocation().parts());
        }
        return best;
    }

    private int[] moved(int[] sites, List<List<Part>> parts) {
        Map<Integer, List<Served>> loads = new HashMap<>();
        for (int client = 0; client < parts.size(); client++) {
            for (Part part : parts.get(client)) {
                loads.computeIfAbsent(part.site(), site -> new ArrayList<>()).add(new Served(client, part.share()));
            }
        }
        BitSet set = new BitSet();
        Arrays.stream(sites).forEach(set::set);
        for (int site : sites) {
            if (decisions.isFree(site)) {
                deadline.check();
                set.clear(site);
                set.set(centre(site, loads.getOrDefault(site, List.of()), set));
            }
        }
        return set.stream().toArray();
    }

    /** Returns the cheapest site for this load that may join the others, or else its present one. */
    private int centre(int present, List<Served> load, BitSet others) {
        double[] costs = new double[network.sites()];
        int[] reached = new int[network.sites()];
        Arrays.setAll(costs, network::openingCost);
        double weight = 0;
        for (Served served : load) {
            weight += served.share * network.weight(served.client);
            int[] sites = links.sites(served.client);
            double[] distances = links.distances(served.client);
            for (int k = 0; k < sites.length; k++) {
                costs[sites[k]] += served.share * network.cost(served.client, distances[k]);
                reached[sites[k]]++;
            }
        }
        boolean mustExist = others.stream().filter(rules.existing()::get).count() < rules.kept();
        int best = present;
        for (int site : decisions.free()) {
            if (costs[site] < costs[best]
                    && reached[site] == load.size()
                    && weight <= network.capacity(site) + network.slack()
                    && !others.get(site)
                    && (!mustExist || rules.existing().get(site))) {
                best = site;
            }
        }
        return best;
    }
}
