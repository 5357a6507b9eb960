package org.invloc.internal.minimax.holders;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.MasterRequest;
import org.invloc.internal.dual.DualSolver;
import org.invloc.internal.minimax.Enumeration;
import org.invloc.internal.minimax.Instance;

/** The least cost at the origin by brute force: a convex program for every three clients that block, in exact geometry. */
final class EveryTriple {
    private final Clients clients;
    private final Enumeration geometry;
    private final ChangeCost cost;
    private final List<LinearRow> totals;

    EveryTriple(Instance instance, String norm, ChangeCost cost, List<LinearRow> totals) {
        clients = instance.exact();
        geometry = new Enumeration(instance, norm);
        this.cost = cost;
        this.totals = totals;
    }

    /** Returns the least cost, which is infinite if there is none. */
    double cost() {
        int size = clients.size();
        double least = costUnder(List.of(LinearRow.atMost(Values.generate(size, geometry::distance), 0)));
        for (int a = 0; a < size; a++) {
            for (int b = a; b < size; b++) {
                for (int c = b; c < size; c++) {
                    if (geometry.block(List.of(a, b, c))) {
                        least = Math.min(least, costUnder(rowsFor(List.of(a, b, c))));
                    }
                }
            }
        }
        return least;
    }

    private List<LinearRow> rowsFor(List<Integer> holders) {
        int first = holders.get(0);
        return IntStream.range(0, clients.size())
                .filter(other -> other != first)
                .mapToObj(other -> {
                    Values lead = Values.generate(
                            clients.size(),
                            i -> i == first ? geometry.distance(i) : i == other ? -geometry.distance(i) : 0);
                    return holders.contains(other) ? LinearRow.equalTo(lead, 0) : LinearRow.atLeast(lead, 0);
                })
                .toList();
    }

    private double costUnder(List<LinearRow> rows) {
        try (Master master =
                new DualSolver().open(MasterRequest.of(cost, Set.of(LinearRow.class)), clients, Deadline.none())) {
            totals.forEach(master::add);
            rows.forEach(master::add);
            return master.solve() instanceof MasterAnswer.Solved solved
                    ? cost.total(clients, solved.weights())
                    : Double.POSITIVE_INFINITY;
        }
    }
}
