package org.invloc.internal.sites.cover;

import static org.invloc.internal.sites.cover.Split.NONE_OPEN;
import static org.invloc.internal.sites.cover.Split.SOME_OPEN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.cover.simplex.BoxedProgram.Bound;
import org.invloc.internal.sites.cover.simplex.BoxedSimplex;
import org.invloc.internal.sites.cover.simplex.HalfCuts;
import org.invloc.internal.sites.cover.simplex.NamedRow;

/**
 * Bounds one node of a {@link CoverTree}, and divides it by the split whose sides raise the bound most. It changes
 * nothing that it shares.
 */
final class NodeVisit implements Runnable {
    private static final double SLIGHT_SHORTFALL = 1e-3;
    private static final int MOST_ROUNDS = 50;
    private static final int LEAST_CUTS = 100;
    private static final double CUTS_PER_OPEN_SITE = 0.5;
    private static final int TRIALS_UNTIL_KNOWN = 2;
    private static final int TRIALS_WITHOUT_GAIN = 4;
    private static final int PIVOTS_OF_A_TRIAL = 20;

    /** A longer solve goes on in the next turn, so that the search can pause and report. */
    static final int PIVOTS_OF_A_SOLVE = 600;

    /** A solve that takes more pivots for each row and column is taken to circle. */
    private static final int MOST_PIVOTS_PER_LINE = 50;

    private final CoverNode node;
    private final CoverProgram program;
    private final BestCover best;
    private final SplitGains gains;
    private final Deadline deadline;
    private List<CoverNode> children = List.of();
    private Cutting cutting;
    private boolean isPaused;
    private long pivots;

    /** Takes a best cover and gains of its own. */
    NodeVisit(CoverNode node, CoverProgram program, BestCover best, SplitGains gains, Deadline deadline) {
        this.node = node;
        this.program = program;
        this.best = best;
        this.gains = gains;
        this.deadline = deadline;
        cutting = node.cutting();
    }

    CoverNode node() {
        return node;
    }

    BestCover best() {
        return best;
    }

    SplitGains gains() {
        return gains;
    }

    /** Returns what is left of the node, with the part to search first at the end. */
    List<CoverNode> children() {
        return children;
    }

    long pivots() {
        return pivots;
    }

    @Override
    public void run() {
        if (node.bound() <= cutoff()) {
            children = childrenOf(node.simplex());
        }
    }

    private double cutoff() {
        return program.valueAt(best.cutoff());
    }

    private List<CoverNode> childrenOf(BoxedSimplex simplex) {
        Bound bound = cut(simplex, relax(simplex));
        pivots += simplex.pivots();
        double value = Math.max(node.bound(), bound.value());
        if (value > cutoff()) {
            return List.of();
        }
        long lines =
                (long) simplex.program().columns() + simplex.program().rows().size();
        if (isPaused && node.spent() < MOST_PIVOTS_PER_LINE * lines) {
            return List.of(new CoverNode(simplex, List.of(), value, node.spent() + pivots, cutting));
        }
        decideByReducedCosts(simplex, bound);
        best.offer(program.setOf(column -> simplex.value(column) > 0.5));
        if (value > cutoff() || IntStream.range(0, program.sites()).allMatch(simplex::isDecided)) {
            return List.of();
        }
        simplex.prune();
        return branches(simplex, value).stream()
                .map(choice -> new CoverNode(simplex, List.of(choice), value, 0, cutting.forChildren()))
                .toList();
    }

    /** Adds tangents for as long as they matter. The bound holds whenever it stops. */
    private Bound relax(BoxedSimplex simplex) {
        for (int round = 1; ; round++) {
            long before = simplex.pivots();
            Bound bound = simplex.solve(cutoff(), PIVOTS_OF_A_SOLVE);
            isPaused = simplex.pivots() - before == PIVOTS_OF_A_SOLVE;
            if (bound.value() > cutoff() || isPaused || round == MOST_ROUNDS) {
                return bound;
            }
            CoverProgram.Tangents missed = program.missedBy(simplex.values());
            if (missed.shortfall() <= (round == 1 ? 0 : SLIGHT_SHORTFALL)) {
                return bound;
            }
            simplex.prune();
            simplex.add(missed.rows());
        }
    }

    /** Adds cuts for as long as they pay. */
    private Bound cut(BoxedSimplex simplex, Bound uncut) {
        Bound bound = uncut;
        while (cutting.isWanted() && bound.value() <= cutoff() && !isPaused) {
            cutting = cutting.judged(bound.value(), cutoff());
            isPaused = cutting.isWanted() && simplex.pivots() >= PIVOTS_OF_A_SOLVE;
            if (cutting.isWanted() && !isPaused) {
                cutting = cutting.withRoundFrom(bound.value());
                int most = (int)
                        (CUTS_PER_OPEN_SITE * Values.owning(simplex.values()).sum());
                List<NamedRow> cuts = HalfCuts.missedBy(simplex, program.sites(), Math.max(LEAST_CUTS, most), deadline);
                if (!cuts.isEmpty()) {
                    simplex.prune();
                    simplex.add(cuts);
                    bound = relax(simplex);
                }
            }
        }
        return bound;
    }

    /** Decides each site whose other side would lift the bound above the cutoff. */
    private void decideByReducedCosts(BoxedSimplex simplex, Bound bound) {
        for (int column = 0; column < program.sites(); column++) {
            double reduced = bound.reducedCosts().get(column);
            if (!simplex.isDecided(column) && bound.value() + Math.abs(reduced) > cutoff()) {
                simplex.decide(column, reduced < 0 ? 1 : 0);
            }
        }
    }

    /** Tries both sides of the splits that it knows too little about. A side that is ruled out settles the choice. */
    private List<CoverNode.Choice> branches(BoxedSimplex simplex, double value) {
        List<Split> splits = new ArrayList<>(Splits.of(simplex, program.sites()));
        splits.sort(Comparator.comparingDouble(split -> -gains.promise(split)));
        Split chosen = splits.get(0);
        double highest = 0;
        int fruitless = 0;
        for (Split split : splits) {
            if (gains.trials(split) < TRIALS_UNTIL_KNOWN && fruitless++ < TRIALS_WITHOUT_GAIN) {
                double[] raised = new double[2];
                for (int side = SOME_OPEN; side >= NONE_OPEN; side--) {
                    double bound = tryOut(simplex, split, side);
                    if (bound > cutoff()) {
                        return List.of(new CoverNode.Choice(split, 1 - side));
                    }
                    raised[side] = Math.max(0, bound - value);
                }
                gains.add(split, raised[NONE_OPEN], raised[SOME_OPEN]);
            }
            if (gains.trials(split) > 0 && gains.promise(split) > highest) {
                highest = gains.promise(split);
                chosen = split;
                fruitless = 0;
            }
        }
        return List.of(new CoverNode.Choice(chosen, NONE_OPEN), new CoverNode.Choice(chosen, SOME_OPEN));
    }

    private double tryOut(BoxedSimplex simplex, Split split, int side) {
        BoxedSimplex trial = new BoxedSimplex(simplex);
        split.impose(side, trial);
        double bound = trial.solve(cutoff(), PIVOTS_OF_A_TRIAL).value();
        pivots += trial.pivots();
        return bound;
    }
}
