package org.invloc.internal.sites.cover;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.sites.cover.simplex.BoxedSimplex;

/**
 * A branch and cut on a cover's linear relaxation, deepest first. Each turn visits a few nodes side by side. They learn
 * of each other only afterwards and in order, so the search is the same on any number of cores.
 */
final class CoverTree {
    private static final double NUDGE = 1e-5;
    private static final int NODES_PER_TURN = 4;

    /** How many numbers the relaxations of the waiting nodes may hold, and those of a turn. */
    private static final long MOST_HELD = 30_000_000;

    private final CoverProgram program;
    private final BestCover best;
    private final Deadline deadline;
    private final Deque<CoverNode> waiting = new ArrayDeque<>();
    private final SplitGains gains = new SplitGains();
    private long pivots;

    CoverTree(CoverProblem problem, BestCover best, Deadline deadline) {
        this.best = best;
        this.deadline = deadline;
        program = new CoverProgram(problem, best.cutoff());
        double step = program.valueAt(best.step()) - program.valueAt(0);
        BoxedSimplex simplex = new BoxedSimplex(program.costs(), NUDGE * step, deadline);
        simplex.add(program.rows());
        waiting.push(new CoverNode(simplex, List.of(), 0, 0, Cutting.WANTED));
    }

    /** Returns a cost below which there is no cover within the cutoff, which is infinite once the search is over. */
    double bound() {
        return program.costAt(
                waiting.stream().mapToDouble(CoverNode::bound).min().orElse(Double.POSITIVE_INFINITY));
    }

    long pivots() {
        return pivots;
    }

    boolean isFinished() {
        return waiting.isEmpty();
    }

    /**
     * Takes a turn. Its nodes stay in the tree if the deadline passes meanwhile.
     *
     * @param alongside other work for the same time, which may offer covers
     */
    void advance(Runnable alongside) {
        List<NodeVisit> visits = new ArrayList<>();
        long size = 0;
        for (CoverNode node : waiting) {
            size += node.start().size();
            if (visits.size() == NODES_PER_TURN || (!visits.isEmpty() && 2 * size > MOST_HELD)) {
                break;
            }
            visits.add(new NodeVisit(node, program, best.copy(), gains.overlay(), deadline));
        }
        Chunks.run(visits.size() + 1, 1, (from, to) -> (from < visits.size() ? visits.get(from) : alongside).run());
        visits.forEach(visit -> waiting.pop());
        for (int k = visits.size() - 1; k >= 0; k--) {
            absorb(visits.get(k));
        }
    }

    private void absorb(NodeVisit visit) {
        pivots += visit.pivots();
        visit.best().set().ifPresent(best::offer);
        gains.absorb(visit.gains());
        long held = waiting.stream()
                .map(CoverNode::start)
                .distinct()
                .mapToLong(BoxedSimplex::size)
                .sum();
        for (CoverNode child : visit.children()) {
            waiting.push(held > MOST_HELD && !child.choices().isEmpty() ? child.startingAs(visit.node()) : child);
        }
    }
}
