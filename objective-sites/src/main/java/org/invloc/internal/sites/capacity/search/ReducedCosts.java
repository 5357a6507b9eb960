package org.invloc.internal.sites.capacity.search;

import java.util.stream.DoubleStream;
import org.invloc.api.Values;
import org.invloc.internal.sites.capacity.model.Links;
import org.invloc.internal.sites.capacity.model.SupplyNetwork;
import org.invloc.internal.sites.capacity.model.Transportation;

/** How much dearer than the cheapest transport an assignment must be if it uses a link. */
final class ReducedCosts {
    private final SupplyNetwork network;
    private final Links links;
    private final double value;
    private final double[] tolls;
    private final Values multipliers;

    /** Starts from a feasible transport, and the links to its sites. */
    ReducedCosts(SupplyNetwork network, Links links, Transportation transport) {
        this.network = network;
        this.links = links;
        value = transport.value();
        tolls = transport.tolls();
        multipliers = transport.multipliers();
    }

    /** Returns the links that an assignment below the cutoff may use. Each client keeps at least its cheapest. */
    Links below(double cutoff) {
        return within(cutoff - value);
    }

    /** Returns of those about so many beyond one for each client, the cheapest. */
    Links cheapest(double cutoff, int extra) {
        DoubleStream.Builder costs = DoubleStream.builder();
        for (int client = 0; client < network.clients(); client++) {
            for (int k = 0; k < links.sites(client).length; k++) {
                costs.add(of(client, links.sites(client)[k], links.distances(client)[k]));
            }
        }
        return within(costs.build()
                .filter(cost -> cost > 0 && cost < cutoff - value)
                .sorted()
                .limit(extra)
                .max()
                .orElse(0));
    }

    private Links within(double most) {
        return links.keeping((client, site, distance) -> of(client, site, distance) <= Math.max(0, most));
    }

    private double of(int client, int site, double distance) {
        return network.cost(client, distance + tolls[site]) - multipliers.get(client);
    }
}
