package org.invloc.internal.sites.centres;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.internal.sites.cover.CoverSearch;

/**
 * Finds the least level at which a set can keep every client, under one choice of weights. The bisection spends little
 * on each level, and passes over those that it cannot decide. Only the level just below the best set's gets a full
 * search, since proofs near the optimum are dear and that one is enough.
 */
final class LevelBisection {
    /** A level that is lower by a smaller share is a tie. */
    private static final double TIE = 1e-12;

    private final RuledSites network;
    private final Values weights;
    private final int count;
    private final CriticalClients critical;
    private final Progress progress;
    private BitSet best = new BitSet();
    private double level = Double.POSITIVE_INFINITY;
    private double bound;

    LevelBisection(Problem problem, RuledSites network, Values weights) {
        this.network = network;
        this.weights = weights;
        count = network.rules().count().orElseThrow();
        critical = new CriticalClients(network, weights, problem.deadline());
        progress = new Progress(problem);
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
        while (best.cardinality() < count) {
            int site = nearestToTheWorst(lengths);
            best.set(site);
            Values column = network.distances().toSite(site);
            for (int client = 0; client < lengths.length; client++) {
                lengths[client] = Math.min(lengths[client], column.get(client));
            }
        }
        level = CentreScoring.largest(lengths, weights);
    }

    /** Searches until the best set is proved, or its level suffices. */
    void run(DoublePredicate suffices) {
        while (!isProved()) {
            double undecided = bound;
            while (level < Double.POSITIVE_INFINITY && undecided <= justBelow()) {
                double middle = Math.min((undecided + level) / 2, justBelow());
                if (!probe(middle, search -> search.next(0))) {
                    undecided = critical.levelAfter(middle);
                }
            }
            if (isProved() || suffices.test(level)) {
                return;
            }
            probe(justBelow(), this::settle);
        }
    }

    private double justBelow() {
        return Math.nextDown(level * (1 - TIE));
    }

    /** Tells whether it found a set at that level. */
    private boolean probe(double tried, CriticalClients.Effort effort) {
        CriticalClients.Outcome outcome = critical.probe(tried, count, best, effort);
        outcome.cover().ifPresent(this::accept);
        if (outcome.isRefuted()) {
            bound = critical.levelAfter(tried);
        }
        progress.report(level, bound());
        return outcome.cover().isPresent();
    }

    private Optional<BitSet> settle(CoverSearch search) {
        Optional<BitSet> cover = Optional.empty();
        while (cover.isEmpty() && !search.isFinished()) {
            cover = search.next(Progress.PIVOTS_BETWEEN_LOOKS);
            progress.report(level, bound());
        }
        return cover;
    }

    private int nearestToTheWorst(double[] lengths) {
        int worst = IntStream.range(0, lengths.length)
                .boxed()
                .max(Comparator.comparingDouble(client -> weights.get(client) * lengths[client]))
                .orElseThrow();
        Values toSites = network.distances().fromClient(worst);
        return network.rules().usable().stream()
                .filter(site -> !best.get(site))
                .boxed()
                .min(Comparator.comparingDouble(toSites::get))
                .orElseThrow();
    }
}
