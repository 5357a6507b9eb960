package org.invloc.internal.sites.capacity;

import java.util.Arrays;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Numbers;
import org.invloc.internal.sites.capacity.model.Links;
import org.invloc.internal.sites.capacity.model.SupplyNetwork;
import org.invloc.internal.sites.capacity.model.Transportation;

/**
 * Says why some sites cannot serve all clients, where that shows without a search.
 *
 * @param clients the clients, for their ids
 * @param network the problem
 * @param subject how a sentence names the sites: "The candidate sites"
 * @param remedy what else would help, besides more capacity: "choose more sites"
 */
record Shortage(Clients clients, SupplyNetwork network, String subject, String remedy) {
    private static final int DIGITS = 10;

    /** Compares the total capacity of these sites with the total weight. */
    Optional<String> inTotal(int[] sites) {
        double capacity = network.capacity(sites);
        if (network.holdsAll(sites)) {
            return Optional.empty();
        }
        return Optional.of(subject + " can serve " + brief(capacity) + ", but the clients weigh "
                + brief(network.totalWeight()) + ", so a capacity of " + brief(network.totalWeight() - capacity)
                + " is lacking. Raise the `capacity`, or " + remedy + ".");
    }

    /** Looks for a client that no site on its links can serve. */
    Optional<String> forOneClient(Links links) {
        for (int client = 0; client < network.clients(); client++) {
            if (links.sites(client).length == 0) {
                return Optional.of(subject + " cannot be reached by client \"" + clients.id(client)
                        + "\". Give it a distance to one, raise any `max-distance`, or remove it.");
            }
            double largest = Arrays.stream(links.sites(client))
                    .mapToDouble(network::capacity)
                    .max()
                    .orElseThrow();
            if (network.isSingleSource() && network.weight(client) > largest + network.slack()) {
                return Optional.of("Client \"" + clients.id(client) + "\" weighs " + brief(network.weight(client))
                        + ", but the largest capacity that could serve it is " + brief(largest) + ", so "
                        + brief(network.weight(client) - largest)
                        + " is lacking. Raise the `capacity`, or leave out `single-source`.");
            }
        }
        return Optional.empty();
    }

    /** Tells what the best transport leaves unserved, although every client has a link. */
    Optional<String> withinReach(Transportation transport) {
        return transport.isFeasible()
                ? Optional.empty()
                : Optional.of(subject + " cannot serve all: within reach of some clients, a capacity of "
                        + brief(transport.lacking()) + " is lacking. Raise the `capacity` or any `max-distance`, or "
                        + remedy + ".");
    }

    private static String brief(double weight) {
        return Numbers.brief(weight, DIGITS);
    }
}
