package org.invloc.internal.sites.centres;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.InvalidInputException;
import org.invloc.api.NearSites;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.sites.cover.Demand;

/** The clients that a search has had to look at, each with the sites that are near enough to matter. */
final class CriticalClients {
    private static final long MOST_PAIRS = 25_000_000;

    /** A demand takes a bit for each candidate. */
    private static final long MOST_BITS = 2_000_000_000;

    /** Once this share of the clients is critical, taking all costs less than finding them, and tightens the bounds. */
    private static final double SHARE_FOR_ALL = 0.25;

    /** So it does after so many rounds of finding them, if they have only so few sites each. */
    private static final int MANY_ROUNDS = 40;

    private static final int FEW_SITES = 30;

    /** Taking all leaves out the clients with more sites than their part of so many pairs. */
    private static final int PAIRS_FOR_ALL = 8_000_000;

    private static final int CLIENTS_PER_CHUNK = 32;
    private static final int LEAST_ASKED = 16;

    private final RuledSites network;
    private final Deadline deadline;
    private final List<Entry> entries = new ArrayList<>();
    private final BitSet members = new BitSet();
    private Needs.Reach horizon;
    private boolean hasTakenAll;
    private int rounds;
    private long pairs;
    private int lastSize;

    private record Entry(int client, NearSites sites) {}

    /** Takes the widest reach that it will be asked about. */
    CriticalClients(RuledSites network, Needs.Reach horizon, Deadline deadline) {
        this.network = network;
        this.horizon = horizon;
        this.deadline = deadline;
    }

    /** Learns that it will be asked about no wider reach than this. */
    void narrowTo(Needs.Reach reach) {
        horizon = reach;
    }

    int size() {
        return entries.size();
    }

    /** Returns the demand of a client, by its place in the order in which they became critical. */
    Demand demand(int place, Needs needs) {
        Entry entry = entries.get(place);
        BitSet sites = new BitSet();
        int covering = covering(entry.client(), entry.sites(), needs.reach());
        for (int k = 0; k < covering; k++) {
            sites.set(entry.sites().site(k));
        }
        sites.and(network.rules().usable());
        return new Demand(sites, needs.losses().get(entry.client()));
    }

    /** Returns a level up to which no site covers more of these clients than at a refuted one. It may be infinite. */
    double levelAfter(double level, Values weights) {
        Needs.Reach reach = Needs.atLevel(level, weights).reach();
        double next = Double.POSITIVE_INFINITY;
        for (Entry entry : entries) {
            NearSites sites = entry.sites();
            int covering = covering(entry.client(), sites, reach);
            double distance = covering < sites.size() ? sites.distance(covering) : sites.beyond();
            next = Double.isFinite(distance) ? Math.min(next, weights.get(entry.client()) * distance) : next;
        }
        return next;
    }

    /** Makes some clients critical, and perhaps all. */
    void add(IntStream clients) {
        list(clients, Integer.MAX_VALUE);
        boolean isWorthAll = size() > SHARE_FOR_ALL * network.clients()
                || (++rounds >= MANY_ROUNDS && pairs <= (long) FEW_SITES * size());
        if (isWorthAll && !hasTakenAll && hasBitsFor(network.clients())) {
            hasTakenAll = true;
            list(IntStream.range(0, network.clients()), PAIRS_FOR_ALL / network.clients());
        }
    }

    private boolean hasBitsFor(int clients) {
        return (long) clients * network.rules().costs().size() <= MOST_BITS;
    }

    private void list(IntStream clients, int mostSites) {
        int[] fresh = clients.filter(client -> !members.get(client)).toArray();
        requireRoom(hasBitsFor(size() + fresh.length));
        for (int start = 0; start < fresh.length; start += CLIENTS_PER_CHUNK * CLIENTS_PER_CHUNK) {
            int first = start;
            int count = Math.min(CLIENTS_PER_CHUNK * CLIENTS_PER_CHUNK, fresh.length - first);
            List<Entry> found = Chunks.map(
                            count,
                            CLIENTS_PER_CHUNK,
                            (from, to) -> IntStream.range(from, to)
                                    .mapToObj(k -> entryOf(fresh[first + k], mostSites))
                                    .flatMap(Optional::stream)
                                    .toList())
                    .stream()
                    .flatMap(List::stream)
                    .toList();
            long added = found.stream().mapToLong(entry -> entry.sites().size()).sum();
            found.forEach(entry -> members.set(entry.client()));
            entries.addAll(found);
            lastSize = (int) (added / Math.max(1, found.size()));
            pairs += added;
            requireRoom(pairs <= MOST_PAIRS);
        }
    }

    /** Lists the sites within the horizon, unless they are too many. */
    private Optional<Entry> entryOf(int client, int mostSites) {
        deadline.check();
        for (int count = LEAST_ASKED + lastSize + lastSize / 2; ; count *= 3) {
            NearSites near = network.distances().nearestSites(client, count);
            int size = covering(client, near, horizon);
            if (size > mostSites) {
                return Optional.empty();
            }
            double beyond = size < near.size() ? near.distance(size) : near.beyond();
            if (!horizon.covers(client, beyond)) {
                int[] sites = IntStream.range(0, size).map(near::site).toArray();
                return Optional.of(
                        new Entry(client, NearSites.owning(sites, Values.generate(size, near::distance), beyond)));
            }
        }
    }

    /** Counts the sites of a sorted list that cover its client. */
    private static int covering(int client, NearSites sites, Needs.Reach reach) {
        int low = 0;
        int high = sites.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (reach.covers(client, sites.distance(middle))) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private static void requireRoom(boolean fits) {
        if (!fits) {
            throw new InvalidInputException("The clients that decide this answer exceed the limit of "
                    + MOST_PAIRS / 1_000_000 + " million pairs with a site in reach, or of " + MOST_BITS / 1_000_000_000
                    + " billion with any site. Give fewer candidate sites, or merge clients that are close together.");
        }
    }
}
