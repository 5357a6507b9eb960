package org.invloc.internal.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;

/**
 * Sets the binaries by a best-first search that asks the library for linear programs only, so that every bound is
 * proved by duality and no big M is needed for peak rows.
 *
 * <p>A node whose weights miss a peak row has a child for each witness. Under a Hamming cost, a change that is neither
 * paid for nor forbidden costs its price times the share of its range, and a node with a partial change has one child
 * that pays for it and one that forbids it. It has no cutting planes, so prefer {@link LibrarySearch} for many clients.
 */
final class BranchAndBound {
    private final Instance instance;
    private final Clients clients;
    private final Incumbent incumbent;
    private final Polisher polisher;
    private final double priceStep;
    private final Map<Witness, Double> boundAlone = new HashMap<>();
    private final PriorityQueue<Node> open = new PriorityQueue<>(
            Comparator.comparingDouble(Node::bound).thenComparing(Node::number, Comparator.reverseOrder()));
    private double closedBound = Double.POSITIVE_INFINITY;
    private long nodes;

    /** A change is numbered 2i for client i's rise, and 2i + 1 for its fall. The sets are never modified. */
    private record Node(List<Witness> witnesses, BitSet paid, BitSet forbidden, double bound, long number) {}

    BranchAndBound(Instance instance, Incumbent incumbent, Polisher polisher) {
        this.instance = instance;
        this.incumbent = incumbent;
        this.polisher = polisher;
        clients = instance.clients();
        priceStep = instance.cost() == ChangeCost.HAMMING ? priceStep() : 0;
    }

    /** Improves the incumbent, and returns the lower bound, starting from one that is known. */
    double run(double floor) {
        add(List.of(), new BitSet(), new BitSet(), floor);
        while (!open.isEmpty() && incumbent.canBeBeatenAbove(open.element().bound())) {
            explore(open.remove());
        }
        return open.isEmpty()
                ? closedBound
                : Math.min(closedBound, open.element().bound());
    }

    private void explore(Node node) {
        Bounds narrowed = incumbent.narrowedBounds();
        Finding finding = relax(node, narrowed);
        if (finding.weights().isEmpty()) {
            return;
        }
        Values weights = finding.weights().get();
        double bound = Math.max(node.bound(), finding.lowerBound());
        Optional<List<Witness>> missed = instance.peaks().missedRow(weights, node.witnesses());
        if (missed.isEmpty()) {
            incumbent.offer(weights);
        }
        if (!incumbent.canBeBeatenAbove(bound)) {
            closedBound = Math.min(closedBound, bound);
        } else if (missed.isPresent()) {
            branchOnWitness(node, missed.get(), bound, narrowed);
        } else {
            branchOnChange(node, weights, bound, narrowed);
        }
    }

    private void branchOnWitness(Node node, List<Witness> row, double bound, Bounds narrowed) {
        for (Witness witness : row) {
            if (incumbent.admits(witness)) {
                List<Witness> witnesses = new ArrayList<>(node.witnesses());
                witnesses.add(witness);
                double alone = boundAlone.computeIfAbsent(witness, key -> boundAlone(key, narrowed));
                add(
                        witnesses,
                        node.paid(),
                        node.forbidden(),
                        Math.max(bound, Math.max(alone, incumbent.leastCostWith(witness))));
            }
        }
    }

    /** Most clients are too dear as witnesses whatever the others are, which one program each tells for all nodes. */
    private double boundAlone(Witness witness, Bounds narrowed) {
        Finding finding = relax(new Node(List.of(witness), new BitSet(), new BitSet(), 0, 0), narrowed);
        return finding.weights().isPresent() ? finding.lowerBound() : Double.POSITIVE_INFINITY;
    }

    /** Branches on the change that the relaxation undercharges most. */
    private void branchOnChange(Node node, Values weights, double bound, Bounds narrowed) {
        int worst = -1;
        double mostUnpaid = 0;
        for (int i = 0; instance.cost() == ChangeCost.HAMMING && i < clients.size(); i++) {
            double move = weights.get(i) - clients.weight(i);
            int change = move > 0 ? 2 * i : 2 * i + 1;
            double unpaid = price(change) - Math.abs(move) * rate(change, node, narrowed);
            if (move != 0 && !node.paid().get(change) && unpaid > mostUnpaid) {
                worst = change;
                mostUnpaid = unpaid;
            }
        }
        if (worst < 0) {
            closedBound = Math.min(closedBound, bound);
        } else {
            add(node.witnesses(), node.paid(), with(node.forbidden(), worst), bound);
            add(node.witnesses(), with(node.paid(), worst), node.forbidden(), bound);
        }
    }

    private Finding relax(Node node, Bounds narrowed) {
        if (instance.cost() != ChangeCost.HAMMING) {
            return polisher.solve(instance, new Choice(node.witnesses(), instance.bounds()), node.bound());
        }
        Clients rated = clients.toBuilder()
                .costIncrease(Values.generate(clients.size(), i -> rate(2 * i, node, narrowed)))
                .costDecrease(Values.generate(clients.size(), i -> rate(2 * i + 1, node, narrowed)))
                .build();
        double paid = node.paid().stream().mapToDouble(this::price).sum();
        IntPredicate allowed = change -> node.paid().get(change)
                || (!node.forbidden().get(change)
                        && range(change, narrowed) > 0
                        && incumbent.canBeBeatenAbove(paid + price(change)));
        Bounds bounds = instance.bounds().allowing(clients, i -> allowed.test(2 * i), i -> allowed.test(2 * i + 1));
        Finding finding = polisher.solve(
                new Instance(rated, ChangeCost.LINEAR, instance.rows(), instance.peaks(), bounds),
                new Choice(node.witnesses(), bounds),
                0);
        return new Finding(finding.weights(), roundedUp(paid + finding.lowerBound()), finding.ray());
    }

    /** Returns what a unit of a change costs in the relaxation. */
    private double rate(int change, Node node, Bounds narrowed) {
        double range = range(change, narrowed);
        return node.paid().get(change) || range <= 0 ? 0 : Math.min(Clients.LARGEST_NUMBER, price(change) / range);
    }

    private double range(int change, Bounds narrowed) {
        return Math.abs(narrowed.towards(change / 2, change % 2 == 0 ? 1 : -1) - clients.weight(change / 2));
    }

    private double price(int change) {
        return change % 2 == 0 ? clients.costIncrease(change / 2) : clients.costDecrease(change / 2);
    }

    /** Returns a number that every Hamming cost is a multiple of: the least price, or one, or else zero. */
    private double priceStep() {
        double[] prices = IntStream.range(0, 2 * clients.size())
                .mapToDouble(this::price)
                .filter(p -> p > 0)
                .toArray();
        return DoubleStream.of(Arrays.stream(prices).min().orElse(1), 1)
                .filter(step -> Arrays.stream(prices).allMatch(price -> price % step == 0))
                .findFirst()
                .orElse(0);
    }

    private double roundedUp(double bound) {
        return priceStep == 0 ? bound : Math.max(bound, priceStep * Math.ceil(bound * (1 - Incumbent.GAP) / priceStep));
    }

    private void add(List<Witness> witnesses, BitSet paid, BitSet forbidden, double bound) {
        open.add(new Node(witnesses, paid, forbidden, bound, nodes++));
    }

    private static BitSet with(BitSet changes, int change) {
        BitSet more = (BitSet) changes.clone();
        more.set(change);
        return more;
    }
}
