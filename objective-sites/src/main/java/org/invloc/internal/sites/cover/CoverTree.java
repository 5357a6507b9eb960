package org.invloc.internal.sites.cover;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.spi.Deadline;

/**
 * A depth-first branch and bound on a cover's linear relaxation, which can pause after any node. It branches on the
 * site whose two sides have raised the bound most, and tries both sides of those that it knows too little about.
 */
final class CoverTree {
    private static final int NONE = -1;
    private static final double WHOLE = 1e-6;
    private static final double NUDGE = 1e-5;
    private static final double SLIGHT_GAIN = 1e-6;
    private static final double SLIGHT_SHORTFALL = 1e-3;
    private static final int MOST_ROUNDS = 50;
    private static final int TRIALS_UNTIL_KNOWN = 2;
    private static final int TRIALS_WITHOUT_GAIN = 6;
    private static final int PIVOTS_OF_A_TRIAL = 40;

    private final CoverProgram program;
    private final BestCover best;
    private final BoxedSimplex simplex;
    private final Deque<Node> waiting = new ArrayDeque<>();

    /** For closing and for opening each site: the gains of the bound for a unit of change, and how many were seen. */
    private final double[][] gains;

    private final int[][] trials;
    private long trialPivots;

    /** The columns that are decided, and those of them that are open. Nobody changes them. */
    private record Node(BitSet decided, BitSet open, double bound) {
        Node with(int column, int side, double newBound) {
            Node child = new Node((BitSet) decided.clone(), (BitSet) open.clone(), newBound);
            child.decided.set(column);
            child.open.set(column, side == 1);
            return child;
        }
    }

    CoverTree(CoverProblem problem, BestCover best, Deadline deadline) {
        this.best = best;
        program = new CoverProgram(problem, best.cutoff());
        double step = program.valueAt(best.step()) - program.valueAt(0);
        simplex = new BoxedSimplex(new BoxedProgram(program.program()), NUDGE * step, deadline);
        gains = new double[2][program.sites()];
        trials = new int[2][program.sites()];
        waiting.push(new Node(new BitSet(), new BitSet(), 0));
    }

    /** Returns a cost below which there is no cover within the cutoff, which is infinite once the search is over. */
    double bound() {
        return program.costAt(waiting.stream().mapToDouble(Node::bound).min().orElse(Double.POSITIVE_INFINITY));
    }

    long pivots() {
        return simplex.pivots() + trialPivots;
    }

    boolean isFinished() {
        return waiting.isEmpty();
    }

    /** Explores one node, which stays in the tree if the deadline passes meanwhile. */
    void advance() {
        Node node = waiting.element();
        List<Node> children = node.bound() > cutoff() ? List.of() : childrenOf(node);
        waiting.pop();
        children.forEach(waiting::push);
    }

    private double cutoff() {
        return program.valueAt(best.cutoff());
    }

    private List<Node> childrenOf(Node node) {
        for (int column = 0; column < program.sites(); column++) {
            int side = node.open().get(column) ? 1 : 0;
            simplex.restrict(column, side, node.decided().get(column) ? side : 1);
        }
        BoxedProgram.Bound bound = relax();
        if (bound.value() <= cutoff()) {
            best.offer(program.setOf(column -> simplex.value(column) > 0.5));
        }
        if (bound.value() > cutoff()) {
            return List.of();
        }
        Node narrowed = narrowed(node, bound);
        if (narrowed.decided().cardinality() == program.sites()) {
            best.offer(program.setOf(narrowed.open()::get));
            return List.of();
        }
        return branches(narrowed, bound.value());
    }

    /** Adds tangents for as long as they matter. The bound holds whenever it stops. */
    private BoxedProgram.Bound relax() {
        for (int round = 1; ; round++) {
            BoxedProgram.Bound bound = simplex.solve(cutoff(), program.program().mostPivots());
            if (bound.value() > cutoff() || round == MOST_ROUNDS) {
                return bound;
            }
            CoverProgram.Tangents missed = program.missedBy(simplex.values());
            if (missed.shortfall() <= (round == 1 ? 0 : SLIGHT_SHORTFALL)) {
                return bound;
            }
            simplex.replaceLooseRows(program.firstTangent(), missed.rows());
        }
    }

    /** Decides each site whose other side would lift the bound above the cutoff. */
    private Node narrowed(Node node, BoxedProgram.Bound bound) {
        BitSet decided = (BitSet) node.decided().clone();
        BitSet open = (BitSet) node.open().clone();
        for (int column = 0; column < program.sites(); column++) {
            double reduced = bound.reducedCosts().get(column);
            if (!decided.get(column) && bound.value() + Math.abs(reduced) > cutoff()) {
                int side = reduced < 0 ? 1 : 0;
                decided.set(column);
                open.set(column, side == 1);
                simplex.restrict(column, side, side);
            }
        }
        return new Node(decided, open, Math.max(node.bound(), bound.value()));
    }

    private List<Node> branches(Node node, double value) {
        List<Integer> fractional = IntStream.range(0, program.sites())
                .filter(column -> !node.decided().get(column) && Math.min(change(column, 0), change(column, 1)) > WHOLE)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> -promise(column)))
                .toList();
        int chosen = node.decided().nextClearBit(0);
        double highest = NONE;
        int fruitless = 0;
        for (int column : fractional) {
            if (trials[1][column] < TRIALS_UNTIL_KNOWN && fruitless++ < TRIALS_WITHOUT_GAIN) {
                for (int side = 1; side >= 0; side--) {
                    if (tryOut(column, side, value) > cutoff()) {
                        return List.of(node.with(column, 1 - side, node.bound()));
                    }
                }
            }
            if (promise(column) > highest) {
                highest = promise(column);
                chosen = column;
                fruitless = 0;
            }
        }
        return List.of(node.with(chosen, 0, node.bound()), node.with(chosen, 1, node.bound()));
    }

    /** Returns the bound after a few pivots with a site on one side, and learns from it. */
    private double tryOut(int column, int side, double before) {
        BoxedSimplex trial = new BoxedSimplex(simplex);
        trial.restrict(column, side, side);
        double bound = trial.solve(cutoff(), PIVOTS_OF_A_TRIAL).value();
        trialPivots += trial.pivots();
        gains[side][column] += Math.max(0, Math.min(bound, cutoff()) - before) / change(column, side);
        trials[side][column]++;
        return bound;
    }

    private double change(int column, int side) {
        return side == 1 ? 1 - simplex.value(column) : simplex.value(column);
    }

    /** A site that was never tried is taken to gain a whole unit, so that it is tried early. */
    private double promise(int column) {
        double product = 1;
        for (int side = 0; side <= 1; side++) {
            double rate = trials[side][column] == 0 ? 1 : gains[side][column] / trials[side][column];
            product *= Math.max(SLIGHT_GAIN, rate * change(column, side));
        }
        return product;
    }
}
