package org.invloc.internal.sites.capacity.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.invloc.api.Values;
import org.invloc.api.program.EngineAnswer;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.TimedEngine;
import org.invloc.internal.sites.capacity.model.Allocation;
import org.invloc.internal.sites.capacity.model.Links;
import org.invloc.internal.sites.capacity.model.SupplyNetwork;

/**
 * The assignment of whole clients to one set as a mixed-integer program, with a binary for each link of a client that
 * still has a choice. The library's cutting planes settle some problems that take the own search long.
 */
final class LibraryAssignment {
    /** The dearest choice costs this much in the program, far above the library's absolute tolerances. */
    private static final double LARGEST_COST = 1e3;

    /** Libraries refuse to pivot on smaller entries. Leaving them out only loosens a row, and the answer is checked. */
    private static final double TINY = 1e-5;

    private final SupplyNetwork network;
    private final Links links;
    private final int[] sites;
    private final int[] firstColumns;
    private final SparseProgram program = new SparseProgram();
    private final double unit;
    private final double nearestCost;

    LibraryAssignment(SupplyNetwork network, Links links, int[] sites) {
        this.network = network;
        this.links = links;
        this.sites = sites;
        firstColumns = new int[network.clients()];
        double dearest = clients()
                .mapToDouble(client -> detourCost(client, links.longest(client)))
                .max()
                .orElse(0);
        unit = dearest > 0 ? dearest / LARGEST_COST : 1;
        nearestCost = network.openingCost(sites)
                + clients()
                        .mapToDouble(client -> network.cost(client, links.distances(client)[0]))
                        .sum();
    }

    /** Offers the library's answer, and tells whether that settles the set. An answer that overloads a site does not. */
    boolean settle(TimedEngine engine, BestAllocation best) {
        addClientsAndSites();
        // The dense row slows the library, and is of use only where another set is the one to beat.
        if (best.get().filter(leader -> !Arrays.equals(leader.sites(), sites)).isPresent()) {
            addCutoff(best.cutoff());
        }
        EngineAnswer answer = engine.solve(program);
        if (answer instanceof EngineAnswer.Optimum optimum) {
            int[] servers =
                    clients().map(client -> server(client, optimum.values())).toArray();
            if (fits(servers)) {
                best.offer(Allocation.whole(network, links, sites, servers));
                return true;
            }
        }
        return answer instanceof EngineAnswer.Infeasible;
    }

    private void addClientsAndSites() {
        double[] rooms = new double[network.sites()];
        SparseRow.Sum[] loads = new SparseRow.Sum[network.sites()];
        for (int site : sites) {
            rooms[site] = network.capacity(site) + network.slack();
            loads[site] = new SparseRow.Sum();
        }
        double heaviest = clients()
                .filter(client -> links.sites(client).length > 1)
                .mapToDouble(network::weight)
                .reduce(network.slack(), Math::max);
        for (int client = 0; client < network.clients(); client++) {
            int[] own = links.sites(client);
            if (own.length == 1) {
                rooms[own[0]] -= network.weight(client);
                continue;
            }
            firstColumns[client] = program.columns().size();
            SparseRow.Sum servedOnce = new SparseRow.Sum();
            for (int k = 0; k < own.length; k++) {
                int column = program.addBinary(detourCost(client, links.distances(client)[k]) / unit);
                servedOnce.plus(1, column);
                loads[own[k]].plus(unlessTiny(network.weight(client) / heaviest), column);
            }
            program.add(servedOnce.between(1, 1));
        }
        Arrays.stream(sites).forEach(site -> addUnlessEmpty(loads[site].atMost(rooms[site] / heaviest)));
    }

    private void addCutoff(double cutoff) {
        SparseRow.Sum cost = new SparseRow.Sum();
        for (int column = 0; column < program.columns().size(); column++) {
            cost.plus(unlessTiny(program.column(column).cost() / LARGEST_COST), column);
        }
        addUnlessEmpty(cost.atMost((cutoff - nearestCost) / unit / LARGEST_COST));
    }

    private void addUnlessEmpty(SparseRow row) {
        if (row.size() > 0) {
            program.add(row);
        }
    }

    private static double unlessTiny(double coefficient) {
        return coefficient < TINY ? 0 : coefficient;
    }

    private int server(int client, Values values) {
        int[] own = links.sites(client);
        int k = 0;
        while (k < own.length - 1 && values.get(firstColumns[client] + k) < 0.5) {
            k++;
        }
        return own[k];
    }

    private boolean fits(int[] servers) {
        double[] loads = new double[network.sites()];
        clients().forEach(client -> loads[servers[client]] += network.weight(client));
        return Arrays.stream(sites).allMatch(site -> loads[site] <= network.capacity(site) + network.slack());
    }

    private double detourCost(int client, double distance) {
        return network.cost(client, distance - links.distances(client)[0]);
    }

    private IntStream clients() {
        return IntStream.range(0, network.clients());
    }
}
