package org.invloc.internal.sites.centres;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.internal.sites.progress.Progress;

/**
 * Finds the least level at which a set can keep every client, under one choice of weights. The bisection spends little
 * on each level, and passes over those that it cannot decide. Only the level just below the best set's gets a full
 * search, since proofs near the optimum are dear and that one is enough.
 */
final class LevelBisection {
    /** A level that is lower by a smaller share is a tie. */
    private static final double TIE = 1e-12;

    /** The bisection leaves this share of the level to the full search. */
    private static final double NARROW = 1e-3;

    /** After the full search has lowered the level, the bisection looks so many times as far below. */
    private static final int STRIDE = 4;

    /** Full searches that have paused so often give a share of their time to the bound, in case they are stopped. */
    private static final long FIRST_REVIEW = 16;

    private static final int SHARE_FOR_THE_BOUND = 8;

    private final Problem problem;
    private final RuledSites network;
    private final Values weights;
    private final int count;
    private final CriticalClients critical;
    private final Progress progress;
    private BitSet best = new BitSet();
    private double level = Double.POSITIVE_INFINITY;
    private double bound;
    private long looks;
    private long nextReview = FIRST_REVIEW;

    LevelBisection(Problem problem, RuledSites network, Values weights) {
        this.problem = problem;
        this.network = network;
        this.weights = weights;
        count = network.rules().count().orElseThrow();
        critical = new CriticalClients(network, Needs.atLevel(level, weights).reach(), problem.deadline());
        progress = new Progress(problem);
    }

    Values weights() {
        return weights;
    }

    /** Returns the best set so far, which is empty if there is none. */
    BitSet best() {
        return best;
    }

    double level() {
        return level;
    }

    /** Returns a level that no set is below. */
    double bound() {
        return Math.min(bound, level);
    }

    boolean isProved() {
        return bound > justBelow();
    }

    /** Takes as the best a set that obeys the rules, except that it may have too few sites. */
    void accept(BitSet set) {
        best = (BitSet) set.clone();
        double[] lengths = network.nearest(best);
        for (int size = best.cardinality(); size < count; size++) {
            int site = nearestToTheWorst(lengths);
            best.set(site);
            Values column = network.distances().toSite(site);
            for (int client = 0; client < lengths.length; client++) {
                lengths[client] = Math.min(lengths[client], column.get(client));
            }
        }
        level = CentreScoring.largest(lengths, weights);
        critical.narrowTo(Needs.atLevel(level, weights).reach());
    }

    /** Searches until the best set is proved, within the allowed gap or outright, or until its level suffices. */
    void run(DoublePredicate suffices) {
        double undecided = 0;
        while (!isSettled()) {
            bisectAbove(undecided);
            if (isSettled() || suffices.test(level)) {
                return;
            }
            double before = level;
            settle();
            undecided = level - STRIDE * (before - level);
        }
    }

    /** Starts a search for at most so many sites that keep a level, which is not above the best set's. */
    GrowingCover coverAt(double tried, int most) {
        GrowingCover.Goal goal =
                new GrowingCover.Goal(network.rules().countingSites(), Needs.atLevel(tried, weights), weights, most);
        return new GrowingCover(network, critical, goal, best, problem.deadline());
    }

    private boolean isSettled() {
        return isProved() || problem.gap().isMet(level, bound());
    }

    private double justBelow() {
        return Math.nextDown(level * (1 - TIE));
    }

    /** Once the first pivots have not refuted a level, they are not spent on higher ones. */
    private void bisectAbove(double floor) {
        double undecided = Math.max(floor, bound);
        while (level < Double.POSITIVE_INFINITY && undecided < level * (1 - NARROW) && !isSettled()) {
            double middle = (undecided + level) / 2;
            if (!search(coverAt(middle, count), middle, undecided > bound ? 0 : 1)) {
                undecided = critical.levelAfter(middle, weights);
            }
        }
    }

    /** Searches the one level whose proof would settle the matter, until it has that or a better set. */
    private void settle() {
        double before = level;
        double decisive = Math.min(justBelow(), level / (1 + problem.gap().share()) * (1 + TIE));
        GrowingCover cover = coverAt(decisive, count);
        while (level == before && !isSettled() && bound <= decisive) {
            if (++looks < nextReview) {
                search(cover, decisive, GrowingCover.PIVOTS_BETWEEN_LOOKS);
            } else {
                nextReview *= 2;
                raiseBound(decisive);
                if (decisive < justBelow()) {
                    // A better set lowers the level to refute.
                    searchAt(justBelow(), looks / 2);
                }
            }
        }
    }

    /** Refutes ever higher levels below one, for as long as that is quick. */
    private void raiseBound(double most) {
        double tried = Double.NEGATIVE_INFINITY;
        while (bound > tried && bound < most * (1 - NARROW) && most < level) {
            tried = (bound + most) / 2;
            searchAt(tried, looks / SHARE_FOR_THE_BOUND);
        }
    }

    private void searchAt(double tried, long mostLooks) {
        GrowingCover cover = coverAt(tried, count);
        for (int look = 0; look < mostLooks && level > tried && bound <= tried; look++) {
            search(cover, tried, GrowingCover.PIVOTS_BETWEEN_LOOKS);
        }
    }

    /** Tells whether it found a set at that level. */
    private boolean search(GrowingCover cover, double tried, long pivots) {
        Optional<BitSet> found = cover.next(pivots);
        if (found.isPresent()) {
            accept(found.get());
        } else if (cover.isFinished()) {
            bound = Math.max(bound, critical.levelAfter(tried, weights));
        }
        progress.report(level, bound());
        return found.isPresent();
    }

    private int nearestToTheWorst(double[] lengths) {
        int worst = 0;
        for (int client = 1; client < lengths.length; client++) {
            worst = weights.get(client) * lengths[client] > weights.get(worst) * lengths[worst] ? client : worst;
        }
        Values toSites = network.distances().fromClient(worst);
        return network.rules().usable().stream()
                .filter(site -> !best.get(site))
                .reduce((one, other) -> toSites.get(other) < toSites.get(one) ? other : one)
                .orElseThrow();
    }
}
